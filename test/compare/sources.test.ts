import { measureCoverage } from '../../src/compare/coverage';
import { Workspace } from '../support/workspace';
import { modulesIn, page, signaturePage } from './support';

const ID = 'signature ID = sig type t val zero : t end';
const id = (type: string, zero: string) =>
  `${ID} structure Id : ID = struct type t = ${type} val zero = ${zero} end`;
const MANUAL = {
  'doc/ML-Doc/id.mldoc': signaturePage('ID', '<TYPE><ID>t', '<VAL>zero<TY>t'),
  'doc/ML-Doc/str.mldoc': page('<STRUCTURE STRID=Id><ID>ID</STRUCTURE>'),
};

function diff(old: string, now: string, ...flags: string[]) {
  return new Workspace({ 'a.sml': old, 'b.sml': now }).mldoc('diff', 'a.sml', 'b.sml', ...flags)
    .stdout;
}

describe('a manual beside code', () => {
  const workspace = new Workspace({
    ...MANUAL,
    'id.sml': `${id('int', '0')} infix 5 ++ fun a ++ b = a + b`,
    'applied.sml': `${ID} local functor F (type k val z : k) :> ID where type t = k = struct type t = k val zero = z end
      in structure Id = F (type k = int val z = 0) end`,
    'stated.sml': `${ID} structure Id :> ID where type t = int = struct type t = int val zero = 0 end`,
    'helper.sml': 'structure Helper = struct end',
    'lib.mlb': 'local $(SML_LIB)/basis/basis.mlb id.sml helper.sml in structure Id end',
    'hidden.sml': `${ID} structure Id : ID = struct datatype t = Z val zero = Z end`,
  });

  test.each(['id.sml', 'lib.mlb', 'hidden.sml', 'applied.sml'])(
    'need not say all that follows from %s',
    (code) => {
      expect(workspace.mldoc('check', 'doc', '--strict', '--against', code)).toMatchObject({
        status: 0,
        stderr: '',
      });
    },
  );

  test('must have the equations that the code states, and be right about what it hides', () => {
    const codes = (...against: string[]) =>
      JSON.parse(workspace.mldoc('check', 'doc', '--json', '--against', ...against).stdout).map(
        ({ code }) => code,
      );
    expect(codes('stated.sml')).toEqual(['differs-from-code']);
    workspace.write('grown.sml', id('int', '0 val one = 1').replace('end', 'val one : t end'));
    workspace.write('grown.mlb', 'local grown.sml in structure Id end');
    expect(codes('grown.mlb')).toEqual(['missing-from-manual']);
  });

  test("need not list all of a Basis signature's members", () => {
    const own = new Workspace({
      'ML-Doc/n.mldoc': page(
        '<STRUCTURE STRID=N><SIGBODY><SPEC><VAL>precision<TY>int option</STRUCTURE>',
      ),
      'n.sml': 'structure N = IntInf',
    });
    const { status, stderr } = own.mldoc('check', '--strict', '--against', 'n.sml');
    expect([status, stderr]).toEqual([
      0,
      expect.stringContaining('note: value `pow` of `N` is missing'),
    ]);
  });

  test.each(['id.sml', 'hidden.sml'])('is silent about the equations of %s, either way', (code) => {
    workspace.mldoc('build', 'doc', '--format', 'json');
    for (const sides of [
      ['doc', code],
      [code, 'doc/JSON'],
    ])
      expect(workspace.mldoc('diff', ...sides).stdout).toContain('Next version: patch');
  });
});

