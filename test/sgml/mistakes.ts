/** A sound page, and the slips that an author might make in it. */
export const PAGE = `<!DOCTYPE ML-DOC SYSTEM>
<!-- Double-ended queues. -->
<COPYRIGHT OWNER="The Deque project" YEAR=2026>
<VERSION VERID="1.0" YEAR=2026 MONTH=3>
<TITLE>The Deque structure</TITLE>

<INTERFACE>
<HEAD>The <CD/Deque/ structure</HEAD>
<SEEALSO>
  <URL HREF="https://example.org/queues">Queues</URL>
</SEEALSO>

<PP>
A deque in &SMLNJ; is <EM>persistent</EM>: no call changes it.
<ITEMIZE>
  <ITEM>Both ends are cheap.
  <ITEM>The middle is not.
</ITEMIZE>

<STRUCTURE STRID="Deque">
  <SIGBODY SIGID="DEQUE" FILE=DEQUE-SIG>
    <SPEC>
      <TYPE><TYPARAM>'a<ID>deque
    <SPEC>
      <DATATYPE><ID>side
        <CONS>Front
        <CONS>Back
      </DATATYPE>
    <SPEC>
      <EXN>Empty
    <SPEC>
      <VAL>nth<TY>'a deque * int -> 'a
      <RAISES><EXNREF/Empty/
        <COMMENT>
          <PROTOTY>
          nth (<ARG/q/, <ARG/i/)
          </PROTOTY>
          gives item <ARG/i/ of <ARG/q/, if <CD/i &LT; n/ holds.
          <CODE>
val x = nth (q, 0)
          </CODE>
    <SPEC>
      <VAL>size<TY>'a deque -> int
        <COMMENT>
          Counts the items that <VALREF/nth/ can reach.
</STRUCTURE>

<PP>
The costs are these.
<TABLE>
  <COL ALIGN=LEFT><COL ALIGN=RIGHT>
  <TR><TH>Call<TH>Cost
  <TR><TD>size<TD><MATH>n<SUP/2/</MATH>
</TABLE>
</INTERFACE>
`;

export const ENTITIES = `<!ENTITY SMLNJ SDATA "SML/NJ">
<!ENTITY DEQUE-SIG SDATA "deque-sig.sml">
`;

/** What the author did, the text that was right, and what stands in its place. */
export type Mistake = [title: string, right: string | RegExp, wrong: string];

