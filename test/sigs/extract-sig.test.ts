import fs from 'node:fs';
import path from 'node:path';
import { tokenize } from '../../src/syntax/sml/lexer';
import { anInterface, val } from '../page/support';
import { describeWith, SHARED } from '../support/requirements';
import { Workspace } from '../support/workspace';

/** The header is one of them, being a comment. */
const tokensOf = (text: string) => tokenize(text).map((token) => token.text);

function project(specs: string, file = 'out.sml', introduction = '') {
  const signature = `<SIGNATURE SIGID="S"><SIGBODY FILE=OUT>${specs}</SIGBODY></SIGNATURE>`;
  return new Workspace({
    'Config.cfg': '',
    'Entities.sgml': `<!ENTITY OUT SDATA "${file}">`,
    'ML-Doc/in/s.mldoc': `<TITLE/S/<COPYRIGHT OWNER="A *) B" YEAR=2020><VERSION YEAR=2021 MONTH=3>${anInterface(signature, introduction)}`,
  });
}

describeWith(['shared'], 'beside the original', () => {
  test.each([
    ['smlnj-lib', 33, () => Workspace.sharedManual('smlnj-lib')],
    ['cml', 8, Workspace.validCml],
  ])('the signatures of %s are the same, token for token', (manual, count, copy) => {
    const workspace = copy();
    expect(workspace.shell("extract-sig $(find ML-Doc -name '*.mldoc')").status).toBe(0);
    const ours = workspace
      .list('Sigs')
      .map((name) => [path.basename(name), tokensOf(workspace.read(`Sigs/${name}`))]);
    const folder = path.join(SHARED, 'expected', manual, 'Sigs');
    const theirs = fs
      .readdirSync(folder)
      .map((name) => [name, tokensOf(fs.readFileSync(path.join(folder, name), 'utf8'))]);
    expect(theirs).toHaveLength(count);
    expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(theirs));
  });
});

test('-comments carries descriptions along, and no text ends a comment', () => {
  const workspace = project(
    `<SPEC><DATATYPE><ID>t<CONS>A<COMMENT><PP>The first.<CONS>B</DATATYPE>
     <SPECBREAK TITLE="Signs (*">
     <SPEC><VAL>*<TY>t * t -> t<COMMENT><PROTOTY><ARG/a/ * <ARG/b/<EVALTO>A
       <PP>is <CD/(op *)/ on <MATH/x<SUP/2//:<ITEMIZE><ITEM>one<ITEM>two</ITEMIZE><CODE>f (*x*)</CODE>
     ${val('plain')}`,
    'out.sml',
    'About <SIGREF/S/.',
  );
  expect(workspace.run('extract-sig', ['-comments', 'ML-Doc/in/s.mldoc'])).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(workspace.read('Sigs/in/out.sml')).toBe(`(* out.sml
 *
 * COPYRIGHT (c) 2020 A * ) B.
 *
 * extracted from s.mldoc (2021-03)
 *)

(* About S. *)
signature S =
  sig
    datatype t
      = A
          (* The first. *)
      | B

    (* Signs ( * *)

    val * : t * t -> t
      (* a * b ==> A
       *   is (op * ) on x^2:
       *
       *   - one
       *   - two
       *
       *       f ( *x* )
       *)

    val plain : int
  end
`);
});

test('a source may be given by an absolute path, from another folder', () => {
  const workspace = project(val('x'));
  const elsewhere = new Workspace();
  const args = ['-dir', workspace.path('deep/er'), workspace.path('ML-Doc/in/s.mldoc')];
  expect(elsewhere.run('extract-sig', args)).toMatchObject({ status: 0, stderr: '' });
  expect(workspace.read('deep/er/in/out.sml')).toContain('val x : int');
});

test.each(['../../out.sml', '/out.sml'])('the file %s is refused', (file) => {
  const workspace = project(val('x'), file);
  const { status, stderr } = workspace.run('extract-sig', ['ML-Doc/in/s.mldoc']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^\S+:\d+:\d+: error: .*out\.sml/);
  expect(workspace.list().filter((name) => name.endsWith('.sml'))).toEqual([]);
});
