/** The one rule for replacing and deleting, as each command meets it. */
import fs from 'node:fs';
import { MAKES, runMake, smallProject, writeMakefile } from '../makefile/support';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { codes, page, structure } from './support';

const signature = (name: string) => `(* Stacks. *)
signature ${name} = sig
  (* The empty one. *)
  val empty : int
end
`;
const IMPORT = ['import', 'stack-sig.sml', '--into', 'doc'];

function imported(name = 'STACK') {
  const folder = new Workspace({ 'stack-sig.sml': signature(name) });
  expect(folder.mldoc(...IMPORT).status).toBe(0);
  return folder;
}

function append(folder: Workspace, name: string, text: string) {
  folder.write(name, folder.read(name) + text);
  return folder.read(name);
}

/** What the files hold that a run says it has saved. */
function saved(folder: Workspace, { status, stderr }) {
  expect(status).toBe(0);
  const notes = stderr.matchAll(/: note: .* as `(.*)` \[saved-file\]/g);
  return [...notes].map((match) => folder.read(match[1]));
}

describe('importing again', () => {
  test('keeps edited settings and entities, and adds the entities that are new', () => {
    const folder = imported();
    const settings = append(folder, 'doc/Config.cfg', 'Title "Mine"\n');
    const entities = append(folder, 'doc/Entities.sgml', '<!ENTITY MINE SDATA "mine">');
    append(folder, 'stack-sig.sml', signature('QUEUE'));
    for (let times = 2; times > 0; times--) {
      expect(folder.mldoc(...IMPORT, '--force', '--build')).toMatchObject({
        status: 0,
        stderr: '',
      });
      expect(folder.read('doc/Config.cfg')).toBe(settings);
      expect(folder.read('doc/Entities.sgml')).toBe(
        `${entities}\n<!ENTITY QUEUE SDATA "queue-sig.sml">\n`,
      );
    }
  });

  test('removes the untouched page of a module that has gone', () => {
    const folder = imported('OLD');
    folder.write('stack-sig.sml', signature('NEW'));
    expect(folder.mldoc(...IMPORT, '--force', '--build')).toMatchObject({ status: 0, stderr: '' });
    expect(folder.list('doc/ML-Doc')).toEqual(['index.mldoc', 'new.mldoc']);
    expect(folder.read('doc/Entities.sgml')).toBe(imported('NEW').read('doc/Entities.sgml'));
  });

  test('keeps such a page if it was edited, and the entity that it needs', () => {
    const folder = imported('OLD');
    const edited = append(folder, 'doc/ML-Doc/old.mldoc', '<!-- Mine. -->');
    folder.write('stack-sig.sml', signature('NEW'));
    const { status, stderr } = folder.mldoc(...IMPORT, '--force', '--build');
    expect([status, codes(stderr)]).toEqual([0, ['kept-file']]);
    expect(folder.read('doc/ML-Doc/old.mldoc')).toBe(edited);
  });

  test('removes no page after a syntax error', () => {
    const folder = imported('OLD');
    folder.write('stack-sig.sml', `${signature('NEW')} signature OLD = = sig end`);
    expect(folder.mldoc(...IMPORT, '--force').status).toBe(1);
    expect(folder.exists('doc/ML-Doc/old.mldoc')).toBe(true);
  });

  test('saves an edited page, each time', () => {
    const folder = imported();
    for (const edit of ['<!-- One. -->', '<!-- Two. -->']) {
      const edited = append(folder, 'doc/ML-Doc/stack.mldoc', edit);
      expect(saved(folder, folder.mldoc(...IMPORT, '--force', '--strict'))).toEqual([edited]);
    }
    expect(folder.list('doc/.mldoc-saved/ML-Doc')).toEqual(['stack.mldoc', 'stack.mldoc.2']);
  });
});