export const MISTAKES: Mistake[] = [
  ['misspells an element', '<COMMENT>', '<COMENT>'],
  ['misspells both tags of an element', /ITEMIZE>/g, 'ITEMISE>'],
  ['misspells an end tag', '</PROTOTY>', '</PROTOTYPE>'],
  ['misspells a short tag', '<VALREF/nth/', '<VALRF/nth/'],
  ['spells out an element', '<EXN>', '<EXCEPTION>'],
  ["uses HTML's paragraph", '<PP>\nThe costs', '<P>\nThe costs'],
  ["uses HTML's bold", '<EM>persistent</EM>', '<B>persistent</B>'],
  ["uses HTML's list", /ITEMIZE>/g, 'UL>'],
  ["uses HTML's list items", /<ITEM>/g, '<LI>'],
  ["uses HTML's link", '<EM>persistent</EM>', '<A HREF="https://example.org">persistent</A>'],
  ["uses HTML's line break", 'changes it.', 'changes it.<BR>'],
  ["uses HTML's preformatted text", /CODE>/g, 'PRE>'],
  ['forgets an end tag in text', 'persistent</EM>', 'persistent'],
  ['forgets the end of a list', '</ITEMIZE>\n', ''],
  ['forgets the end of a datatype', '      </DATATYPE>\n', ''],
  ['forgets the end of displayed code', '          </CODE>\n', ''],
  ['forgets the end of the structure', '</STRUCTURE>\n', ''],
  ['forgets the end of the title', '</TITLE>', ''],
  ['forgets the last end tag', '</INTERFACE>\n', ''],
  ['forgets the slash of an end tag', '</EM>', '<EM>'],
  ["forgets the slash of a list's end tag", '</ITEMIZE>', '<ITEMIZE>'],
  ["forgets the slash of the title's end tag", '</TITLE>', '<TITLE>'],
  ["forgets the slash of a table's end tag", '</TABLE>', '<TABLE>'],
  ["forgets the slash of a link's end tag", '</URL>', '<URL>'],
  ["forgets the slash of a prototype's end tag", '</PROTOTY>', '<PROTOTY>'],
  ['forgets the first slash', '<ARG/q/', '<ARGq/'],
  ['forgets the first slash after a flag', '<VALREF/nth/', '<VALREF NOLINKnth/'],
  ['runs a tag into a name', '<VAL>size', '<VALsize'],
  ['loses the first character of a tag', '<TITLE>', 'TITLE>'],
  ['loses the first character of an end tag', '</SEEALSO>', '/SEEALSO>'],
  ['forgets the start of the interface', '<INTERFACE>\n', ''],
  ['forgets the start of the structure', '<STRUCTURE STRID="Deque">\n', ''],
  ['forgets the start of a datatype', '<DATATYPE>', ''],
  ['leaves a description empty', /Counts.*/g, '\n    <SPEC><EXN>Full'],
  ['gives a prototype and no text', /gives item[^]*<\/CODE>/g, ''],
  ['forgets the bracket of a comment', 'queues. -->', 'queues. --'],
  ['forgets an equals sign in a tag of two lines', 'VERID="1.0" ', 'VERID"1.0"\n  '],
  ['puts a space in a start tag', '<SEEALSO>', '< SEEALSO>'],
  ['puts a space in an end tag', '</SEEALSO>', '</ SEEALSO>'],
  ['types a backslash in an end tag', '</EM>', '<\\EM>'],
  ['ends the wrong element', '</EM>', '</IT>'],
  ['crosses two elements', '<EM>persistent</EM>', '<EM><BF>persistent</EM></BF>'],
  ['ends an element twice', '</ITEMIZE>', '</ITEMIZE></ITEMIZE>'],
  ['ends an empty element', 'MONTH=3>', 'MONTH=3></VERSION>'],
  ['ends a short tag with an end tag too', '<VALREF/nth/', '<VALREF/nth/</VALREF>'],
  ['forgets the second slash', '<VALREF/nth/', '<VALREF/nth'],
  ['forgets the second slash before another short tag', '<ARG/q/, <ARG/i/)', '<ARG/q, <ARG/i/)'],
  ['ends a short tag with a bracket', '<VALREF/nth/', '<VALREF/nth>'],
  ['ends a full tag with a slash', '<VALREF/nth/', '<VALREF>nth/'],
  ['puts a slash in a short tag', '<CD/i &LT; n/', '<CD/i/n/'],
  ['forgets the bracket of a start tag', '<EM>persistent', '<EM persistent'],
  ['forgets the bracket after attributes', 'STRID="Deque">', 'STRID="Deque" of queues'],
  ['forgets the bracket of an end tag', '</EM>:', '</EM:'],
  ['writes an empty tag as XML does', 'MONTH=3>', 'MONTH="3"/>'],
  ['forgets SPEC', '    <SPEC>\n      <EXN>', '      <EXN>'],
  ['forgets SPEC after a description', '    <SPEC>\n      <VAL>size', '      <VAL>size'],
  ['forgets COMMENT before a prototype', '        <COMMENT>\n', ''],
  ['forgets COMMENT before a paragraph', '<COMMENT>\n          Counts', '<PP>\n          Counts'],
  ['forgets TY', "size<TY>'a deque -> int", "size : 'a deque -> int"],
  ['forgets VAL', '<VAL>size', 'size'],
  ['forgets SIGBODY', / {2}<SIGBODY.*\n/g, ''],
  ['forgets the heading', /<HEAD>.*\n/g, ''],
  ['forgets the paragraph after the heading', '<PP>\nA deque', 'A deque'],
  ['forgets the paragraph after the structure', '<PP>\nThe costs', 'The costs'],
  ['forgets the first ITEM', '<ITEM>Both', 'Both'],
  ['forgets the list around its items', /<\/?ITEMIZE>\n/g, ''],
  ["forgets a table's columns", / {2}<COL.*\n/g, ''],
  ['forgets a row', '<TR><TH>', '<TH>'],
  ['leaves a datatype with no constructor', / *<CONS>.*\n/g, ''],
  ['puts RAISES after the description', 'can reach.', 'can reach.\n      <RAISES><EXNREF/Empty/'],
  ['names an exception with no reference', '<EXNREF/Empty/', 'Empty'],
  ['puts the parameter after the name', "<TYPARAM>'a<ID>deque", "<ID>deque<TYPARAM>'a"],
  ['puts commas between references', 'Queues</URL>', 'Queues</URL>, <STRREF/Deque/'],
  ['puts markup in the title', 'The Deque structure', 'The <CD/Deque/ structure'],
  ['puts a superscript outside a formula', '<MATH>n<SUP/2/</MATH>', 'n<SUP/2/'],
  ['writes a comparison in code', 'nth (q, 0)', 'if i<n then 1 else 0'],
  ['writes a comparison in a short tag', 'i &LT; n/', 'i<n/'],
  ["writes SML's inequality in code", 'nth (q, 0)', 'a <> b'],
  ['writes a placeholder in brackets', 'nth (q, 0)', 'nth (q, <index>)'],
  ['writes an address in brackets', 'changes it.', 'changes it. Ask <help@example.org>.'],
  ['writes an ampersand', 'The costs are', 'The R&D costs are'],
  ['writes an ampersand in an address', '/queues"', '/queues?a=1&page=2"'],
  ['misspells an entity', '&SMLNJ;', '&SMLJN;'],
  ["uses HTML's case for an entity", '&LT;', '&lt;'],
  ['runs an entity into a full stop', '&SMLNJ; is', '&SMLNJ. It is'],
  ['gives a file name for an entity', 'FILE=DEQUE-SIG', 'FILE="deque-sig.sml"'],
  ['names an undeclared entity', 'FILE=DEQUE-SIG', 'FILE=DEQUE'],
  ['declares an entity in the text', '<INTERFACE>', '<!ENTITY v "1.0">\n<INTERFACE>'],
  ['misspells an attribute', 'STRID="Deque"', 'STRUCTID="Deque"'],
  ['forgets an attribute', ' STRID="Deque"', ''],
  ["forgets an attribute's name", 'STRID="Deque"', '"Deque"'],
  ['forgets an equals sign', 'STRID="Deque"', 'STRID "Deque"'],
  ['gives an attribute twice', 'MONTH=3', 'YEAR=3'],
  ['puts a comma between attributes', '"1.0" YEAR', '"1.0", YEAR'],
  ['misspells a value', 'ALIGN=RIGHT', 'ALIGN=CENTRE'],
  ['names a month', 'MONTH=3', 'MONTH=March'],
  ['leaves an underscore unquoted', 'SIGID="DEQUE"', 'SIGID=MONO_DEQUE'],
  ['leaves words unquoted', '"The Deque project"', 'The Deque project'],
  ['leaves an address unquoted', '"https://example.org/queues"', 'https://example.org/queues'],
  ['uses curly quotes', '"Deque"', '“Deque”'],
  ['forgets a closing quote', '"DEQUE" FILE', '"DEQUE FILE'],
  ['forgets an opening quote', '"Deque">', 'Deque">'],
  ['puts dashes in a comment', 'queues. -->', 'queues -- at last. -->'],
  ['forgets the end of a comment', 'queues. -->', 'queues.'],
  ['ends a comment with one dash', 'queues. -->', 'queues. ->'],
  ['begins a comment with one dash', '<!-- Double', '<!- Double'],
  ['writes a comment as SML does', '<!-- Double-ended queues. -->', '(* Double-ended queues. *)'],
  ['comments out a comment', '<!-- Double-ended queues. -->', '<!-- old\n<!-- Deques. -->\n-->'],
  ['misspells the document type', 'DOCTYPE ML-DOC', 'DOCTYPE MLDOC'],
  ['writes after the last end tag', '</INTERFACE>\n', '</INTERFACE>\n<PP>One more thing.\n'],
  ['leaves a bracket open in a type', "'a deque * int", "('a deque * int"],
  [
    'leaves a merge conflict',
    '    <SPEC>\n      <EXN>Empty\n',
    '<<<<<<< HEAD\n    <SPEC>\n      <EXN>Empty\n=======\n    <SPEC>\n      <EXN>Void\n>>>>>>> other\n',
  ],
];
