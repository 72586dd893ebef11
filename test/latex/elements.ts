/** A source for each element of the DTD, with the LaTeX that it must give. */
import fs from 'node:fs';
import { ROOT } from '../support/requirements';

export const PROJECT = {
  'Config.cfg': `Bibliography "works.bib"
    Other { BaseURL "https://example.org/other/" RootURL "https://example.org/other/top.html" }`,
  'Entities.sgml': '<!ENTITY OTHER SDATA "Other"><!ENTITY PICTURE SDATA "tree.svg">',
  'works.bib': '@book{trees, author = {{The Project}}, title = {Trees}, year = 1973}',
  'tree.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'tree.pdf': fs.readFileSync(`${ROOT}/examples/Figures/queue.pdf`),
  'ML-Doc/lib.mldoc': `<TITLE/Lib/<INTERFACE LABEL=lib><HEAD>Lib<STRUCTURE STRID=Lib><SIGBODY SIGID=LIB>
    <SPEC><DATATYPE><ID>t<CONS>C</DATATYPE><SPEC><EXN>E<SPEC><VAL>v<TY>t</STRUCTURE></INTERFACE>`,
  'ML-Doc/sub/included.mldoc': '<TITLE/Included/<SECTION><HEAD>In<PP>First.</SECTION>',
};

/** `tex` is in the file as it stands, and `words` once the commands are taken out. */
type Expected = { tex?: string[]; words?: string[] };

/** `HERE` stands for the path of the case's own page. */
export const CASES: ({ elements: string[]; source: string } & Expected)[] = [];

const within =
  (before: string, after: string) =>
  (elements: string, markup: string, expected: string | Expected) => {
    const parts = typeof expected === 'string' ? { tex: [expected] } : expected;
    CASES.push({ elements: elements.split(' '), source: before + markup + after, ...parts });
  };

const r = String.raw;
const file = within('', '');
const body = within('<TITLE/T/<SECTION><HEAD>H</HEAD>', '</SECTION>');
const text = within('<TITLE/T/<SECTION><HEAD>H<PP>', '</SECTION>');
const math = within('<TITLE/T/<SECTION><HEAD>H<PP><MATH>', '</MATH></SECTION>');
const inInterface = within('<TITLE/T/<INTERFACE><HEAD>H</HEAD>', '</INTERFACE>');
const spec = (elements: string, markup: string, expected: string | Expected) =>
  inInterface(
    elements,
    `<STRUCTURE STRID=S${CASES.length}><SIGBODY>${markup}</STRUCTURE>`,
    expected,
  );
const says = (...words: string[]) => ({ words });

// Files and sections. The pages are written with `Standalone`, so each has a preamble.
file(
  'ML-DOC TITLE',
  '<ML-DOC><TITLE>Alone</TITLE></ML-DOC>',
  r`\documentclass[proof]{mldoc-book} \title{Alone}`,
);
file('AUTHOR', '<TITLE/T/<AUTHOR NAME="A"><AUTHOR NAME="B">', r`\author{A \and B}`);
file(
  'VERSION',
  '<TITLE/T/<VERSION VERID=2.1 YEAR=2020 MONTH=3>',
  r`\date{March 2020} \mldVersion{2.1}`,
);
file('COPYRIGHT', '<TITLE/T/<COPYRIGHT OWNER="A&AMP;B" YEAR=2020>', r`\mldHolder{2020}{A\&B}`);
file(
  'SECTION HEAD',
  `<TITLE/T/<SECTION><HEAD>Out<SECTION LABEL=in><HEAD>In</SECTION>
  <SECTION NONUMBER><HEAD>Bare</SECTION><SECTION NOTOC><HEAD>Unlisted</SECTION></SECTION>`,
  {
    tex: [
      r`\chapter{Out}`,
      r`\section{In} \mldHeadingAnchor{HERE@section:in,HERE@section:1}\label{in}`,
      r`\section*{Bare} \mldUnnumbered{section}{Bare} \addcontentsline{toc}{section}{Bare}`,
      r`\mldUnlisted\section{Unlisted}`,
    ],
  },
);
file('INCLFILE', '<TITLE/T/<INCLFILE FILE="sub/included">', r`\input{sub/included}`);

