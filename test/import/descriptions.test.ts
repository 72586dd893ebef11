import { Workspace } from '../support/workspace';

/** Imports and builds some SML, so that all has been through SGML. */
function built(sml: string, formats = 'html,json') {
  const project = new Workspace({ 'src/a.sml': sml });
  const imported = project.mldoc('import', 'src', '--into', 'doc');
  const run = project.mldoc('build', 'doc', '--format', formats);
  expect(imported.stderr + run.stderr).not.toMatch(/(error|warning):/);
  const { modules } = JSON.parse(project.read('doc/JSON/manual.json'));
  return { project, module: (name: string) => modules.find((each) => each.name === name) };
}

test('what ML-Doc writes is on the page, but in no description, summary or search', () => {
  const { project, module } = built(`signature S = sig end
    functor F () : S = struct end
    structure A = F ()
    functor G (X : S) (Y : S) : S = struct end`);
  expect(project.read('doc/HTML/s.html')).toContain('Defined as');
  expect(project.read('doc/HTML/g.html')).toContain('curried');
  for (const name of ['A', 'G'])
    expect(module(name)).toMatchObject({ summary: '', description: '' });
  expect(project.mldoc('search', 'G', 'doc').stdout).toContain('G : S');
  expect(project.mldoc('search', 'curried', 'doc').stdout).not.toContain('G : S');
});

test('a summary is no note to self, credit or address', () => {
  const asides = [
    'TODO: add a faster path?',
    'FIXME this leaks',
    'This code is based on the trees of a book.',
    'Adapted from an older library.',
    'Based on "Trees", by A Lab.',
    'A Lab (lab@example.org)',
    'A Lab, 1 Main Street, Springfield, NJ 07000',
    'See https://example.org/trees',
  ];
  const summaries = ['Based on the flag, it stops.', 'Checks that it looks like a@example.org.'];
  const values = [...asides, ...summaries].map(
    (text, at) => `(* ${text}\n\n   Next. *)\nval v${at} : int\n`,
  );
  const { members } = built(`signature S = sig\n${values.join('\n')}end`).module('S');
  expect(members.map(({ summary }) => summary)).toEqual([
    ...asides.map(() => 'Next.'),
    ...summaries,
  ]);
});

test("a list keeps its author's numbers in every format", () => {
  const { project, module } = built(
    `signature S = sig
      (* Sizes:\n\n   2. short\n   4. long *)\nval a : int\n
      (* Next:\n\n   3. Printing *)\nval b : int\n
      (* Steps:\n\n   1. one\n   1. two *)\nval c : int\nend`,
    'html,json,latex,man,markdown',
  );
  expect(module('S').members.map(({ description }) => description)).toEqual([
    'Sizes:\n\n2. short\n4. long',
    'Next:\n\n3. Printing',
    'Steps:\n\n1. one\n2. two',
  ]);
  const output = (folder: string, name: RegExp) =>
    project.read(`doc/${folder}/${project.list(`doc/${folder}`).find((each) => name.test(each))}`);
  expect(output('HTML', /^s\.html/)).toContain('<li value="4">');
  expect(output('Hardcopy', /^s\.tex/)).toContain('\\mldNumberedItem{4}long');
  expect(output('Markdown', /^s\.md/)).toMatch(/^4[.)] long/m);
  expect(output('Man', /\bS\.\d/)).toContain('.IP 4. ');
});

test("the introduction to a group stands between the members' descriptions", () => {
  const { project } = built(`signature S = sig
    (** One. *)\nval a : int\n\n(** The functions below are slow. *)\n\n(** Two. *)\nval b : int end`);
  expect(project.read('doc/HTML/s.html')).toMatch(/One\.[^]*are slow\.[^]*Two\./);
});

test('a hidden member is on no page, and comparisons see it', () => {
  const sml = (hidden: string) => `signature S = sig
    (** Like {!secret}. *)\nval a : int\n(**/**)\n${hidden}\n(**/**)\n(** Two. *)\nval b : inner end
    structure A :> S = struct val a = 1 val b = 1 type inner = int val secret = 1 val quiet = 1 end`;
  const { project, module } = built(sml('type inner\nval secret : int\nval quiet : int'));
  project.mldoc('build', 'src', '--out', 'direct');
  for (const page of ['doc/HTML/s.html', 'direct/HTML/s.html'])
    expect(project.read(page)).not.toMatch(/quiet|(?:secret|inner):[A-Z]/);
  expect(project.mldoc('search', 'quiet', 'doc').stdout).not.toContain('val ');
  expect(module('S').members[3]).toMatchObject({ name: 'quiet', hidden: true, url: 's.html' });
  expect(project.mldoc('check', 'doc', '--coverage').stdout).toContain('2 of 2 members');
  expect(project.mldoc('check', 'doc', '--against', 'src', '--strict').status).toBe(0);

  project.write('next/a.sml', sml('type inner\nval secret : int'));
  for (const old of ['src', 'doc', 'doc/JSON/manual.json'])
    expect(JSON.parse(project.mldoc('diff', old, 'next', '--json').stdout).step).toBe('major');
  expect(project.mldoc('check', 'doc', '--against', 'next').stderr).toContain('quiet');
});

test("each of a signature's structures has its own comments where the signature has none", () => {
  const structure = (name: string) =>
    `structure ${name} :> S = struct\n(** In ${name}. *)\nfun f x = x end\n`;
  const project = new Workspace({
    'a.sml': `signature S = sig val f : int -> int end\n${structure('A')}${structure('B')}`,
  });
  project.mldoc('build', 'a.sml', '--out', 'site');
  const said = ['s', 'a', 'b'].map((page) =>
    project.read(`site/HTML/${page}.html`).match(/(?<=<p>)In [AB]\./g),
  );
  expect(said).toEqual([null, ['In A.'], ['In B.']]);
});
