/** The elements of ML-Doc that differ in one word of the model, for reading and for printing. */
import type { NoteKind, ReferenceKind, Style } from './text';

export const STYLES: Readonly<Record<string, Style>> = {
  EM: 'emphasis',
  IT: 'italic',
  BF: 'bold',
  TT: 'typewriter',
  ARG: 'argument',
  KW: 'keyword',
};

export const REFERENCES: Readonly<Record<string, ReferenceKind>> = {
  SIGREF: 'signature',
  STRREF: 'structure',
  FCTREF: 'functor',
  FCTARGREF: 'functor-argument',
  TYREF: 'type',
  CONREF: 'constructor',
  EXNREF: 'exception',
  VALREF: 'value',
};

export const NOTES: Readonly<Record<string, NoteKind>> = {
  EXAMPLE: 'example',
  QUESTION: 'question',
  IMPLNOTE: 'implementation',
  RATIONALE: 'rationale',
  SYSNOTE: 'system',
  DEPRECATED: 'deprecated',
  SINCE: 'since',
};

/** Empty for the styles that only Markdown has. */
export function elementFor<Word>(table: Readonly<Record<string, Word>>, word: Word): string {
  return Object.keys(table).find((name) => table[name] === word) ?? '';
}
