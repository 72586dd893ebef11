/** A source for each element of the DTD, with the markup and the words that its page must have. */

export const PROJECT = {
  'Config.cfg': `Bibliography "works.bib"
    Other { BaseURL "https://example.org/other/" RootURL "https://example.org/other/top.html" }`,
  'Entities.sgml': '<!ENTITY OTHER SDATA "Other"><!ENTITY PICTURE SDATA "tree.svg">',
  'works.bib': '@book{knuth, author = {Ann Knuth}, title = {Trees}, year = 1973}',
  'tree.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'ML-Doc/lib.mldoc': `<TITLE/Lib/<INTERFACE><HEAD>Lib<STRUCTURE STRID=Lib><SIGBODY SIGID=LIB>
    <SPEC><DATATYPE><ID>t<CONS>C</DATATYPE><SPEC><EXN>E<SPEC><VAL>v<TY>t</STRUCTURE></INTERFACE>
    <INTERFACE><HEAD>Make<FUNCTOR FCTID=Make><ID/X/<SIGREF/LIB/<SIGREF/LIB/</FUNCTOR></INTERFACE>`,
  'ML-Doc/included.mldoc': '<TITLE/Included/<SECTION><HEAD>In<PP>First. Second.</SECTION>',
};

export const CASES: { elements: string[]; source: string; html: string[]; text: string[] }[] = [];

type Expected = string | { html?: string[]; text?: string[] };

/** A kind of case, by what stands round its markup. A string is expected as HTML. */
const within =
  (before: string, after: string) => (elements: string, markup: string, expected: Expected) => {
    const { html = [], text = [] } = typeof expected === 'string' ? { html: [expected] } : expected;
    CASES.push({
      elements: elements.match(/\S+/g) ?? [],
      source: before + markup + after,
      html,
      text,
    });
  };

const file = within('', '');
const paragraph = within('<TITLE/T/<SECTION><HEAD>H<PP>', '</SECTION>');
const math = within('<TITLE/T/<SECTION><HEAD>H<PP><MATH>', '</MATH></SECTION>');
const inInterface = within('<TITLE/T/<INTERFACE><HEAD>H</HEAD>', '</INTERFACE>');
const spec = (elements: string, markup: string, expected: Expected) =>
  inInterface(
    elements,
    `<STRUCTURE STRID=S${CASES.length}><SIGBODY>${markup}</STRUCTURE>`,
    expected,
  );
const says = (...text: string[]) => ({ text });

file('ML-DOC TITLE', '<ML-DOC><TITLE>Alone</TITLE></ML-DOC>', '<h1 class="ml-title">Alone</h1>');
file(
  'AUTHOR',
  '<TITLE/T/<AUTHOR NAME="Ann" EMAIL="a@example.org">',
  'By <a href="mailto:a@example.org">Ann</a>',
);
file('VERSION', '<TITLE/T/<VERSION VERID=2.1 YEAR=2020 MONTH=3>', '<p>Version 2.1, March 2020</p>');
file(
  'COPYRIGHT',
  '<TITLE/T/<COPYRIGHT OWNER="A&AMP;B" YEAR=2020>',
  '<p>Copyright © 2020 A&amp;B</p>',
);
file('SECTION HEAD', '<TITLE/T/<SECTION><HEAD>Out<SECTION LABEL=in><HEAD>In</SECTION></SECTION>', {
  html: [
    'id="section:0"><h1>Out<a href="#section:0" class="ml-permalink"',
    'id="section:in"',
    '<h2>In<',
  ],
});
file(
  'INCLFILE',
  '<TITLE/T/<INCLFILE FILE=included>',
  '<a href="included.html">Included</a> <span class="ml-summary">First.</span>',
);
file(
  'INTERFACE SEEALSO',
  `<TITLE/T/<INTERFACE><HEAD>H<SEEALSO><STRREF/Lib/</SEEALSO><PP>Before.
  <STRUCTURE STRID=Whole><SIGBODY><SPEC><VAL>x<TY>int<COMMENT><PP>Said.</STRUCTURE><PP>After.</INTERFACE>`,
  says(
    'Synopsis structure Whole',
    'Before. Interface',
    'Description val x : int Said. See Also Lib Discussion After.',
  ),
);

paragraph('PP', 'one<PP>two &LT;', '<p>one</p><p>two &lt;</p>');
paragraph('EM IT BF TT', '<EM/a/<IT/b/<BF/c/<TT/d/', '<em>a</em><i>b</i><b>c</b><samp>d</samp>');
paragraph(
  'CD ARG KW',
  '<CD/x/ <ARG/y/ <KW/val/',
  '<code>x</code> <var>y</var> <b class="ml-keyword">val</b>',
);
paragraph(
  'CODE',
  '<CODE>val s = "a"</CODE>',
  '<code class="language-sml"><span class="ml-keyword">val</span> s = <span class="ml-string">"a"</span></code></pre>',
);
for (const [element, markup, anchor] of [
  ['SIGREF', '/LIB/', 'LIB:SIG:SPEC'],
  ['STRREF', '/Lib/', 'Lib:STR:SPEC'],
  ['FCTREF', '/Make/', 'Make:FCT:SPEC'],
  ['TYREF', ' SIGID=LIB/t/', 'SIG:LIB.t:TY'],
  ['CONREF', ' SIGID=LIB/C/', 'SIG:LIB.C:TY'],
  ['EXNREF', ' SIGID=LIB/E/', 'SIG:LIB.E:EXN'],
  ['VALREF', ' SIGID=LIB/v/', 'SIG:LIB.v:VAL'],
]) {
  paragraph(element, `<${element}${markup}`, `<a href="lib.html#${anchor}">`);
}
paragraph('FCTARGREF', '<FCTARGREF/Make/', '<a href="lib.html#');
paragraph(
  'IDREF',
  '<IDREF KIND=POSIX/printf/',
  '<p><span id="idref:0"></span><code>printf</code></p>',
);
paragraph('ADEF AREF', '<ADEF TAG=here/a/ <AREF TAG=here/b/ <ADEF TAG="two words"/c/', {
  html: ['<span id="here"></span>a <a href="#here">b</a> <a name="two words"></a>c'],
});
paragraph(
  'URL',
  '<URL HREF="https://example.org/?a=1&AMP;b"/web/',
  '<a href="https://example.org/?a=1&amp;b" class="ml-url">web</a>',
);
paragraph(
  'DOCREF',
  '<DOCREF DOCUMENT=OTHER/other/',
  '<a href="https://example.org/other/top.html">other</a>',
);
paragraph(
  'SECREF',
  '<SECREF LABEL=far><SECTION LABEL=far><HEAD>Far</SECTION>',
  '<a href="#section:far">Far</a>',
);
paragraph('CITE', '<CITE KEY=knuth>', { html: ['Knuth 1973</a>'], text: ['Ann Knuth', 'Trees'] });
paragraph(
  'INDEX SUBINDEX KEY-VIEW',
  'a<INDEX KEY=k><KEY-VIEW>K</KEY-VIEW><SUBINDEX KEY=s></INDEX>b',
  '<p>a<span id="topic:0"></span>b</p>',
);
paragraph(
  'ITEMIZE ITEM',
  '<ITEMIZE><ITEM>a<ITEM>b</ITEMIZE>',
  '<ul><li><p>a</p></li><li><p>b</p></li></ul>',
);
paragraph('ENUM', '<ENUM><ITEM>a</ENUM>', '<ol><li><p>a</p></li></ol>');
paragraph(
  'DESCRIP DTAG',
  '<DESCRIP><DTAG>a<ITEM>b</DESCRIP>',
  '<dl class="ml-terms"><dt>a</dt><dd><p>b</p></dd></dl>',
);
paragraph('', '<DESCRIP><DTAG>too long to stand beside<ITEM>b</DESCRIP>', '<dl><dt>too');
file(
  '',
  '<TITLE/T/<SECTION><HEAD>H<PP><CITE KEY=knuth><SECTION><HEAD>Later<PP>End.</SECTION></SECTION>',
  says('Later End. References [Knuth 1973]'),
);
for (const [element, attributes, title] of [
  ['EXAMPLE', '', 'Example'],
  ['QUESTION', '', 'Question'],
  ['IMPLNOTE', '', 'Implementation note'],
  ['RATIONALE', '', 'Rationale'],
  ['DEPRECATED', '', 'Deprecated'],
  ['SINCE', '', 'Since'],
  ['SYSNOTE', ' OPSYS=UNIX', 'UNIX'],
]) {
  paragraph(element, `<${element}${attributes}><PP>a</${element}>`, {
    html: ['role="note"><p class="ml-note-title">', '</p><p>a</p></div>'],
    text: [title],
  });
}
paragraph(
  'TABLE COL TR TH TD',
  '<TABLE><COL PARBOX=5em><COL ALIGN=RIGHT><TR><TH COLSPAN=2>h<TR><TD>a<TD>b</TABLE>',
  '<table><colgroup><col style="width:5em"><col></colgroup><thead><tr><th scope="col" colspan="2">h</th></tr></thead>' +
    '<tbody><tr><td>a</td><td class="ml-right">b</td></tr></tbody></table>',
);
paragraph(
  '',
  '<TABLE><COL><COL><TR><TH>a<TH>b<TR><TH COLSPAN=2>group<TR><TD>c<TD>d</TABLE>',
  '</thead><tbody><tr><th scope="col" colspan="2">group</th>',
);
paragraph(
  'FLOAT CAPTION FIGURE FLOATREF',
  '<FLOATREF LABEL=f><FLOAT LABEL=f><CAPTION>A tree<FIGURE FILE=PICTURE></FLOAT>',
  {
    html: [
      '<a href="#float:f">Figure 1</a>',
      'id="float:f"><img src="figures/tree.svg" alt="Figure 1: A tree"><figcaption><span class="ml-label">Figure 1</span> A tree</figcaption>',
    ],
  },
);

paragraph('MATH', '<MATH>x &LT; 2</MATH>', '<math><mi>x</mi><mo>&lt;</mo><mn>2</mn></math>');
paragraph('DISPLAYMATH', '<DISPLAYMATH>x</DISPLAYMATH>', '<math display="block"><mi>x</mi></math>');
paragraph(
  'EQNARRAY EQN EQNREL',
  '<EQNARRAY><EQN>x<EQNREL/>=/0</EQNARRAY>',
  '<mtr><mtd columnalign="right"><mi>x</mi></mtd><mtd columnalign="center"><mo>≥</mo></mtd><mtd columnalign="left"><mn>0</mn></mtd></mtr>',
);
math('SUB SUP', 'x<SUB/i/<SUP/2/', '<msubsup><mi>x</mi><mi>i</mi><mn>2</mn></msubsup>');
math('MGROUP', '<MGROUP/a+b/', '<math><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow></math>');
math('MTEXT', '<MTEXT/if so/', '<mtext>if\u00a0so</mtext>');
math('FRAC OVER', '<FRAC>1<OVER>n</FRAC>', '<mfrac><mn>1</mn><mi>n</mi></mfrac>');
math('MOD', 'x<MOD/n/', says('x(modn)'));
math('NORM FLOOR CEILING SET', '<NORM/a/<FLOOR/b/<CEILING/c/<SET/d/', says('|a|⌊b⌋⌈c⌉{d}'));
math(
  'SUM LL UL OPD',
  '<SUM><LL>i<UL>n<OPD>x</SUM>',
  '<munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover><mi>x</mi>',
);
math('PROD', '<PROD><LL>i</PROD>', '<munder><mo>∏</mo><mi>i</mi></munder>');
math('UNION', '<UNION><UL>n</UNION>', '<mover><mo>⋃</mo><mi>n</mi></mover>');
math('INTERSECT', '<INTERSECT><OPD>A</INTERSECT>', '<mo>⋂</mo><mi>A</mi>');

paragraph(
  'RE GRAM.LIT',
  '<RE><GRAM.LIT/a/</RE>',
  '<span class="ml-pattern"><code class="ml-literal">a</code></span>',
);
paragraph(
  'REGEXP GRAM.CSET GRAM.RANGE',
  '<REGEXP><GRAM.CSET><GRAM.RANGE><GRAM.LIT/a/<GRAM.LIT/f/</GRAM.RANGE><GRAM.LIT/_/</GRAM.CSET></REGEXP>',
  { html: ['<p class="ml-display ml-pattern">'], text: ['[a-f_]'] },
);
paragraph(
  'GRAM.GRP GRAM.ALT',
  '<RE><GRAM.GRP ONE-OR-MORE><GRAM.ALT><GRAM.LIT/a/<GRAM.LIT/b/</GRAM.ALT></GRAM.GRP></RE>',
  says('(a | b)+'),
);
paragraph(
  'GRAM.SEP',
  '<RE><GRAM.GRP ONE-OR-MORE><GRAM.TERM/x/<GRAM.SEP><GRAM.LIT/,/</GRAM.GRP></RE>',
  says('x (, x)*'),
);
paragraph(
  'GRAMMAR GRAM.PROD GRAM.RHS GRAM.NONTERM GRAM.TERM GRAM.KW',
  '<GRAMMAR><GRAM.PROD><GRAM.NONTERM/e/<GRAM.RHS><GRAM.TERM/id/<GRAM.RHS><GRAM.KW/not/<GRAM.NONTERM/e/</GRAMMAR>',
  {
    html: [
      'id="grammar:e"',
      '<span class="ml-terminal">id</span>',
      '<a href="#grammar:e"><i class="ml-nonterminal">e</i></a>',
    ],
    text: ['e ::= id | not e'],
  },
);

inInterface(
  'SIGNATURE SIGBODY SIGINSTANCE WHERETYPE',
  `<SIGNATURE SIGID=SIG STATUS=OPTIONAL><SIGBODY><SPEC><TYPE>t
  <SIGINSTANCE OPAQUE><ID>Int{N}<WHERETYPE><ID>t<TY>int</SIGNATURE>`,
  {
    html: ['id="SIG:SIG:SPEC"', 'id="Int{N}:STR:SPEC"'],
    text: ['signature SIG', 'OPTIONAL', 'structure Int<N> :> SIG', 'where type t = int'],
  },
);
inInterface(
  'STRUCTURE OPAQUE',
  '<STRUCTURE STRID=Shut><OPAQUE><SIGREF/LIB/</STRUCTURE>',
  says('structure Shut :> LIB'),
);
inInterface('FUNCTOR', '<FUNCTOR FCTID=F><ID/X/<SIGREF/LIB/<SIGREF/LIB/</FUNCTOR>', {
  html: ['id="F:FCT:SPEC"'],
  text: ['functor F (X : LIB) : LIB'],
});
spec('SPEC VAL ID TY', "<SPEC><VAL><ID>f<TY>'a -> Lib.t", {
  html: [
    '<b class="ml-defined-name">f</b>',
    '<i class="ml-type-variable">\'a</i>',
    '<a href="lib.html#',
  ],
  text: ["val f : 'a -> Lib.t"],
});
spec('SPECBREAK', '<SPEC><TYPE>a<SPECBREAK NEWLINE><SPEC><TYPE>b', '<span class="ml-line"></span>');
spec('FIXITY', '<SPEC><FIXITY KIND=infix PRECEDENCE=5><ID>++', says('infix 5 ++'));
spec(
  'TYPE EQTYPE TYPARAM',
  "<SPEC><TYPE><TYPARAM>'a<ID>t<TY>'a list<EQTYPE>u",
  says("type 'a t = 'a list eqtype u"),
);
spec(
  'DATATYPE CONS',
  '<SPEC><DATATYPE><ID>t<CONS>A<CONS>B<TY>int</DATATYPE>',
  says('datatype t = A | B of int'),
);
spec('DATATYPEDEF', '<SPEC><DATATYPEDEF><ID>u<ID>Lib.t', says('datatype u = datatype Lib.t'));
spec(
  'EXN RAISES',
  '<SPEC><EXN>Bad<TY>int<SPEC><VAL>f<TY>int<RAISES><EXNREF/Bad/',
  says('exception Bad of int', 'Raises Bad'),
);
spec('INCLUDE', '<SPEC><INCLUDE><SIGREF/LIB/', {
  html: ['<a href="lib.html#LIB:SIG:SPEC">'],
  text: ['include LIB'],
});
spec(
  'SUBSTRUCT',
  '<SPEC><SUBSTRUCT>In<SIGBODY><SPEC><TYPE>t</SUBSTRUCT>',
  says('structure In : sig type t end'),
);
spec(
  'SHARING EQU',
  '<SPEC><TYPE>a<TYPE>b<SPEC><SHARING TYPE><ID>a<EQU><ID>b',
  says('sharing type a = b'),
);
spec(
  'COMMENT PROTOTY PROTO EVALTO',
  '<SPEC><VAL>f<TY>int<COMMENT><PROTOTY><PROTO>f <ARG/x/<EVALTO>1<PP>gives one.',
  '<p class="ml-prototype"><code>f <var>x</var></code> <span class="ml-meta">⇒</span> <code>1</code></p><p>gives one.</p>',
);
