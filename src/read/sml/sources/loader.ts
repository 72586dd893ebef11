/** What the readers of `.mlb` and `.cm` files share while one plan is made. */
import path from 'node:path';
import type { Report } from '../../../diagnostics/diagnostic';
import type { Span } from '../../../diagnostics/source';
import { firstFile } from '../../../files/access';
import { realPath } from '../../../files/paths';
import { type NamedFile, readOptional, readText } from '../../../files/read';
import type { Group } from '../../../syntax/groups/plan';
import { parseProgram } from '../../../syntax/sml/parse-program';
import { leavesOf, type Program } from '../../../syntax/sml/syntax';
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
export interface BuildFile {
  readonly file: string;
  readonly namedAt?: Span;
  readonly isCm: boolean;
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
export type Loading<T> = Generator<BuildFile, T, Loaded | undefined>;

export class Loader {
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

  /** In Moscow ML, `Name.sml` beside the unit `Name.sig` may hold just the body of the structure `Name`. */
  private asUnit(program: Program): Program {
    const { source, declarations } = program;
    if (
      !source.name.endsWith('.sml') ||
      leavesOf(declarations).some(({ kind }) => kind === 'signature' || kind === 'functor')
    )
      return program;
    const text = path.basename(source.name, '.sml');
    const declaresIt = declarations.some(
      (dec) => dec.kind === 'structure' && dec.name.text === text,
    );
    if (declaresIt) return program;
    // A file that is no unit is no concern of this one's, so its faults are not reported here.
    const beside = readOptional(source.name.replace(/sml$/, 'sig'), () => {});
    if (!beside || !parseProgram(beside, () => {}).isUnit) return program;
    const whole = { start: declarations[0]?.start ?? 0, end: source.text.length };
    const name = { text, start: whole.start, end: whole.start };
    const signature = { kind: 'named', name, wheres: [], ...whole } as const;
    const struct = { kind: 'struct', declarations, ...whole } as const;
    const body = { kind: 'ascribed', signature, opaque: true, body: struct, ...whole } as const;
    return { ...program, declarations: [{ kind: 'structure', name, body, ...whole }] };
  }

  /** Parsed once, however often it is named. */
  program(named: NamedFile): Program | undefined {
    const real = realPath(named.file);
    if (!this.programs.has(real)) {
      const source = readText(named, this.report);
      this.programs.set(real, source && this.asUnit(parseProgram(source, this.report)));
    }
    return this.programs.get(real);
  }
}
