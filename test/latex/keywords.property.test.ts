import fc from 'fast-check';
import { fuzz } from '../sgml/generate';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { page, structure, TEX, textOf } from './support';

/** What TeX reads as a part of the command before it. */
const WORDS = 'plus minus PLUS l to spread at scaled width height depth true 7 [ [1pt] * ='.split(
  ' ',
);
const TAILS = ['', ' ', ' 1fil ', ' 2pt ', '3 '];

/** Each puts a text first. Headings and captions are set again in the contents and the heads. */
const PROSE: Record<string, (text: string) => string> = {
  paragraph: (text) => `<PP>${text}`,
  item: (text) => `<ITEMIZE><ITEM>${text}</ITEMIZE>`,
  numbered: (text) => `<ENUM><ITEM>${text}</ENUM>`,
  term: (text) => `<DESCRIP><DTAG>${text}<ITEM>x</DESCRIP>`,
  definition: (text) => `<DESCRIP><DTAG>x<ITEM>${text}</DESCRIP>`,
  note: (text) => `<EXAMPLE>${text}</EXAMPLE>`,
  afterNote: (text) => `<EXAMPLE>x</EXAMPLE>${text}`,
  code: (text) => `<CODE>${text}</CODE>`,
  laterCode: (text) => `<CODE>x\n\n  ${text}</CODE>`,
  afterCode: (text) => `<CODE>x</CODE>${text}`,
  inlineCode: (text) => `<CD>${text}</CD>`,
  styled: (text) => `<EM>${text}</EM>`,
  link: (text) => `<URL HREF="https://example.org/">${text}</URL>`,
  anchor: (text) => `<ADEF TAG="${text}">${text}</ADEF>`,
  afterMark: (text) => `x<INDEX KEY=x></INDEX>${text}`,
  key: (text) => `<INDEX KEY="${text}"></INDEX>x`,
  subkey: (text) => `<INDEX KEY=x><SUBINDEX KEY="${text}"></INDEX>x`,
  firstCell: (text) => `<TABLE><COL><TR><TD>${text}</TABLE>`,
  laterRow: (text) => `<TABLE LONG><COL PARBOX=20em><TR><TH>x<TR><TD>x<TR><TD>${text}</TABLE>`,
  afterTable: (text) => `<TABLE LONG><COL><TR><TD>x</TABLE>${text}`,
  caption: (text) => `<FLOAT LABEL="${text}"><CAPTION>${text}<CODE>x</CODE></FLOAT><PP>`,
  formula: (text) => `<DISPLAYMATH><MTEXT>${text}</MTEXT></DISPLAYMATH>`,
  equation: (text) => `<EQNARRAY><EQN>x<EQNREL/=/1<EQN><MTEXT>${text}</MTEXT></EQNARRAY>`,
  afterEquation: (text) => `<EQNARRAY><EQN>x<EQNREL/=/1</EQNARRAY>${text}`,
  pattern: (text) => `<REGEXP><GRAM.TERM NOINDEX>${text}</></REGEXP>`,
  production: (text) =>
    `<GRAMMAR><GRAM.PROD><GRAM.NONTERM NOINDEX>${text}</><GRAM.RHS><GRAM.LIT/x/</GRAMMAR>`,
  alternative: (text) =>
    `<GRAMMAR><GRAM.PROD><GRAM.NONTERM/e/<GRAM.RHS><GRAM.LIT/x/<GRAM.RHS><GRAM.KW>${text}</></GRAMMAR>`,
};
const SPECIFICATIONS: typeof PROSE = {
  prototype: (text) => `<PROTOTY>${text}<PP>x`,
  result: (text) => `<PROTOTY>f<EVALTO>${text}</PROTOTY>x`,
  afterPrototype: (text) => `<PROTOTY>f<PP>${text}`,
  description: (text) => `<PP>${text}`,
  group: (text) => `x<SPECBREAK TITLE="${text}"><SPEC><SHARING>A<EQU>B<COMMENT>x`,
};
const PARTS: typeof PROSE = {
  heading: (text) => `<SECTION><HEAD>${text}</HEAD></SECTION>`,
  unnumbered: (text) => `<SECTION NONUMBER><HEAD>${text}</HEAD></SECTION>`,
  afterHeading: (text) => `<SECTION><HEAD>x</HEAD><PP>${text}</SECTION>`,
};

describeWith(TEX, "TeX's keywords", () => {
  test('stay text, wherever they come first', () => {
    const property = fc.property(fc.infiniteStream(fc.constantFrom(...TAILS)), (tails) => {
      const texts: string[] = [];
      const filled = (places: typeof PROSE) =>
        Object.entries(places).flatMap(([name, put]) =>
          WORDS.map((word, at) => {
            texts.push(`${word}${tails.next().value}${name}${at}z`);
            return put(texts.at(-1));
          }),
        );
      const values = filled(SPECIFICATIONS).map(
        (comment, at) => `<SPEC><VAL>v${at}<TY>int<COMMENT>${comment}`,
      );
      const parts = [...filled(PARTS), structure('S', values.join('\n'))];
      const body = `<PP>${filled(PROSE).join('\n<PP>')}${parts.join('\n')}`;
      const project = new Workspace({
        'ML-Doc/a.mldoc': page('plus', `<SECTION><HEAD>minus</HEAD>${body}</SECTION>`),
      });
      expect(project.mldoc('build', '--format', 'pdf').stderr).not.toContain('error');
      const bare = (text: string) => text.replace(/[\s-]/g, '').toLowerCase();
      const book = bare(textOf(project, 'Hardcopy/manual.pdf'));
      expect(texts.filter((text) => !book.includes(bare(text)))).toEqual([]);
    });
    fc.assert(property, { ...fuzz(1), endOnFailure: true });
  });
});
