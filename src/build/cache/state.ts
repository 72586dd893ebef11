/** What one build leaves for the next. It is stored as JSON. */
import path from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { statusOf } from '../../files/paths';
import { CACHE_FILE } from '../../files/record';
import type { Card } from '../../read/sml/card';
import type { Work } from '../dependencies';
import type { PageOutput } from '../memory';
import { readSealed, writeSealed } from './sealed';

/** Answers, by the kind of look, a blank and its subject. */
export type Facts = Record<string, string>;

export interface State {
  /** What the build was asked to do, and by which ML-Doc. */
  readonly key: string;
  /** The digest of the record of what has been written. */
  readonly record: string;
  /** Of the names that every page sees. */
  readonly view: string;
  readonly built: number;
  /** For the reading of each source and the writing of each page. `start` has those of all other work. */
  readonly facts: Partial<Record<Work, Facts>>;
  /** In the order in which they were met. */
  readonly problems: readonly (readonly [Work, Diagnostic])[];
  /** Work that met the problems of something shared, which only the first to need it does. */
  readonly firsts: readonly Work[];
  readonly pages: readonly (readonly [path: string, PageState])[];
  readonly outputs: readonly (readonly [file: string, digest: string, stamp: string])[];
}

export interface PageState {
  /** Its part of the view. */
  readonly view: string;
  /** The fingerprint of a document that has no file to itself. */
  readonly document?: string;
  /** Those of a page that is made alone, with the fingerprint of its `code`. */
  readonly card?: Card;
  readonly stamp?: string;
  readonly code?: string;
  readonly outputs?: readonly PageOutput[];
}

interface Stored extends Omit<State, 'problems'> {
  /** JSON, with a number for each source. */
  readonly problems: string;
  readonly sources: readonly Source[];
}

/** Gives nothing unless it is whole, and of the same build. `time` is when it was saved. */
export function loadState(root: string, key: string): (State & { time: number }) | undefined {
  const file = path.join(root, CACHE_FILE);
  const [status, json] = [statusOf(file), readSealed(file, key)];
  if (!status || !json) return undefined;
  const stored = JSON.parse(json.toString()) as Stored;
  const problems = JSON.parse(stored.problems, (name, value: unknown) =>
    name === 'source' ? stored.sources[value as number] : value,
  ) as State['problems'];
  return { ...stored, problems, time: status.mtimeMs };
}

export function saveState(root: string, state: State): void {
  const numbers = new Map<Source, number>();
  writeSealed(path.join(root, CACHE_FILE), state.key, () => {
    const problems = JSON.stringify(state.problems, (name, value: unknown) => {
      if (name !== 'source') return value;
      if (!numbers.has(value as Source)) numbers.set(value as Source, numbers.size);
      return numbers.get(value as Source);
    });
    const sources = [...numbers.keys()].map(({ name, text }) => ({ name, text }));
    return Buffer.from(JSON.stringify({ ...state, problems, sources } satisfies Stored));
  });
}