// Modules
inInterface(
  'INTERFACE SEEALSO STRUCTURE SIGBODY',
  `<SEEALSO><STRREF/Lib/</SEEALSO><PP>Before.
  <STRUCTURE STRID=Whole STATUS=OPTIONAL><SIGBODY SIGID=WHOLE><SPEC><VAL>x<TY>int<COMMENT><PP>Said.</STRUCTURE><PP>After.`,
  {
    tex: [r`\label{sec:Whole:str}`, r`\label{sec:WHOLE:sig}`],
    words: ['structure Whole : WHOLE', 'Before.', 'val x : int Said.', 'See Also Lib', 'After.'],
  },
);
inInterface(
  'SIGNATURE SIGINSTANCE WHERETYPE',
  `<SIGNATURE SIGID=KEY><SIGBODY><SPEC><TYPE><ID>k</SIGBODY>
  <SIGINSTANCE OPAQUE><ID>Key{N}<WHERETYPE><ID>k<TY>int<COMMENT>Numbers.</SIGNATURE>`,
  says('signature KEY', 'structure Key<N> :> KEY where type k = int', 'Numbers.'),
);
inInterface(
  'FUNCTOR OPAQUE FCTARGREF',
  '<FUNCTOR FCTID=Make><ID/X/<SIGREF/LIB/<OPAQUE><SIGREF/LIB/</FUNCTOR><PP><FCTARGREF/X/.',
  {
    words: ['functor Make (X : LIB) :> LIB'],
    tex: [r`\label{sec:Make:fct}`, r`\mldLink{HERE@Make:FCT:SPEC}{\mldCode{X}}`],
  },
);
spec('SPEC VAL ID TY', "<SPEC><VAL><ID>id<TY>'a -> 'a", {
  tex: [r`\kw{val}`, r`\mldDefined{id}\ :\ \textquotesingle{}a`],
  words: ["val id : 'a -> 'a"],
});
spec('SPECBREAK', '<SPEC><EXN>A<SPECBREAK NEWLINE><SPEC><EXN>B', r`\mldBlankLine`);
spec('INCLUDE', '<SPEC><INCLUDE><SIGREF/LIB/', says('include LIB'));
spec(
  'SUBSTRUCT',
  '<SPEC><SUBSTRUCT>A<SIGBODY><SPEC><SUBSTRUCT>B<SIGREF/LIB/</SUBSTRUCT></SUBSTRUCT>',
  says('structure A : sig structure B : LIB end'),
);
spec(
  'SHARING EQU',
  '<SPEC><TYPE><ID>a<TYPE><ID>b<SPEC><SHARING TYPE>a<EQU>b',
  says('sharing type a = b'),
);
spec('TYPE TYPARAM', "<SPEC><TYPE><TYPARAM>'a<ID>seq<TY>'a list", says("type 'a seq = 'a list"));
spec('FIXITY', '<SPEC><FIXITY KIND=infix PRECEDENCE=5><ID>++', says('infix 5 ++'));
spec('EQTYPE', '<SPEC><EQTYPE><ID>key', says('eqtype key'));
spec(
  'DATATYPE CONS',
  '<SPEC><DATATYPE COMPACT><ID>a<CONS>A<TY>b<CONS>Z</DATATYPE><DATATYPE REC><ID>b<CONS>B<COMMENT>Last.</DATATYPE>',
  says('datatype a = A of b | Z and b = B', 'Last.'),
);
spec('DATATYPEDEF', '<SPEC><DATATYPEDEF><ID>u<ID>Lib.t', says('datatype u = datatype Lib.t'));
spec('EXN RAISES', '<SPEC><EXN>Bad<TY>int<SPEC><VAL>f<TY>int<RAISES><EXNREF/Bad/', {
  words: ['exception Bad of int'],
  tex: [r`\mldRaises{`, r`\mldIndex{raises}{Bad@`],
});
spec(
  'COMMENT PROTOTY PROTO EVALTO',
  '<SPEC><VAL>f<TY>int<COMMENT><PROTOTY><PROTO>f <ARG/x/<EVALTO>1</PROTOTY>is one.',
  r`\mldPrototype{f\ \mldArg{x}\mldEvaluatesTo 1} ¶ is one.`,
);