test.each([
  [['init', 'doc'], 1],
  [IMPORT, 1],
  [[...IMPORT, '--force'], 0],
])('mldoc %j takes config.cfg for the settings', (args, status) => {
  const folder = new Workspace({
    'doc/config.cfg': 'Title "Mine"',
    'stack-sig.sml': signature('S'),
  });
  expect(folder.mldoc(...args).status).toBe(status);
  expect(folder.list('doc').filter((name) => name.endsWith('.cfg'))).toEqual(['config.cfg']);
  expect(folder.read('doc/config.cfg')).toBe('Title "Mine"');
});

test.each([
  ['mk-mldoc-makefile ML-Doc/a.mldoc -o ML-Doc/a.mldoc', 'ML-Doc/a.mldoc'],
  ['mk-mldoc-makefile list -o ./ML-Doc/../list', 'list'],
  ['mk-mldoc-makefile list -o Config.cfg', 'Config.cfg'],
  ['mkdoc -o s.sml s.sml', 's.sml'],
  ['ln -s s.sml link.sml; mkdoc -o s.sml link.sml', 'link.sml'],
  ['merge-info -o Info/a.info Info/a.info Info/b.info', 'Info/a.info'],
  ['extract-info -depend Config.cfg ML-Doc/a.mldoc', 'Config.cfg'],
])('`%s` refuses, and names the input', (command, input) => {
  const folder = new Workspace({
    'ML-Doc/a.mldoc': page('A'),
    'ML-Doc/b.mldoc': page('B'),
    'Config.cfg': 'Title "T"',
    's.sml': signature('S'),
    list: 'ML-Doc/a.mldoc',
  });
  folder.shell('extract-info ML-Doc/*');
  const before = folder.snapshot('.');
  const { status, stderr } = folder.shell(command);
  expect([status, codes(stderr)]).toEqual([1, ['output-is-input']]);
  expect(stderr).toContain(`the input \`${input}\``);
  expect(folder.snapshot('.')).toMatchObject(before);
});

test('merge-info may be given its own master', () => {
  const folder = new Workspace({ 'ML-Doc/a.mldoc': page('A'), 'ML-Doc/b.mldoc': page('B') });
  const script = `extract-info ML-Doc/a.mldoc; merge-info Info/*.info
    extract-info ML-Doc/b.mldoc; merge-info Info/*.info`;
  expect(folder.shell(script)).toMatchObject({ status: 0, stderr: '' });
  expect(folder.read('Info/Master.info')).toContain('"B"');
});

test('a hand-written Makefile is saved, and a generated one is not', () => {
  const folder = new Workspace({ 'ML-Doc/a.mldoc': page('A'), Makefile: 'mine:' });
  expect(saved(folder, folder.shell('mk-mldoc-makefile -strict ML-Doc/*'))).toEqual(['mine:']);
  expect(saved(folder, folder.shell('mk-mldoc-makefile -html site ML-Doc/*'))).toEqual([]);
});

test('mkdoc saves an edited page, and leaves it alone after a syntax error', () => {
  const folder = new Workspace({
    'good.sml': signature('S'),
    'bad.sml': 'signature S = sig val end',
    page: 'mine',
  });
  expect([folder.shell('mkdoc -o page bad.sml').status, folder.read('page')]).toEqual([1, 'mine']);
  expect(saved(folder, folder.shell('mkdoc -o page good.sml'))).toEqual(['mine']);
  expect(folder.exists('.mldoc-state')).toBe(false);
});

test.each([
  'mldoc build doc --format sigs',
  'cd doc; extract-sig ML-Doc/* 2>&1 | sed "s|as .|&doc/|" >&2',
])('`%s` saves the real source that a signature replaces', (command) => {
  const folder = imported();
  append(folder, 'doc/Config.cfg', 'Extract-Sig { OutDir ".." }');
  expect(saved(folder, folder.shell(command))).toEqual([signature('STACK')]);
});

