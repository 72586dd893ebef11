import type { Span } from '../diagnostics/source';
import { sdataCharacters } from './entities';

/** An identifier or a title, which info files and anchors spell with its entities kept. */
export interface Name {
  /** As readers see it: `<<`. */
  readonly text: string;
  /** As an info file has it: `\|@LT\|\|@LT\|`. */
  readonly spelling: string;
  readonly span: Span;
}

/** A name that was written with no entity. */
export function plainName(text: string, span: Span): Name {
  return { text, spelling: spellText(text), span };
}

const SIGNS: Readonly<Record<string, string>> = { '<': '@LT', '>': '@GT', '&': '@AMP' };

/** An identifier of SML as ML-Doc writes it, so that its anchors are the same by every route. */
export function spellIdentifier(text: string): string {
  return spellText(text).replace(/[<>&]/g, (sign) => spellSdata(SIGNS[sign] ?? sign));
}

export function smlName(text: string, span: Span): Name {
  return { text, spelling: spellIdentifier(text), span };
}

export function spellText(text: string): string {
  return text.includes('\\') ? text.replaceAll('\\', '\\\\') : text;
}

export function spellSdata(text: string): string {
  return `\\|${spellText(text)}\\|`;
}

/** The text that a spelling stands for. */
export function unspell(spelling: string): string {
  if (!spelling.includes('\\')) return spelling;
  return spelling.replace(/\\\\|\\\|((?:[^\\]|\\\\)*)\\\|/g, (_, sdata: string | undefined) =>
    sdata === undefined ? '\\' : sdataCharacters(sdata.replaceAll('\\\\', '\\')),
  );
}

const ALPHANUMERIC = /^[A-Za-z][\w'{}]*$/;
const SYMBOLIC = /^[!%&$#+\-/:<=>?@\\~`^|*]+$/;

/** Whether this is one SML identifier, or the name of a family such as `Int{N}`. */
export function isIdentifier(text: string): boolean {
  return ALPHANUMERIC.test(text) || SYMBOLIC.test(text);
}
