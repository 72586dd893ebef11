import { convert } from '../../src/formats/mldoc/convert/convert';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { expectFaithful } from './faithful';
import { inParagraph, readerOf, realSources } from './support';

const ENTITIES = `<!ENTITY SML SDATA "SML"> <!ENTITY FILE SDATA "queue.sml">
<!ENTITY nil "<CD/[]/"> <!ENTITY note "<PP>A note on &SML;."> <!ENTITY split "a<PP>b">`;
const FILES = { 'Entities.sgml': ENTITIES, 'specs.sgml': '<SPEC><VAL>x<TY>int\n' };

const SOURCE = `<!-- queue.mldoc -- -- A queue. -->
<!DOCTYPE ML-DOC SYSTEM [
<!-- Only for this page. -->
<!ENTITY Q SDATA "Queue">
]>
<title/&Q;/<copyright owner="A&AMP;B" year=2026>
<INTERFACE><HEAD>The &Q structure
<PP>For &SML;, a < b &#955;.<!-- check --> <VALREF nolink/a/
  and <CD>a/b</CD>: &nil;<CODE>
  f x
</CODE>
<STRUCTURE STRID=Queue><SIGBODY FILE=FILE>
<SPEC><VAL>empty<TY>'a t
<!-- Adding -->
<SPEC><VAL>add<TY>'a -> 'a t<COMMENT><PROTOTY>add x</PROTOTY>adds.&note;
</STRUCTURE></INTERFACE>
`;

test('names in an attribute keep the case that readers see', () => {
  const source = inParagraph('<SYSNOTE OPSYS="Windows macOS" ARCH=x86><PP>x</SYSNOTE>');
  const [xml] = expectFaithful(source, FILES);
  expect(xml).toContain('OPSYS="Windows macOS"');
});

describe('mldoc convert', () => {
  const workspace = new Workspace({
    ...FILES,
    CATALOG: '',
    'a.mldoc': SOURCE,
    'bad.mldoc': '<TITLE>',
  });

  test('prints fully tagged XML', () => {
    expect(workspace.mldoc('convert', '--to', 'xml', 'a.mldoc').stdout).toMatchInlineSnapshot(`
     "<?xml version="1.0" encoding="UTF-8"?>
     <!-- queue.mldoc    A queue. -->

     <!DOCTYPE ML-DOC [
     <!-- Only for this page. -->
     <!ENTITY Q "Queue">
     <?mldoc copies?>
     <!-- For XML tools. ML-Doc takes these from the project's entities. -->
     <!ENTITY AMP "&amp;">
     <!ENTITY SML "SML">
     <!ENTITY nil "<CD>[]</CD>">
     <!ENTITY FILE "queue.sml">
     <!ENTITY note "<PP>A note on &SML;.</PP>">
     ]>

     <ML-DOC>
     <TITLE>&Q;</TITLE>
     <COPYRIGHT OWNER="A&AMP;B" YEAR="2026"/>

     <INTERFACE>
     <HEAD>The &Q; structure</HEAD>
     <PP>
       For &SML;, a &lt; b &#955;.<!-- check --> <VALREF NOLINK="NOLINK">a</VALREF>
       and <CD>a/b</CD>: &nil;
       <CODE>
       f x
     </CODE>
     </PP>

     <STRUCTURE STRID="Queue">
       <SIGBODY FILE="FILE">
         <SPEC>
           <VAL><ID>empty</ID><TY>'a t</TY></VAL>
         </SPEC>

         <!-- Adding -->
         <SPEC>
           <VAL><ID>add</ID><TY>'a -> 'a t</TY></VAL>
           <COMMENT>
             <PROTOTY><PROTO>add x</PROTO></PROTOTY>
             <PP>
               adds.
             </PP>
             &note;
           </COMMENT>
         </SPEC>
       </SIGBODY>
     </STRUCTURE>
     </INTERFACE>
     </ML-DOC>
     "
    `);
  });

  test('prints tidy SGML', () => {
    expect(workspace.mldoc('convert', '--to', 'sgml', 'a.mldoc').stdout).toMatchInlineSnapshot(`
     "<!-- queue.mldoc -- -- A queue. -->

     <!DOCTYPE ML-DOC SYSTEM [
     <!-- Only for this page. -->
     <!ENTITY Q SDATA "Queue">
     ]>

     <TITLE>&Q;</TITLE>
     <COPYRIGHT OWNER="A&AMP;B" YEAR=2026>

     <INTERFACE>
     <HEAD>The &Q; structure</HEAD>
     <PP>
       For &SML;, a < b &#955;.<!-- check --> <VALREF NOLINK/a/
       and <CD>a/b</CD>: &nil;
       <CODE>
       f x
     </CODE>
     </PP>

     <STRUCTURE STRID="Queue">
       <SIGBODY FILE=FILE>
         <SPEC>
           <VAL><ID>empty</ID><TY>'a t</TY></VAL>
         </SPEC>

         <!-- Adding -->
         <SPEC>
           <VAL><ID>add</ID><TY>'a -> 'a t</TY></VAL>
           <COMMENT>
             <PROTOTY><PROTO>add x</PROTO></PROTOTY>
             <PP>
               adds.
             </PP>
             &note;
           </COMMENT>
         </SPEC>
       </SIGBODY>
     </STRUCTURE>
     </INTERFACE>
     "
    `);
  });

  test('prints nothing of a source with an error, and needs a form', () => {
    expect(workspace.mldoc('convert', '--to', 'xml', 'bad.mldoc')).toMatchObject({
      status: 1,
      stdout: '',
    });
    expect(workspace.mldoc('convert', 'a.mldoc')).toMatchObject({ status: 2, stdout: '' });
  });
});