describe('a site', () => {
  const FILES = { 'ML-Doc/index.mldoc': page('Home'), 'ML-Doc/lib/a.mldoc': structure('A') };
  const built = (files = {}, ...args: string[]) => {
    const folder = new Workspace({ ...FILES, ...files });
    expect(folder.mldoc('build', ...args).status).toBe(0);
    return folder;
  };

  test('saves a hand-written index.html', () => {
    const folder = new Workspace({
      ...FILES,
      'index.html': 'mine',
      'Config.cfg': 'HTML-Gen { OutDir "." }',
    });
    expect(saved(folder, folder.mldoc('build', '--strict'))).toEqual(['mine']);
    folder.mldoc('clean');
    expect(folder.list()).toEqual(['.mldoc-saved/index.html', 'Config.cfg', ...Object.keys(FILES)]);
  });

  test('of unknown making is saved whole, with a few notes', () => {
    const names = Array.from({ length: 15 }, (_, number) => `p${number}`);
    const folder = new Workspace();
    for (const name of names) {
      folder.write(`ML-Doc/${name}.mldoc`, page(name));
      folder.write(`HTML/${name}.html`, name);
    }
    expect(codes(folder.mldoc('build').stderr).slice(9)).toEqual([
      'saved-file',
      'more-saved-files',
    ]);
    expect(names.map((name) => folder.read(`.mldoc-saved/HTML/${name}.html`))).toEqual(names);
  });

  test('whose record was lost is known again by its bytes', () => {
    const folder = built();
    folder.remove('.mldoc-state');
    expect(folder.mldoc('build').stderr).toBe('');
    folder.write('ML-Doc/index.mldoc', page('Changed'));
    expect(folder.mldoc('build').stderr).toBe('');
  });

  test('mldoc clean removes every format, but no file of the user', () => {
    const folder = built({ 'HTML/lib/logo.png': 'mine' }, '--format', 'html,latex,man,json');
    append(folder, 'HTML/mldoc-theme.css', 'p {}');
    const { status, stdout, stderr } = folder.mldoc('clean', '--strict');
    expect([status, codes(stderr)]).toEqual([0, ['kept-file']]);
    expect(stdout).toMatch(/^Removed \d\d files\n$/);
    expect(fs.readdirSync(folder.root).sort()).toEqual(['HTML', 'ML-Doc']);
    expect(folder.list('HTML')).toEqual(['lib/logo.png', 'mldoc-theme.css']);
  });

  test('mldoc clean leaves what import wrote', () => {
    const folder = imported();
    const files = folder.list();
    folder.mldoc('build', 'doc');
    folder.mldoc('clean', 'doc');
    expect(folder.list()).toEqual(files);
  });

  test('leaves its old folder when OutDir changes, but for what was edited', () => {
    const folder = built();
    append(folder, 'HTML/toc.html', 'mine');
    folder.write('Config.cfg', 'HTML { OutDir "site" } Extract-Info { OutDir "names" }');
    folder.mldoc('build');
    expect([folder.list('HTML'), folder.list('Info')]).toEqual([['toc.html'], ['HTML.info']]);
    expect(folder.exists('site/lib/a.html')).toBe(true);
  });

  test('leaves an old folder outside the project, but not for a copy of the project', () => {
    const folder = new Workspace({
      'doc/ML-Doc/a.mldoc': page('A'),
      'doc/Config.cfg': 'HTML { OutDir "../site" }',
    });
    folder.shell('mldoc build doc; rm doc/Config.cfg; cp -R doc copy; mldoc build copy');
    expect(folder.exists('site/a.html')).toBe(true);
    folder.mldoc('build', 'doc');
    expect(folder.list('site')).toEqual([]);
  });

  test('stays when other settings, or the classic commands, make a second one', () => {
    const folder = built({ 'other.cfg': 'HTML { OutDir "other" }' });
    folder.shell(
      'html-gen -dir third ML-Doc/index.mldoc; html-toc -o short.html; mldoc build --config other.cfg; mldoc build',
    );
    for (const name of ['HTML/short.html', 'other/index.html', 'third/index.html']) {
      expect(folder.exists(name)).toBe(true);
    }
  });

  test('a name that Windows reserves keeps its URL, and draws a note', () => {
    const folder = new Workspace({
      'ML-Doc/Aux.mldoc': page('A'),
      'ML-Doc/auxiliary.mldoc': page('B'),
    });
    const { status, stderr } = folder.mldoc('build', '--strict');
    expect([status, codes(stderr)]).toEqual([0, ['reserved-name']]);
    expect(stderr).not.toContain('auxiliary');
    expect(folder.exists('HTML/Aux.html')).toBe(true);
  });
});

