import path from 'node:path';
import { describeWith, SHARED } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { page, signaturePage } from './support';

const withoutTime = (text: string) => text.replace(/, [\d.]+ s\n$/, '\n');
const headlines = (text: string) => text.split('\n').filter((line) => /^\S/.test(line));

const QUEUE = signaturePage(
  'QUEUE',
  "<TYPE><TYPARAM>'a<ID>queue<COMMENT><PP>A queue.",
  '<DATATYPE><ID>side<CONS>Front<COMMENT><PP>The oldest.<CONS>Back<COMMENT><PP>The newest.</DATATYPE>',
  "<VAL>empty<TY>('b) queue",
  "<VAL>peek<TY>'a queue -> 'a<COMMENT><PROTOTY>peek q</PROTOTY><PP>",
  "<VAL>clear<TY>'a queue -> unit<COMMENT><PP>Empties it.",
);
const SAME = `signature QUEUE = sig
  datatype side = Back | Front
  type 'a queue
  val clear : 'a queue -> unit
  val empty : 'a queue
  val peek : 'a queue -> 'a
end
`;
const LATER = `signature QUEUE = sig
  type 'a queue
  datatype side = Front | Middle | Back
  val empty : 'a queue
  val peek : 'a queue -> 'a option
  val size : 'a queue -> int
end
signature STACK = sig end
`;
const workspace = new Workspace({
  'manual/ML-Doc/queue.mldoc': QUEUE,
  'same.sml': SAME,
  'later/queue.sml': LATER,
  'grown.sml': SAME.replace('end', 'val none : unit end'),
  'broken.sml': SAME.replace("val empty : 'a queue", 'val empty : ->'),
});

