/** Running text in the faces of a man page: bold for what is typed, italic for what varies. */
import type { Inline, TokenRole } from '../../page/page';
import { formulaRuns } from './math';
import { between, BREAK_POINT, type Face, plainText, type TextRun, squeeze } from './roff';

type Styled = Extract<Inline, { kind: 'styled' }>;

/** SML's keywords stay plain, so that the eye finds the names in a specification. */
function tokenRuns(role: TokenRole, text: string, face: Face): TextRun[] {
  switch (role) {
    case 'defined-name':
      return [{ ...face, text, bold: true }];
    case 'nonterminal':
    case 'comment':
      return [{ ...face, text, bold: false, italic: true }];
    case 'literal': {
      // A pipe or a plain terminal shows no bold, so a grammar's own signs need quotes as literals.
      const run = { ...face, text, bold: true };
      return /[|*+?()[\]{} ]/.test(text) ? between('‘', [run], '’') : [run];
    }
    case 'terminal':
    case 'meta':
      return [{ ...face, text, bold: false }];
    case 'keyword':
      return [{ ...face, text, bold: face.bold || face.grammar }];
    case 'type-variable':
    case 'string':
    case 'number':
      return [{ ...face, text }];
  }
}

function scriptRuns(mark: string, runs: readonly TextRun[]): TextRun[] {
  const isWord = /^[\p{L}\p{N}]*$/u.test(plainText(runs));
  return isWord ? [{ text: mark }, ...runs] : between(`${mark}(`, runs, ')');
}

function styledRuns({ style, content }: Styled, face: Face): TextRun[] {
  switch (style) {
    case 'emphasis':
      return inlineRuns(content, { ...face, italic: !face.italic });
    case 'italic':
      return inlineRuns(content, { ...face, italic: true });
    case 'bold':
      return inlineRuns(content, { ...face, bold: true });
    case 'typewriter':
    case 'keyword':
      return inlineRuns(content, { ...face, bold: true, literal: true });
    case 'argument':
      return inlineRuns(content, { italic: true, literal: true });
    case 'struck':
      return between('[', inlineRuns(content, face), ']');
    case 'subscript':
      return scriptRuns('_', inlineRuns(content, face));
    case 'superscript':
      return scriptRuns('^', inlineRuns(content, face));
  }
}

/** A web address, which may be too long for a line. */
function addressRun(url: string): TextRun {
  return { text: url.replace(/[/?&#]+(?=.)|[^/?&#]{30}/gu, `$&${BREAK_POINT}`), literal: true };
}

function runsOf(inline: Inline, face: Face): TextRun[] {
  switch (inline.kind) {
    case 'text':
      return [{ ...face, text: inline.text }];
    case 'token':
      return tokenRuns(inline.role, inline.text, face);
    case 'styled':
      return styledRuns(inline, face);
    case 'code':
      // Within a display of code, more code is nothing to set apart.
      return inlineRuns(inline.content, face.literal ? face : { ...face, ...CODE });
    case 'pattern':
      return inlineRuns(inline.content, GRAMMAR);
    case 'math':
      return formulaRuns(inline.formula);
    case 'link': {
      const runs = inlineRuns(inline.content, face);
      if (!inline.spelledOut || inline.link.kind !== 'external') return runs;
      const address = addressRun(inline.link.url);
      if (['', inline.link.url].includes(plainText(runs).trim())) return [address];
      return [...runs, ...between(' <', [address], '>')];
    }
    case 'cross-reference': {
      const runs = inlineRuns(inline.content, face);
      return inline.to === 'section' ? between('“', runs, '”') : runs;
    }
    case 'citation':
      return [{ ...face, text: `[${inline.keys.join(', ')}]` }];
    case 'picture':
      return [{ ...face, text: inline.description }];
    case 'line-break':
      return [{ ...face, text: ' ' }];
    case 'anchor':
    case 'index':
      return [];
  }
}

/** Code in running text. */
export const CODE: Face = { bold: true, literal: true };
/** Code on lines of its own. */
export const DISPLAY: Face = { literal: true };
export const GRAMMAR: Face = { literal: true, grammar: true };

export function inlineRuns(content: readonly Inline[], face: Face = {}): TextRun[] {
  return content.flatMap((inline) => runsOf(inline, face));
}

export function textOf(content: readonly Inline[]): string {
  return plainText(squeeze(inlineRuns(content)));
}