test.each([
  ['&split; &nil;&note;', undefined],
  ['&a;<URL HREF="&b;&SML;"/x/', '<!ENTITY a "<EM/&b;/ &#38;#60;"><!ENTITY b "&SML; 100%">'],
  ['<CODE>\n\n a\n\n<!-- c -->\nb &e; c\n\n</CODE>', '<!ENTITY e "\nx\n">'],
  [
    '<CD>a&#60;b &#38;c ]]&#62; <</CD>/ <RE><GRAM.LIT/ /<GRAM.LIT>\n\n\n</GRAM.LIT></RE>',
    undefined,
  ],
  ['<![ IGNORE [ <!-- a --> ]]><?9 ?><!>x', undefined],
  ['<DOCREF DOCUMENT=d/x/', '<!ENTITY d SYSTEM "Other-Doc">'],
])('%j means the same in each form', (content, subset) => {
  expectFaithful(inParagraph(content, subset), FILES);
});

test('a reference to a file of specifications is kept', () => {
  const text = `<!DOCTYPE ML-DOC SYSTEM [<!ENTITY specs SYSTEM "specs.sgml">]><TITLE/T/
    <INTERFACE><HEAD>H<SIGNATURE SIGID=S><SIGBODY>\n&specs;\n<SPEC><TYPE>t</SIGNATURE></INTERFACE>`;
  for (const form of expectFaithful(text, FILES)) expect(form).toContain('&specs;');
});

describeWith(['shared'], 'the real manuals', () => {
  test('all 65 valid sources keep their meaning, comments and references', () => {
    const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;
    const body = (text: string) => text.replace(/<!DOCTYPE ML-DOC \[[^]*?\n\]>/, '');
    const uncommented = (text: string) => body(text).replace(/<!--[^]*?-->/g, '');
    for (const { text, entities } of realSources()) {
      for (const form of expectFaithful(text, { 'Entities.sgml': entities })) {
        expect(count(body(form), /<!--/g)).toBe(count(text, /<!--/g));
        expect(count(uncommented(form), /&[A-Z]/g)).toBe(count(uncommented(text), /&[A-Z]/g));
      }
    }
  });

  test.each([
    ['SML/NJ Library', () => Workspace.sharedManual('smlnj-lib')],
    ['Concurrent ML', () => Workspace.validCml()],
  ])('%s builds the same HTML as XML, and back as SGML', (_, copy) => {
    const workspace = copy();
    const reader = readerOf({ 'Entities.sgml': workspace.read('Entities.sgml') });
    const site = () => {
      workspace.remove('HTML', 'Info', '.mldoc-state');
      expect(workspace.mldoc('build').status).toBe(0);
      return workspace.snapshot('HTML');
    };
    const expected = site();
    for (const form of ['xml', 'sgml'] as const) {
      for (const name of workspace.list('ML-Doc').filter((name) => name.endsWith('.mldoc'))) {
        const source = { name, text: workspace.read(`ML-Doc/${name}`) };
        workspace.write(`ML-Doc/${name}`, convert(source, form, reader, () => {}) as string);
      }
      expect(site()).toEqual(expected);
    }
  });
});
