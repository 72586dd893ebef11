/** The library's types. They are promises to its users, so they share nothing with the model. */
import type { Problem } from '../diagnostics/problem';

export interface Outcome {
  /** No problem is an error. */
  readonly ok: boolean;
  readonly problems: readonly Problem[];
}

/** A module, a member of one, or a section. */
export interface Entry {
  readonly kind:
    | 'signature'
    | 'structure'
    | 'functor'
    | 'type'
    | 'constructor'
    | 'exception'
    | 'value'
    | 'section';
  /** `enqueue`, or a section's heading. */
  readonly name: string;
  /** `Fifo.enqueue`. */
  readonly qualifiedName: string;
  /** A value's SML type, a type's specification, or the name of a module's signature. */
  readonly type?: string;
  /** The first sentence of its description, as plain text. */
  readonly summary?: string;
  /** From the top of the site. */
  readonly url: string;
}

export interface ReadOptions {
  /** Read this in place of the file, which then need not exist: an editor's unsaved text. */
  readonly text?: string;
}

/** One source. After an error it has no title and no entries. */
export interface Source extends Outcome {
  readonly title?: string;
  readonly entries: readonly Entry[];
}

export interface LoadOptions {
  /** The settings file, in place of `Config.cfg`. A relative path starts in the project. */
  readonly config?: string;
  /** A list of the sources, as `mldoc build --files` takes. A relative path starts in the project. */
  readonly files?: string;
  /** The folder of all outputs. By default it is the project's or, for SML, `_mldoc` in that. */
  readonly out?: string;
  /** Take the modules that the SML does not export too. */
  readonly private?: boolean;
  /** The values of `$(NAME)` in `.mlb` files, and of CM's anchors. */
  readonly pathVariables?: Readonly<Record<string, string>>;
  /** Where descriptions stand in SML. By default that is detected in each file. */
  readonly comments?: 'after' | 'before' | 'sigdoc' | 'marked';
}

export type Format = 'html' | 'latex' | 'proof' | 'pdf' | 'sigs' | 'man' | 'json' | 'markdown';

export interface BuildOptions {
  /** `['html']` by default. */
  readonly formats?: readonly Format[];
  /** Use the default theme in place of the project's templates. */
  readonly theme?: 'default';
}

export interface BuildResult extends Outcome {
  /** How many pages were built. */
  readonly pages: number;
  /** The outputs that are new or have changed. */
  readonly changed: readonly string[];
}

/** A project's settings and the names of its sources, as they were when it was loaded. */
export interface Project extends Outcome {
  readonly folder: string;
  readonly sources: readonly string[];
  /** Finds the problems that `build` would, and writes nothing. */
  check(options?: BuildOptions): Promise<Outcome>;
  /** Does what `mldoc build` does. */
  build(options?: BuildOptions): Promise<BuildResult>;
  /** The best matches by name, type or words, as `mldoc search` ranks them; 20 by default, all for 0. */
  search(query: string, options?: { readonly limit?: number }): Entry[];
}
