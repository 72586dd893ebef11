/** How a workspace and its pass spare themselves the work of an earlier process. See `cache/`. */
import type { Unit } from '../manual/unit';
import type { Document } from '../model/document';
import type { Report } from '../diagnostics/diagnostic';
import type { Card } from '../read/sml/card';
import type { Rewording } from './format';
import type { KnownPage, ListedSource, LonePage } from './listing';

export type PageOutput = readonly [task: string, file: string, isAsset: boolean];

export interface Memory {
  /** The unit of a source that need not be read. Its problems are reported again. */
  recall(source: ListedSource): Unit | undefined;
  /** Sees what has been read, and gives the unit to use. */
  learn(source: ListedSource, document: Document, unit: Unit): Unit;
  /** `recall` and `learn` for a page that is made alone. */
  recallPage(page: LonePage): { unit: Unit; card: Card } | undefined;
  learnPage(page: LonePage, card: Card, unit: Unit): Unit;
  /** Sees such a page again when it has its `code`. */
  placed(page: LonePage): void;
  /** The outputs of a page that need not be written, with their digests. Its problems are reported again. */
  kept(page: KnownPage): readonly (readonly [PageOutput, digest: string])[] | undefined;
  made(page: KnownPage, outputs: readonly PageOutput[]): void;
  rewording(): Rewording | undefined;
  /** Hears of each output as it is written. One that is not in the record has no digest. */
  readonly onWrite: (file: string, digest: string | undefined) => void;
  /** For the problems of writing files, which a later build would not have again. */
  readonly reportOnce: Report;
}
