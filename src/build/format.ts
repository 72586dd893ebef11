/** What an output format gives the build. Each file in `formats/` exports one as `format`. */
import type { Place, Report } from '../diagnostics/diagnostic';
import type { Manual } from '../manual/manual';
import type { Document } from '../model/document';
import type { Project } from '../project/project';
import type { Tool } from '../project/settings/schema';
import type { Settings } from '../project/settings/settings';
import type { Edition } from '../project/sources';
import type { Content } from '../files/write';

/** Its writers run in this order. One that two formats share runs once. */
export type Format = readonly Writer[];

/** The work of one classic command. It returns files, and its caller writes them. */
export interface Writer {
  /** The group of its settings. */
  readonly tool: Tool;
  /** Whose sources and master info it takes. `all` is every source, and has no master file. */
  readonly edition: Edition | 'all';
  /** It has no use for the pages of a library's dependencies. */
  readonly ownOnly?: true;
  /** Its site-wide files take long, and need none of its pages: a second thread may make them. */
  readonly isSeparable?: true;
  /** Reads what all its pages share, such as a template. Gives nothing after an error. */
  readonly start: (job: Job, report: Report) => Writing | undefined | Promise<Writing | undefined>;
}

export interface Job {
  readonly project: Project;
  /** The tool's settings, with the command line's in place of the file's. */
  readonly settings: Settings;
  readonly manual: Manual;
  /** `default` overrides the project's templates. */
  readonly theme?: 'default';
  /** For site-wide files. Gives nothing unless only descriptions differ from an earlier build's. */
  readonly rewording?: () => Rewording | undefined;
}

export interface Rewording {
  /** The paths of the pages that may differ. */
  readonly pages: ReadonlySet<string>;
  /** That of a page or a module is among what differs. */
  readonly hasNewSummary: boolean;
  /** What the earlier build wrote to a file, if it is still there. */
  readonly earlier: (file: string) => Buffer | undefined;
}

export interface Writing {
  /** The paths of site-wide files, from any writer, that no source's output may take. */
  readonly reserved?: readonly string[];
  /** The outputs of one source. If it reports an error, none is written. */
  readonly document?: (document: Document, report: Report) => readonly Output[];
  /**
   * The outputs of the whole edition, asked for after the documents'. `complete` is false if an
   * error kept a source from `document`. If it reports an error, none is written.
   */
  readonly shared?: (report: Report, complete: boolean) => readonly Output[];
  /** Runs when everything is on disk, unless a source had an error. `mldoc check` never runs it. */
  readonly finish?: (report: Report) => readonly Output[] | Promise<readonly Output[]>;
}

export interface Output {
  /** Below the tool's output folder, with `/`. One that leaves that folder is refused. */
  readonly path: string;
  readonly content: Content;
  /** What chose the path, if not the source's name: the place to blame for a bad one. */
  readonly namedAt?: Place;
  /** A figure or a style sheet, which is no target of make's: while unchanged, it keeps its date. */
  readonly asset?: boolean;
}