// Running text
text('PP', 'one<PP>two &LT;', 'one ¶ two <');
text('EM IT BF TT', '<EM/a/<IT/b/<BF/c/<TT/d/', r`\emph{a}\textit{b}\textbf{c}\texttt{d}`);
text('CD ARG KW', '<CD/x &LT; 1/ <ARG/y/ <KW/val/', r`\mldCode{x\ <{}\ 1} \mldArg{y} \kw{val}`);
text(
  'CODE',
  '<CODE>let\n\n  x</CODE>',
  r`\begin{mldCodeBlock}\mldKeepAll \mldLine{0}{\kw{let}} \mldBlankLine \mldLine{2}{x} \end`,
);
for (const [element, markup, target] of [
  ['SIGREF', '/LIB/', 'lib@LIB:SIG:SPEC'],
  ['STRREF', '/Lib/', 'lib@Lib:STR:SPEC'],
  ['TYREF', ' SIGID=LIB/t/', 'lib@SIG:LIB.t:TY'],
  ['CONREF', ' SIGID=LIB/C/', 'lib@SIG:LIB.C:TY'],
  ['EXNREF', ' SIGID=LIB/E/', 'lib@SIG:LIB.E:EXN'],
  ['VALREF', ' SIGID=LIB/v/', 'lib@SIG:LIB.v:VAL'],
]) {
  text(element, `<${element}${markup}`, { tex: [`Link{${target}`, r`\mldIndex{id}`] });
}
text('FCTREF', '<FCTREF/Make/', r`@Make:FCT:SPEC}{\mldCode{Make}}`);
text('IDREF', '<IDREF KIND="C"/printf/', { tex: [r`\mldCode{printf}`, r`\mldIndex{id}{printf@`] });
text(
  'ADEF AREF',
  '<ADEF TAG=spot>a</ADEF> <AREF TAG=spot>b</AREF>',
  r`\mldAnchor{HERE@spot}a \mldPagedLink{HERE@spot}{b}`,
);
text(
  'URL',
  '<URL HREF="https://example.org/#a">site</URL>',
  r`\href{https://example.org/\#a}{site} \mldAddress{\href{https://example.org/\#a}{https://example.org/\#a}}`,
);
text('DOCREF', '<DOCREF DOCUMENT=OTHER/it/', r`\href{https://example.org/other/top.html}{it}`);
text('SECREF', '<SECREF LABEL=lib>', r`\mldSectionRef{lib}{Lib}`);
text('CITE', '<CITE KEY=trees>', says('[The Project 1973]', 'Trees'));
text(
  'INDEX SUBINDEX KEY-VIEW',
  `<INDEX KEY=a><KEY-VIEW><IT/A/</KEY-VIEW><SUBINDEX KEY=b></INDEX>x<INDEX KEY=c SEE=a WHICH=id></INDEX>
  <INDEX KEY=d START></INDEX>y<INDEX KEY=d STOP></INDEX>`,
  {
    tex: [
      r`\mldIndex{topic}{a@{\textit{A}}!b@{b}}{hyperpage}`,
      r`\mldIndexSee{id}{c@`,
      r`\mldIndexStart{topic}{d@{d}}{d}y\mldIndexStop{topic}{d@{d}}{d}`,
    ],
  },
);

// Lists, notes, tables and floats
text(
  'ITEMIZE ITEM',
  '<ITEMIZE><ITEM>a<ITEM>b</ITEMIZE>',
  r`\begin{mldItemize} \item a \item b \end`,
);
text('ENUM', '<ENUM><ITEM>a</ENUM>', r`\begin{mldEnumerate} \item a \end`);
text(
  'DESCRIP DTAG',
  '<DESCRIP><DTAG/a/<ITEM>b</DESCRIP>',
  r`\begin{mldDefinitions} \mldTerm{a} b \end`,
);
text('EXAMPLE', '<EXAMPLE>a</EXAMPLE>', r`\begin{mldNote}{example}{Example} a \end`);
text('QUESTION', '<QUESTION>a</QUESTION>', r`\begin{mldNote}{question}{Question} a \end`);
text(
  'IMPLNOTE',
  '<IMPLNOTE>a</IMPLNOTE>',
  r`\begin{mldNote}{implementation}{Implementation note} a \end`,
);
text(
  'DEPRECATED SINCE',
  '<DEPRECATED><PP>a</DEPRECATED><SINCE><PP>1.2</SINCE>',
  says('Deprecated', '1.2'),
);
text('RATIONALE', '<RATIONALE>a</RATIONALE>', r`\begin{mldNote}{rationale}{Rationale} a \end`);
text(
  'SYSNOTE',
  '<SYSNOTE OPSYS=UNIX>a</SYSNOTE>',
  r`\begin{mldNote}{system}{System note (UNIX)} a \end`,
);
text(
  'TABLE COL TR TH TD',
  `<TABLE><COL ALIGN=RIGHT><COL PARBOX="5em"><TR><TH>a<TH>b<TR><TD COLSPAN=2 ALIGN=CENTER>c</TABLE>
  <TABLE LONG SMALL><COL><TR><TD>d</TABLE>`,
  {
    tex: [
      r`\begin{tabular}{@{}r >{\raggedright\arraybackslash}p{5em}@{}} \toprule \mldHeader{a} & \mldHeader{b} \\ \midrule \multicolumn{2}{@{}c@{}}{c} \\`,
      r`\footnotesize \begin{longtable}{@{}l@{}}`,
    ],
  },
);
body(
  'FLOAT CAPTION FIGURE FLOATREF',
  '<FLOAT LABEL=fig CAPALIGN=BOTTOM><CAPTION>A tree<FIGURE FILE=PICTURE></FLOAT><PP><FLOATREF LABEL=fig>',
  {
    tex: [
      r`\begin{mldFloat}{figure}{bottom} \mldFigure{figures/tree.pdf} \caption{A tree}\label{fig}`,
      r`\mldFloatRef{figure}{fig}`,
    ],
  },
);

