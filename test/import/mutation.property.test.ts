/** Damage to SML spoils only what it touches, and is reported where it is. */
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { Workspace } from '../support/workspace';

const LIBRARY = path.join(__dirname, 'library');
const SAMPLES = fs
  .readdirSync(LIBRARY)
  .map((name) => fs.readFileSync(path.join(LIBRARY, name), 'utf8'));
const DESCRIPTIONS = [
  'Library (1.0)\n signature A source(-) - (functor F)\nis\n#if defined(X) || 1 < 2\n a.sml : sml (x)\n#else\n "b.cm"\n#endif\n',
  'ann "x" in local $(SML_LIB)/b.mlb (* c *) in a.sml end end',
];
/** What a comment may hold, and still be one comment of prose. */
const PROSE_PIECES = [
  ...'( ) [ ] { } " ` ``` | = : :> ; , < & / ]]> - 1. # #if \\ é 😀'.split(' '),
  '\n',
  '\n a | b\n--|--\n',
  ...'<p> <li> [a](http://a) {b _ > Example:'.split(' '),
  '\n\n',
  // The starts of blocks, at the margin of the comment that is damaged below.
  ...['    ', '- ', '1. ', '> ', '# ', '```\n'].map((start) => `\n\n     ${start}`),
  '\t',
  '    ',
  '\f',
  '\u2028',
  '\u00a0',
];
const PIECES = [
  ...PROSE_PIECES,
  ...'(* *) (** * @param \x01'.split(' '),
  ...'sig struct end local in let and val type datatype withtype where include structure signature functor'
    .split(' ')
    .map((word) => ` ${word} `),
];

function fuzz(runs: number) {
  return {
    numRuns: Math.ceil(runs * Number(process.env.FUZZ_SCALE ?? 1)),
    seed: Number(process.env.FUZZ_SEED ?? 1997),
  };
}

function mutations(samples: string[]) {
  const edit = fc.tuple(
    fc.nat(),
    fc.constantFrom(0, 0, 1, 3, 40),
    fc.oneof(fc.constantFrom('', ...PIECES), fc.nat()),
  );
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 8 }))
    .map(([sample, edits]) =>
      edits.reduce((text, [place, length, piece]) => {
        const characters = [...text];
        const at = place % (characters.length + 1);
        const from = typeof piece === 'number' ? piece % (characters.length + 1) : 0;
        const added = typeof piece === 'number' ? characters.slice(from, from + 60) : [piece];
        return characters.toSpliced(at, length, ...added).join('');
      }, sample),
    );
}

/** Imports some files, and holds the run to what every run owes: a true status and true positions. */
function imported(files: Record<string, string>, operands = Object.keys(files)) {
  const project = new Workspace(files);
  const { status, stderr } = project.mldoc('import', ...operands, '--into', 'doc');
  expect(stderr).not.toContain('internal error');
  const heads = stderr.matchAll(/^(\S.*?)(?::(\d+):(\d+))?: (error|warning|note): .*\[(.*)\]$/gm);
  const problems = [...heads].map(([, file, line, column, severity, code]) => {
    return { file, line: Number(line), column: Number(column), severity, code };
  });
  for (const { file, line, column, code } of problems.filter(({ file }) => file in files)) {
    // A file that is no longer text, or that declares nothing, is refused by name.
    if (['not-text', 'no-modules'].includes(code)) continue;
    const text = files[file].split('\n')[line - 1];
    expect({ code, isInside: text !== undefined && column <= [...text].length + 1 }).toEqual({
      code,
      isInside: true,
    });
  }
  const errors = problems.filter(({ severity }) => severity === 'error');
  expect(status).toBe(errors.length > 0 ? 1 : 0);
  return { project, errors };
}

