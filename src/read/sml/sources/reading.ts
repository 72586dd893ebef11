/** What the readers of `.mlb` and `.cm` files share while one plan is made. */
import type { Report } from '../../../diagnostics/diagnostic';
import type { Span } from '../../../diagnostics/source';
import { firstFile } from '../../../files/access';
import { realPath } from '../../../files/paths';
import { type NamedFile, readText } from '../../../files/read';
import type { Group } from '../../../syntax/groups/plan';
import { parseProgram } from '../../../syntax/sml/parse-program';
import type { Program } from '../../../syntax/sml/syntax';
import { missingMember } from '../messages';
import type { Symbols } from './symbols';
import type { IsBasisName } from './names';
import { PathVariables } from './path-variables';

export interface PlanOptions {
  /** They win over those of any file, and bind CM's anchors too. */
  readonly pathVariables?: ReadonlyMap<string, string>;
  /** Files that are not to be read, by their paths as messages show them. */
  readonly exclude?: (file: string) => boolean;
  readonly isBasisName?: IsBasisName;
}

/** A build file to be read, with what it inherits from the one that includes it. */
export interface Request {
  readonly file: string;
  readonly namedAt?: Span;
  readonly isCm: boolean;
  readonly foreign: boolean;
  /** The folder of the build file that the user named. */
  readonly top: string;
  /** Those that CM's `bind` gave. One that is bound to what we cannot see has no folder. */
  readonly anchors?: ReadonlyMap<string, string | undefined>;
}

export interface Loaded {
  readonly group: Group;
  /** Only of a CM description. */
  readonly cm?: { readonly kind: 'library' | 'group'; readonly exports: Symbols };
}

/**
 * A reader yields each build file that it needs, and is resumed with it, so that a chain of any
 * length takes no stack.
 */
export type Loading<T> = Generator<Request, T, Loaded | undefined>;

export class Reading {
  readonly variables: PathVariables;
  private readonly programs = new Map<string, Program | undefined>();

  constructor(
    private readonly options: PlanOptions,
    readonly report: Report,
  ) {
    this.variables = new PathVariables(options.pathVariables, report);
  }

  readonly isBasisName: IsBasisName = (namespace, name) =>
    this.options.isBasisName?.(namespace, name) ?? false;

  isExcluded(file: string): boolean {
    return this.options.exclude?.(file) ?? false;
  }

  /** The file that a path in a build file means, unless it is missing or excluded. */
  locate(paths: readonly string[], namedAt: Span): string | undefined {
    const found = firstFile(paths);
    const file = found ?? paths[0] ?? '';
    if (this.isExcluded(file)) return undefined;
    if (found === undefined) this.report(missingMember(namedAt, file));
    return found;
  }

  /** Parsed once, however often it is named. */
  program(named: NamedFile): Program | undefined {
    const real = realPath(named.file);
    if (!this.programs.has(real)) {
      const source = readText(named, this.report);
      this.programs.set(real, source && parseProgram(source, this.report));
    }
    return this.programs.get(real);
  }
}