// Mathematics
math('MATH', 'x &LT; &PI; &LESSEQ; 2', r`\(x < \pi \leq 2\)`);
math('MTEXT', '<MTEXT/if so/', r`\textnormal{if so}`);
math('SUB SUP', 'x<SUB/i/<SUP/2/', 'x_{i}^{2}');
math('MGROUP', '<MGROUP/a+b/', r`\({a + b}\)`);
math('MOD', 'x<MOD/n/', r`x \pmod{n}`);
math('FRAC OVER', '<FRAC>1<OVER>2</FRAC>', r`\frac{1}{2}`);
math(
  'NORM FLOOR CEILING',
  '<NORM/a/<FLOOR/b/<CEILING/c/',
  r`\lvert a \rvert \lfloor b \rfloor \lceil c \rceil`,
);
math('SET', '<SET>x | x > 2</SET>', r`\{ x \mid x > 2 \}`);
math('SUM LL UL OPD', '<SUM><LL>i=0<UL>n<OPD>i</SUM>', r`\sum_{i = 0}^{n} i`);
math('PROD', '<PROD><UL>n<OPD>i</PROD>', r`\prod^{n} i`);
math(
  'UNION INTERSECT',
  '<UNION><OPD>A</UNION><INTERSECT><LL>i<OPD>B</INTERSECT>',
  r`\bigcup A \bigcap_{i} B`,
);
text('DISPLAYMATH', '<DISPLAYMATH>x</DISPLAYMATH>', r`\mldDisplayMath{x}`);
text(
  'EQNARRAY EQN EQNREL',
  '<EQNARRAY><EQN>x<EQNREL/=/2<EQN>y<EQNREL/>/0</EQNARRAY>',
  r`{}x &\mathrel{=} 2 \\ {}y &\mathrel{>} 0`,
);

// Regular expressions and grammars
text('RE GRAM.LIT GRAM.GRP', '<RE><GRAM.GRP ONE-OR-MORE><GRAM.LIT/a/<GRAM.LIT/b/</GRAM.GRP></RE>', {
  tex: [r`\mldPattern{\mldMeta{(}\mldLiteral{a}`],
  words: ['(ab)+'],
});
text(
  'REGEXP GRAM.CSET GRAM.RANGE',
  '<REGEXP><GRAM.CSET><GRAM.RANGE><GRAM.LIT/a/<GRAM.LIT/f/</GRAM.CSET></REGEXP>',
  { tex: [r`\mldDisplayPattern{`], words: ['[a-f]'] },
);
text('GRAM.ALT GRAM.TERM GRAM.KW', '<RE><GRAM.ALT><GRAM.TERM/id/<GRAM.KW/op/</GRAM.ALT></RE>', {
  tex: [r`\mldTerminal{id}`, r`\kw{op}`],
  words: ['id | op'],
});
text(
  'GRAM.SEP',
  '<RE><GRAM.GRP ONE-OR-MORE><GRAM.TERM/x/<GRAM.SEP><GRAM.LIT/,/</GRAM.GRP></RE>',
  says('x (, x)*'),
);
text(
  'GRAMMAR GRAM.PROD GRAM.RHS GRAM.NONTERM',
  '<GRAMMAR><GRAM.PROD><GRAM.NONTERM/e/<GRAM.RHS><GRAM.LIT/0/<GRAM.RHS><GRAM.NONTERM/e/</GRAMMAR>',
  { tex: [r`\mldProduction{`, r`{\mldLiteral{0}} \mldAlternative{\mldLink{HERE@`] },
);
