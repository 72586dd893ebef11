/** The sources that a workspace is given, and the pages that it finds in them. */
import type { Report } from '../diagnostics/diagnostic';
import type { Unit } from '../manual/unit';
import type { Code, Document } from '../model/document';
import type { SmlOptions } from '../project/library';
import type { Project } from '../project/project';
import type { SourceFile } from '../project/sources';
import type { Card } from '../read/sml/card';

/** What the user asks for, on the command line or through the library. */
export interface Request {
  /** A project's folder; or folders, build files, SML files, guides and `.mldoc` sources. */
  readonly given: readonly string[];
  /** Says where `config` or `files` is, once the project's folder is known. */
  readonly locate: (root: string, file: string) => string;
  readonly config?: string;
  /** A list of the `.mldoc` sources. */
  readonly files?: string;
  /** The folder for all outputs. */
  readonly out?: string;
  /** Where a library's folder of outputs goes if there is no `out`. By default, in the project. */
  readonly here?: string;
  readonly sml: SmlOptions;
}

/** A library's page, which is made alone. That looks at no file, and its problems are on its card. */
export interface LonePage extends Pick<Document, 'path' | 'source' | 'package'> {
  make(): { document: Document; card: Card };
  /** While this stays the same for the card of an earlier `make`, another would give the same. */
  stampOf(card: Card): string;
  /** Known once all the cards are. It is for the document. */
  readonly code?: Code;
}

/** A source of many pages, read as far as it must be to know them. */
export interface Reading {
  readonly pages: readonly LonePage[];
  /**
   * Takes their cards, by path. Reports their problems, makes the pages that depend on them all, such
   * as the front page, and gives every page in order. It gives nothing after an error.
   */
  finish(cards: ReadonlyMap<string, Card>): readonly (Document | LonePage)[] | undefined;
}

/** What is read as a whole. Its `path` is unique, and names the one page of a `.mldoc` file. */
export interface ListedSource extends SourceFile {
  /** Reads a source of another kind, which may have many files and give many pages. */
  readonly read?: (report: Report) => Reading;
  /** Only of a library: the build files, SML files and folders that it is read from. */
  readonly named?: readonly string[];
  /** All that `read` goes by, besides the project and files. If it changes, no earlier work is kept. */
  readonly choices?: unknown;
}

export interface Listing {
  readonly project: Project;
  readonly sources: readonly ListedSource[];
  /** Some sources may be missing, so no output is taken for that of one that has gone. */
  readonly isPartial: boolean;
}

export interface KnownPage {
  readonly path: string;
  readonly source: ListedSource;
  /** What other pages see of it. While its source has an error, that is from an earlier reading. */
  readonly unit?: Unit;
  /** Gives its document again, unless that has a file to itself. */
  readonly make?: () => Document;
  /** Its source has an error, so it keeps its earlier outputs. */
  readonly hasFailed?: boolean;
}
