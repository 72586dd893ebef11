/** The one place where text becomes roff. What comes out is ASCII, and can start no request. */
import { TabStops, terminalWidth, WIDE } from '../../base/columns';

export interface Face {
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** Code, which readers copy: its `-` must not become a typographer's hyphen. */
  readonly literal?: boolean;
  /** A grammar, whose keywords are bold like its literals. */
  readonly grammar?: boolean;
}

/** Text in one face. */
export interface TextRun extends Face {
  readonly text: string;
}

function accented(accent: string, letters: string): [string, string][] {
  return [...letters].map((letter) => [letter, `\\(${accent}${letter.normalize('NFD').charAt(0)}`]);
}

/** Formatters would curl the quotes and shrink the accents that SML uses as signs. */
const ESCAPES: ReadonlyMap<string, string> = new Map([
  ['\\', '\\e'],
  ["'", '\\(aq'],
  ['"', '\\(dq'],
  ['`', '\\(ga'],
  ['^', '\\(ha'],
  ['~', '\\(ti'],
  ['\u00a0', '\\~'],
  ['\u00ad', ''],
  ['\u200b', '\\:'],
  // `whatis` shows a character by its name, but would spell out its number.
  ['“', '\\(lq'],
  ['”', '\\(rq'],
  ['‘', '\\(oq'],
  ['’', '\\(cq'],
  ['–', '\\(en'],
  ['—', '\\(em'],
  ...accented("'", 'áéíóúýÁÉÍÓÚÝ'),
  ...accented('`', 'àèìòùÀÈÌÒÙ'),
  ...accented('^', 'âêîôûÂÊÎÔÛ'),
  ...accented(':', 'äëïöüÿÄËÏÖÜ'),
  ...accented('~', 'ãñõÃÑÕ'),
  ...accented(',', 'çÇ'),
  ...accented('o', 'åÅ'),
]);

/** A place where a line may break, which shows as nothing. */
export const BREAK_POINT = '\u200b';

function escapeCharacter(character: string): string {
  const known = ESCAPES.get(character);
  if (known !== undefined) return known;
  if (/[\t-\r\u2028\u2029]/.test(character)) return ' ';
  if (/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u.test(character)) return '\\[uFFFD]';
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0'); // East Asian text has no spaces to break a line at.
  return `\\[u${code}]${WIDE.test(character) ? '\\:' : ''}`;
}

function escape({ text, literal }: TextRun): string {
  const escaped = text.replace(/[\\'"`^~]|[^ -~]/gu, escapeCharacter);
  return literal ? escaped.replaceAll('-', '\\-') : escaped;
}

function fontOf({ bold, italic }: Face): string {
  if (bold) return italic ? '\\f(BI' : '\\fB';
  return italic ? '\\fI' : '\\fR';
}

/** One line of text, with its spaces as they are. It starts and ends in the roman font. */
export function textLine(runs: readonly TextRun[]): string {
  const roman = fontOf({});
  let font = roman;
  let line = '';
  for (const run of runs) {
    const text = escape(run);
    if (text.trim() && fontOf(run) !== font) {
      font = fontOf(run);
      line += font;
    }
    line += text;
  }
  line = line.trimEnd() + (font === roman ? '' : roman);
  // A leading dot starts a request; `T}`, `_` and `=` mean something to tbl.
  return /^(?:[._= ]|T[{}]|$)/.test(line) ? `\\&${line}` : line;
}

/** The runs as prose: single spaces between words, and none at either end. */
export function squeeze(runs: readonly TextRun[]): TextRun[] {
  const squeezed: TextRun[] = [];
  let spaceIsDue = false;
  for (const run of runs) {
    const spaced = run.text.replace(/[ \t-\r]+/g, ' ');
    const text = spaced.replace(/^ | $/g, '');
    spaceIsDue ||= spaced.startsWith(' ');
    if (!text) continue;
    if (spaceIsDue && squeezed.length > 0) squeezed.push({ text: ' ' });
    squeezed.push({ ...run, text });
    spaceIsDue = spaced.endsWith(' ');
  }
  return squeezed;
}

/** The lines of an author's code, with tabs expanded to every eighth column. */
export function splitLines(runs: readonly TextRun[]): TextRun[][] {
  const tabs = new TabStops(terminalWidth);
  const lines: TextRun[][] = [[]];
  for (const run of runs) {
    for (const [at, text] of tabs.expand(run.text).split('\n').entries()) {
      if (at > 0) lines.push([]);
      lines.at(-1)?.push({ ...run, text });
    }
  }
  return lines;
}

/** Plain text as one argument of a macro. */
export function argument(text: string): string {
  return `"${escape({ text: plainText(squeeze([{ text }])) })}"`;
}

/** The title line, and then no hyphens in names and no stretched spaces. */
export function preamble(fields: readonly string[]): string[] {
  // Later groffs reset both at each paragraph, from AD and HY.
  return [`.TH ${fields.map(argument).join(' ')}`, '.ds AD l', '.nr HY 0', '.ad l', '.nh'];
}

export function plainText(runs: readonly TextRun[]): string {
  return runs.map((run) => run.text).join('');
}

/** How many columns of a terminal the runs take. */
export function widthOf(runs: readonly TextRun[]): number {
  return terminalWidth(plainText(runs));
}

export function spaces(count: number): TextRun {
  return { text: ' '.repeat(Math.max(count, 0)) };
}

export function between(open: string, runs: readonly TextRun[], close: string): TextRun[] {
  return [{ text: open }, ...runs, { text: close }];
}

/** The items in a row, with a separator between each two. */
export function joinRuns(items: readonly (readonly TextRun[])[], separator: string): TextRun[] {
  return items.flatMap((item, index) => (index === 0 ? item : [{ text: separator }, ...item]));
}