describe('mldoc check --against', () => {
  test('only notes a value that an earlier import listed with no type', () => {
    const project = new Workspace({
      'a.sml': 'structure A = struct fun id x = x end',
      'ML-Doc/a.mldoc': `<!DOCTYPE ML-DOC SYSTEM><TITLE>A</TITLE><INTERFACE><HEAD>A</HEAD>
        <STRUCTURE STRID="A"><SIGBODY></SIGBODY></STRUCTURE><PP><ADEF TAG="A.id">fun id x</ADEF></INTERFACE>`,
    });
    expect(project.mldoc('check', '--strict', '--against', 'a.sml')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('note: value `id` of `A` is missing'),
    });
  });

  test('is silent where they agree', () => {
    expect(workspace.mldoc('check', 'manual', '--against', 'same.sml')).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test('shows each drift with both places', () => {
    const { status, stderr } = workspace.mldoc('check', 'manual', '--against', 'later');
    expect(status).toBe(1);
    expect(stderr).toMatchInlineSnapshot(`
     "later/queue.sml:8:11: warning: signature \`STACK\` is in the code, but not in the manual [module-on-one-side]
         8 | signature STACK = sig end
           |           ^^^^^
     manual/ML-Doc/queue.mldoc:6:12: error: value \`peek\` of \`QUEUE\` differs: in the code, its type is different [differs-from-code]
         6 | <SPEC><VAL>peek<TY>'a queue -> 'a<COMMENT><PROTOTY>peek q</PROTOTY><PP>
           |            ^^^^
       help: manual: val peek : 'a queue -> 'a
             code:   val peek : 'a queue -> 'a option
                                               ^^^^^^
       later/queue.sml:5:7: note: the code has it here
         5 |   val peek : 'a queue -> 'a option
           |       ^^^^
     manual/ML-Doc/queue.mldoc:7:12: error: value \`clear\` of \`QUEUE\` is not in the code [missing-from-code]
         7 | <SPEC><VAL>clear<TY>'a queue -> unit<COMMENT><PP>Empties it.
           |            ^^^^^
       help: remove \`val clear : 'a queue -> unit\`
       later/queue.sml:1:11: note: the code would have it here
         1 | signature QUEUE = sig
           |           ^^^^^
     later/queue.sml:3:27: error: constructor \`Middle\` of \`QUEUE\` is missing from the manual [missing-from-manual]
         3 |   datatype side = Front | Middle | Back
           |                           ^^^^^^
       help: add \`Middle\`
       manual/ML-Doc/queue.mldoc:4:21: note: it belongs here in the manual
         4 | <SPEC><DATATYPE><ID>side<CONS>Front<COMMENT><PP>The oldest.<CONS>Back<COMMENT><PP>The newest.</DATAT…
           |                     ^^^^
     later/queue.sml:6:7: error: value \`size\` of \`QUEUE\` is missing from the manual [missing-from-manual]
         6 |   val size : 'a queue -> int
           |       ^^^^
       help: add \`val size : 'a queue -> int\`
       manual/ML-Doc/queue.mldoc:2:12: note: it belongs here in the manual
         2 | <SIGNATURE SIGID="QUEUE"><SIGBODY>
           |            ^^^^^^^^^^^^^
     "
    `);
  });

  test('gives the same problems as JSON', () => {
    const { stdout } = workspace.mldoc('check', 'manual', '--json', '--against', 'grown.sml');
    expect(JSON.parse(stdout)).toMatchObject([
      {
        code: 'missing-from-manual',
        file: 'grown.sml',
        line: 7,
        notes: [{ file: 'manual/ML-Doc/queue.mldoc', line: 2 }],
      },
    ]);
  });

  test('a declaration that does not parse is not also called missing', () => {
    const { status, stderr } = workspace.mldoc('check', 'manual', '--against', 'broken.sml');
    expect(status).toBe(1);
    expect(headlines(stderr)).toEqual([expect.stringMatching(/^broken.sml:5:/)]);
  });

  test('a missing source is an error, and none at all is a wrong call', () => {
    const { status, stderr } = workspace.mldoc('check', 'manual', '--against', 'sane.sml');
    expect([status, headlines(stderr).length]).toEqual([1, 1]);
    expect(workspace.mldoc('check', 'manual', '--against').status).toBe(2);
  });

  test('what the code leaves unsaid is no drift', () => {
    const own = new Workspace({
      'ML-Doc/a.mldoc': signaturePage('A', '<VAL>length<TY>int'),
      'ML-Doc/b.mldoc': page('<STRUCTURE STRID=B><SIGBODY><SPEC><VAL>f<TY>int -> int</STRUCTURE>'),
      'code.sml': 'signature A = sig include OUTSIDE end structure B = struct fun f x = x + 1 end',
    });
    const { status, stderr } = own.mldoc('check', '--against', 'code.sml');
    expect([status, ...headlines(stderr)]).toEqual([
      0,
      'code.sml:1:27: warning: signature `OUTSIDE` is not known, so part of `A` is not compared [uncompared-signature]',
    ]);
  });
});

describe('mldoc check --coverage', () => {
  test('lists what has no description, and gives the share', () => {
    const { status, stdout } = workspace.mldoc('check', 'manual', '--coverage');
    expect(status).toBe(0);
    expect(withoutTime(stdout)).toMatchInlineSnapshot(`
     "manual/ML-Doc/queue.mldoc:5:12: value \`QUEUE.empty\` has no description
     manual/ML-Doc/queue.mldoc:6:12: value \`QUEUE.peek\` has no description
     3 of 5 members described (60%)
     Checked 1 page, 0 warnings
     "
    `);
  });

  test('fails under --strict, and keeps --json pure', () => {
    expect(workspace.mldoc('check', 'manual', '--coverage', '--strict').status).toBe(1);
    const { stdout, stderr } = workspace.mldoc('check', 'manual', '--coverage', '--json');
    expect(JSON.parse(stdout).map(({ line }) => line)).toEqual([5, 6]);
    expect(stderr).toBe('3 of 5 members described (60%)\n');
  });
});

describe('mldoc diff', () => {
  const diff = (...args: string[]) => workspace.mldoc('diff', ...args);

  test('lists the changes and names the step', () => {
    const { status, stdout, stderr } = diff('manual', 'later');
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatchInlineSnapshot(`
     "signature QUEUE
       changed  breaking  val peek : 'a queue -> 'a option
                      was val peek : 'a queue -> 'a
                          its type is different
       removed  breaking  val clear : 'a queue -> unit
       added    breaking  Middle  (in datatype side)
                          matches on \`side\` do not cover it
       added              val size : 'a queue -> int

     signatures
       added              signature STACK

     3 added, 1 removed, 1 changed; 3 breaking
     Next version: major (some changes can break a client)
     "
    `);
  });

  test('a manual.json, or its folder, stands for its project', () => {
    workspace.mldoc('build', 'manual', '--format', 'json');
    const expected = diff('manual', 'later').stdout;
    expect(diff('manual/JSON/manual.json', 'later').stdout).toBe(expected);
    expect(diff('manual/JSON', 'later').stdout).toBe(expected);
  });

  test('--fail-on-breaking fails on nothing less', () => {
    const outcome = (now: string) => {
      const { status, stdout } = diff('same.sml', now, '--fail-on-breaking', '--json');
      return [status, JSON.parse(stdout).step];
    };
    expect(['manual', 'grown.sml', 'later'].map(outcome)).toEqual([
      [0, 'patch'],
      [0, 'minor'],
      [1, 'major'],
    ]);
  });

  test('--json gives both versions with their places', () => {
    expect(JSON.parse(diff('same.sml', 'later', '--json').stdout).changes).toContainEqual({
      change: 'changed',
      breaking: true,
      kind: 'value',
      name: 'peek',
      module: { kind: 'signature', name: 'QUEUE' },
      reason: 'its type is different',
      old: { specification: "val peek : 'a queue -> 'a", file: 'same.sml', line: 6, column: 7 },
      new: {
        specification: "val peek : 'a queue -> 'a option",
        file: 'later/queue.sml',
        line: 5,
        column: 7,
      },
    });
  });

  test('a module is removed between files, but one file says nothing of the rest of a manual', () => {
    expect(diff('later/queue.sml', 'same.sml').stdout).toContain(
      'removed  breaking  signature STACK',
    );
    const own = new Workspace({
      'ML-Doc/q.mldoc': QUEUE,
      'ML-Doc/r.mldoc': signaturePage('R', '<TYPE>t'),
      'src/q.sml': SAME,
    });
    const outcome = (now: string) => JSON.parse(own.mldoc('diff', '.', now, '--json').stdout);
    expect(outcome('src/q.sml')).toMatchObject({ step: 'patch', notCompared: [{ name: 'R' }] });
    expect(outcome('src')).toMatchObject({ step: 'major', notCompared: [] });
  });

  test.each(['broken.sml', 'nowhere'])('gives no verdict on %s', (side) => {
    const { status, stdout, stderr } = diff('same.sml', side);
    expect([status, stdout, headlines(stderr).length]).toEqual([1, '', 1]);
  });
});

describeWith(['shared'], 'the SML/NJ Library manual', () => {
  const SAMPLE = path.join(SHARED, 'samples/ord-map-sig.sml');
  const PAGE = 'ML-Doc/Util/ord-map.mldoc';
  const NEWER = ['isEmpty', 'lookup', 'listKeys', 'mergeWith', 'mergeWithi'];
  let manual: Workspace;
  beforeAll(() => void (manual = Workspace.sharedManual('smlnj-lib')));

  const problems = (...against: string[]) =>
    JSON.parse(manual.mldoc('check', '--json', '--against', ...against).stdout);
  const changes = (old: string, now: string) =>
    JSON.parse(manual.mldoc('diff', old, now, '--json').stdout).changes.map(
      ({ change, name, breaking }) => [change, name, breaking],
    );

  // The page gives `firsti` the result `key * 'a option`, where the code has `(key * 'a) option`.
  test('lacks five values of a later ORD_MAP, and mistypes one', () => {
    const errors = problems(SAMPLE).filter(({ severity }) => severity === 'error');
    expect(errors.map(({ code, message }) => [code, /`(\w+)`/.exec(message)?.[1]])).toEqual([
      ['differs-from-code', 'firsti'],
      ...NEWER.map((name) => ['missing-from-manual', name]),
    ]);
    expect(changes(PAGE, SAMPLE)).toEqual([
      ['changed', 'firsti', true],
      ...NEWER.map((name) => ['added', name, false]),
    ]);
  });

  test('with that one mended, ORD_MAP gains five values and loses them the other way', () => {
    manual.write(
      'mended.mldoc',
      manual.read(PAGE).replace("(Key.ord_key * 'a option)", "(Key.ord_key * 'a) option"),
    );
    expect(changes('mended.mldoc', SAMPLE)).toEqual(NEWER.map((name) => ['added', name, false]));
    expect(changes(SAMPLE, 'mended.mldoc')).toEqual(NEWER.map((name) => ['removed', name, true]));
  });

  test("agrees with the signatures that the original's extract-sig wrote", () => {
    const drift = problems(path.join(SHARED, 'expected/smlnj-lib/Sigs')).filter(
      ({ severity, code }) => severity === 'error' || code === 'module-on-one-side',
    );
    expect(drift).toEqual([]);
  });

  test('agrees with its own signatures and its own JSON', () => {
    expect(manual.mldoc('build', '--format', 'sigs,json').status).toBe(0);
    const drift = problems('Sigs').filter(
      ({ severity, code }) => severity === 'error' || code === 'module-on-one-side',
    );
    expect(drift).toEqual([]);
    expect(changes('.', 'JSON')).toEqual([]);
  });
});
