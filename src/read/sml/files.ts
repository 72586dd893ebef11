/** The files of a library by number, and what tells a later run that work on them still holds. */
import type { Source, Span } from '../../diagnostics/source';
import { digestOf } from '../../files/record';
import { type Group, leaves } from '../../syntax/groups/plan';
import {
  ascriptionOf,
  type Dec,
  type Extent,
  innermost,
  leavesOf,
  type Program,
} from '../../syntax/sml/syntax';

export type At = readonly [file: number, start: number, end: number];

/** The value declarations behind a signature, which `statics/` never reads. */
function sealedIn(declarations: readonly Dec[], isSealed: boolean): Extent[] {
  return leavesOf(declarations).flatMap((dec) => {
    if (dec.kind === 'values') return isSealed ? dec : [];
    if (dec.kind !== 'structure' && dec.kind !== 'functor') return [];
    const body = innermost(dec.body);
    const hasSignature = ascriptionOf(dec.body) !== undefined;
    return body.kind === 'struct' ? sealedIn(body.declarations, isSealed || hasSignature) : [];
  });
}

/** All that its meaning depends on. Layout counts only in a file that has an error. */
function codeOf({ source, comments, declarations, dialect, isUnit }: Program): unknown[] {
  const left = [...comments, ...sealedIn(declarations, false)].sort((a, b) => a.start - b.start);
  let [code, done] = ['', 0];
  for (const extent of left) {
    if (extent.start < done) continue;
    code += source.text.slice(done, extent.start) + ('bindings' in extent ? ' val ' : ' ');
    done = extent.end;
  }
  const words = (code + source.text.slice(done)).replace(/\s{2,}|\n/g, ' ').trim();
  // A Moscow ML unit is a structure that its text does not declare.
  return [source.name, dialect, isUnit, declarations[0]?.kind, digestOf(words)];
}

export class Files {
  /** For each SML file, the build file that names it. */
  readonly buildFiles = new Map<Source, string>();
  private readonly groups: Set<Group>;
  private readonly sources: Source[];
  private readonly numbers: Map<Source, number>;
  private readonly digests: string[] = [];
  private code?: string;

  /** `nowhere` stands for whatever is in no file of the library. */
  constructor(
    plan: Group,
    private readonly nowhere: Source,
  ) {
    const sources = new Set([nowhere]);
    this.groups = new Set([plan]);
    for (const { file, steps } of this.groups)
      for (const step of leaves(steps)) {
        if (step.kind === 'group') this.groups.add(step.group);
        else if (step.kind === 'export')
          for (const { span } of step.bindings) sources.add(span.source);
        else if ('span' in step) sources.add(step.span.source);
        else if (step.kind === 'file' && !this.buildFiles.has(step.program.source)) {
          sources.add(step.program.source);
          this.buildFiles.set(step.program.source, file);
        }
      }
    this.sources = [...sources];
    this.numbers = new Map(this.sources.map((source, at) => [source, at]));
  }

  numberOf(source: Source): number {
    return this.numbers.get(source) ?? 0;
  }

  source(number: number): Source {
    return this.sources[number] ?? this.nowhere;
  }

  at({ source, start, end }: Span): At {
    return [this.numberOf(source), start, end];
  }

  span([file, start, end]: At): Span {
    return { source: this.source(file), start, end };
  }

  /** Stays the same while the code of the whole library does, and every character of some files. */
  stampOf(files: readonly number[]): string {
    const texts = files.map((file) => (this.digests[file] ??= digestOf(this.source(file).text)));
    return digestOf((this.code ??= this.codeDigest()) + texts.join());
  }

  private codeDigest(): string {
    const groups = new Map([...this.groups].map((group, at) => [group, at]));
    const plan = JSON.stringify([...this.groups], (key, value: unknown) => {
      if (key === 'program') return codeOf(value as Program);
      if (key === 'span') return this.numberOf((value as Span).source);
      return key === 'group' ? groups.get(value as Group) : value;
    });
    return digestOf(plan);
  }
}