test('import gives no file a name that Windows reserves', () => {
  const folder = new Workspace({
    'stack-sig.sml': `${signature('CON')} structure Aux = struct end`,
  });
  folder.mldoc(...IMPORT);
  expect(folder.mldoc('build', 'doc', '--format', 'html,latex,sigs').stderr).toBe('');
  expect(folder.list().filter((name) => /\/(con|aux)\./i.test(name))).toEqual([]);
});

test('many commands at once lose none of their lines in the record', () => {
  const names = Array.from({ length: 8 }, (_, number) => `ML-Doc/p${number}.mldoc`);
  const folder = new Workspace(Object.fromEntries(names.map((name) => [name, page('P')])));
  folder.shell('for file in ML-Doc/*; do extract-info $file & done; wait');
  expect(folder.mldoc('clean').stdout).toBe('Removed 8 files\n');
});

test('the record does not grow without end', () => {
  const folder = new Workspace({ 'ML-Doc/a.mldoc': page('A') });
  folder.mldoc('build');
  const record = '.mldoc-state/build-record';
  const { length } = folder.read(record);
  folder.write(
    record,
    folder
      .read(record)
      .repeat(20)
      .padEnd(2 ** 16 - 1, '\n'),
  );
  folder.run('html-toc');
  expect(folder.read(record).length).toBeLessThan(3 * length);
  folder.mldoc('clean');
  expect(folder.list()).toEqual(['ML-Doc/a.mldoc']);
});

for (const program of MAKES) {
  describeWith([program], program, () => {
    test('clean keeps an edited style sheet, which the next build saves', () => {
      const folder = smallProject();
      folder.remove('Config.cfg');
      writeMakefile(folder);
      runMake(folder, program, '-j2');
      const edited = append(folder, 'HTML/mldoc-theme.css', 'p {}');
      expect(runMake(folder, program, 'clean').status).toBe(0);
      expect([folder.list('HTML'), folder.exists('Info')]).toEqual([['mldoc-theme.css'], false]);
      expect(saved(folder, runMake(folder, program))).toEqual([edited]);
    });

    test('follows a change of OutDir, and builds again after mldoc clean', () => {
      const folder = smallProject();
      writeMakefile(folder);
      runMake(folder, program);
      const site = folder.list('HTML');
      append(folder, 'Config.cfg', 'HTML { OutDir "site" }');
      writeMakefile(folder);
      expect(runMake(folder, program, '-j2')).toMatchObject({ status: 0, stderr: '' });
      expect([folder.exists('HTML'), folder.list('site')]).toEqual([false, site]);
      folder.mldoc('clean');
      expect([folder.exists('site'), folder.exists('Makefile')]).toEqual([false, true]);
      runMake(folder, program);
      expect(folder.list('site')).toEqual(site);
    });

    test('builds in the project, though it has a folder named obj', () => {
      const folder = smallProject({ 'obj/keep': '' });
      writeMakefile(folder);
      expect(runMake(folder, program).status).toBe(0);
      expect([folder.exists('HTML/top.html'), folder.list('obj')]).toEqual([true, ['keep']]);
    });
  });
}
