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
    'helper.sml': 'structure Helper = struct end',
    'lib.mlb': 'local $(SML_LIB)/basis/basis.mlb id.sml helper.sml in structure Id end',
    'hidden.sml': `${ID} structure Id : ID = struct datatype t = Z val zero = Z end`,
  });

  test.each(['id.sml', 'lib.mlb', 'hidden.sml'])(
    'need not say all that follows from %s',
    (code) => {
      expect(workspace.mldoc('check', 'doc', '--strict', '--against', code)).toMatchObject({
        status: 0,
        stderr: '',
      });
    },
  );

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