describe('two versions of some code', () => {
  test('differ in what a transparent signature reveals', () => {
    expect(diff(id('int', '0'), id('string', '""'))).toContain(
      'changed  breaking  where type t = string',
    );
  });

  test('differ in the equality of a hidden datatype', () => {
    const hidden = (more: string) =>
      `${ID} structure Id : ID = struct datatype t = Z ${more} val zero = Z end`;
    expect(diff(hidden(''), hidden('| R of real'))).toMatch(/no longer admits equality[^]*major/);
    expect(diff(hidden('| R of real'), hidden(''))).toContain('minor');
    expect(diff(hidden(''), hidden('| I of int'))).toContain('patch');
  });

  test("differ in the equality of a datatype that depends on a functor's argument", () => {
    const functor = (k: string) => `functor F (${k}) = struct datatype u = U of k end`;
    expect(diff(functor('type k = int'), functor('type k'))).toMatch(
      /no longer admits equality[^]*major/,
    );
  });

  test('are read with the settings of their library', () => {
    const library = (name: string, specs: string) => ({
      [`${name}/Config.cfg`]: 'Sources "lib.mlb"\nPathVariables "SRC=./src"\n',
      [`${name}/lib.mlb`]: '$(SRC)/a.sml',
      [`${name}/src/a.sml`]: `signature A = sig ${specs} end`,
    });
    const workspace = new Workspace({ ...library('old', 'type t'), ...library('new', 'eqtype t') });
    workspace.mldoc('build', 'old', '--out', 'site', '--format', 'json');
    for (const old of ['old', 'old/lib.mlb', 'site/JSON'])
      expect(workspace.mldoc('diff', old, 'new')).toMatchObject({
        stderr: '',
        stdout: expect.stringContaining('minor'),
      });
  });

  test('have a top level, with its fixities', () => {
    const old = 'infix 6 ++ fun a ++ b = a + b fun -- (a, b) = a - b';
    expect(diff(old, 'infix 3 ++ -- ** fun a -- b = a - b')).toMatchInlineSnapshot(`
     "top level
       changed  breaking  infix 3 ++
                      was infix 6 ++
                          what uses it is parsed another way
       removed  breaking  val ++ : int * int -> int
       added    breaking  infix 3 --
                          what uses it is parsed another way
       added              infix 3 **

     2 added, 1 removed, 1 changed; 3 breaking
     Next version: major (some changes can break a client)
     "
    `);
    expect(JSON.parse(diff(ID, `${ID} val n = 1`, '--json')).changes[0]).toEqual({
      change: 'added',
      breaking: false,
      kind: 'value',
      name: 'n',
      new: expect.anything(),
    });
  });

  test('may have values of no known type', () => {
    const old = 'structure A = struct val a = 1 val b = Far.b end';
    expect(diff(old, 'structure A = struct val a = Far.a end')).toMatchInlineSnapshot(`
     "structure A
       removed  breaking  val b

     Types not compared, since one side does not know them: A.a
     0 added, 1 removed, 0 changed; 1 breaking
     Next version: major (some changes can break a client)
     "
    `);
  });

  test('make release notes', () => {
    const old = 'signature S = sig val ` : int val f : int -> int datatype d = A end';
    const now =
      "signature S = sig val f : 'a -> 'a datatype d = A | B end structure T = struct end";
    expect(diff(old, now, '--markdown')).toMatchInlineSnapshot(`
     "This is a **major** release: some changes can break a client.

     ### Breaking changes

     - \`signature S\`: removed \`\` val \` : int \`\`.
     - \`signature S\`: added \`B\` (in datatype \`d\`); matches on \`d\` do not cover it.

     ### Additions

     - Added \`structure T : sig ... end\`.

     ### Other changes

     - \`signature S\`: changed \`val f : int -> int\` to \`val f : 'a -> 'a\`; its type is more general.
     "
    `);
  });
});

describe('coverage', () => {
  test("counts the author's own members, once each", () => {
    const listed: string[] = [];
    const coverage = measureCoverage(
      modulesIn(`structure A = struct
          open Option
          (** One. *)
          val one = 1
          val two = 2
        end
        structure B = struct open A end
        infix ++ fun a ++ b = a + b`),
      ({ message }) => listed.push(message),
    );
    expect(coverage).toEqual({ members: 3, described: 1 });
    expect(listed).toEqual(['value `A.two` has no description', 'value `++` has no description']);
  });

  test('takes a question for no description, and has a threshold', () => {
    const workspace = new Workspace({
      'ML-Doc/a.mldoc': signaturePage(
        'A',
        '<VAL>a<TY>int<COMMENT><PP>One.',
        '<VAL>b<TY>int<COMMENT><QUESTION><PP>Why?</QUESTION>',
      ),
    });
    const status = (...args: string[]) => workspace.mldoc('check', '--fail-under', ...args).status;
    expect([
      status('50'),
      status('50', '--strict', '--json'),
      status('50.1'),
      status('most'),
      status('101'),
    ]).toEqual([0, 0, 1, 2, 2]);
    expect(workspace.mldoc('check', '--fail-under', '80%').stdout).toContain(
      '1 of 2 members described (50%), which is under 80%',
    );
  });
});