/** The modules of an imported project by name, each with its members. It must build with no error. */
function modulesOf(project: Workspace) {
  const { status, stderr } = project.mldoc('build', 'doc', '--format', 'json');
  expect([status, stderr]).toEqual([0, expect.not.stringContaining(': error: ')]);
  const { modules } = JSON.parse(project.read('doc/JSON/manual.json'));
  const brief = ({ name, type, description }) => [name, type, description];
  return Object.fromEntries(modules.map(({ name, members }) => [name, members?.map(brief)]));
}

const sound = (name: string) =>
  `signature ${name} = sig\n  val kept : int -> bool\n  (* Stays whole. *)\nend;\n`;
const KEPT = [['kept', 'int -> bool', 'Stays whole.']];

test('damaged SML gives pages that build, and spoils no other file', () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(mutations(SAMPLES), (text) => {
      const files = { 'a.sml': sound('BEFORE'), 'b.sml': text, 'c.sml': sound('AFTER') };
      const { project, errors } = imported(files);
      expect(errors.filter(({ file }) => file !== 'b.sml')).toEqual([]);
      expect(modulesOf(project)).toMatchObject({ BEFORE: KEPT, AFTER: KEPT });
      verdicts.add(errors.length > 0);
    }),
    fuzz(200),
  );
  expect(verdicts).toEqual(new Set([true, false]));
});

test('a stray token is one error at that token, and the modules around it are whole', () => {
  const tokens = `signature S = sig type 'a t val f : 'a t * int -> { a : int } list
    datatype d = A | B of int exception E of string structure M : sig eqtype e end end`.split(
    /\s+/,
  );
  const stray = fc.constantFrom(']', 'then', '=>', '"text"', 'handle');
  fc.assert(
    fc.property(fc.integer({ min: 1, max: tokens.length - 1 }), stray, (at, token) => {
      const damaged = tokens.toSpliced(at, 0, token).join('\n  ');
      const text = `${sound('BEFORE')}${damaged}\n\n${sound('AFTER')}`;
      const { project, errors } = imported({ 'a.sml': text });
      const line = sound('BEFORE').split('\n').length + at;
      expect(errors).toMatchObject([{ file: 'a.sml', line, column: 3 }]);
      expect(modulesOf(project)).toMatchObject({ BEFORE: KEPT, AFTER: KEPT });
    }),
    fuzz(40),
  );
});

test('stray markup in a comment loses none of its words, and leaves them with their value', () => {
  const words = 'Returns the oldest thing which remains within that queue'.split(' ');
  const edits = fc.array(
    fc.tuple(fc.integer({ min: 1, max: words.length }), fc.constantFrom(...PROSE_PIECES)),
    { minLength: 2, maxLength: 6 },
  );
  fc.assert(
    fc.property(edits, (added) => {
      // The first line sets the margin, against which later ones may be indented.
      const pieces = added.reduce((all, [at, piece]) => all.toSpliced(at, 0, piece), words);
      const comment = ['One line.\n    ', ...pieces];
      const specs = `val first : int\n  (* ${comment.join(' ')} *)\n\n  val kept : int -> bool`;
      const text = sound('S').replace('val kept : int -> bool', () => specs);
      const { project, errors } = imported({ 'a.sml': text });
      expect(errors).toEqual([]);
      const inOrder = expect.stringMatching(new RegExp(words.join('[^]+')));
      expect(modulesOf(project)).toEqual({ S: [['first', 'int', inOrder], ...KEPT] });
    }),
    fuzz(100),
  );
});

test('a damaged list of sources gives positioned messages, or pages', () => {
  const others = { 'a.sml': sound('A'), 'b.cm': 'Group is it.cm' };
  const verdicts = new Set();
  fc.assert(
    fc.property(mutations(DESCRIPTIONS), fc.constantFrom('it.cm', 'it.mlb'), (text, name) => {
      const { project, errors } = imported({ ...others, [name]: text }, [name]);
      if (errors.length === 0) expect(project.read('doc/ML-Doc/a.mldoc')).toContain('Stays whole.');
      verdicts.add(errors.length > 0);
    }),
    fuzz(300),
  );
  expect(verdicts).toEqual(new Set([true, false]));
});
