/** The modules of many files, with one of each name. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import {
  type Ascription,
  ascriptionOf,
  innermost,
  type ModuleDec,
  type SigExp,
} from '../../syntax/sml/syntax';
import { signatureOf, signaturesIn, type SmlFile, type SmlModule } from './file';
import { repeatedModule } from './messages';
import { Scope } from './scope';

export function keyOf({ dec }: SmlModule): string {
  return `${dec.kind} ${dec.name.text}`;
}

export function placeOf({ dec, file }: SmlModule): Span {
  return { source: file.source, start: dec.name.start, end: dec.name.end };
}

/** A signature, and the module in whose words it is written. */
interface Match extends Ascription {
  readonly writer: SmlModule;
}

/** Ends the search through structures that are defined as one another. */
const MOST_ALIASES = 32;

export class Library {
  /** The modules to document, in the order of their files. */
  readonly modules: readonly SmlModule[];
  /** Those that lost their name to a module of another file. */
  readonly repeats = new Set<SmlModule>();
  readonly scope = new Scope((kind, name) => {
    const module = this.byKey.get(`${kind} ${name}`);
    return module && (this.matchOf(module)?.signature ?? true);
  });
  private readonly byKey = new Map<string, SmlModule>();
  private readonly byFile = new Map<SmlFile, Map<string, SmlModule>>();

  constructor(all: readonly SmlModule[], exported: ReadonlySet<SmlModule>, report: Report) {
    for (const module of all) this.enter(module);
    const current = all.filter(
      (module) => this.byFile.get(module.file)?.get(keyOf(module)) === module,
    );
    const rank = (module: SmlModule): number =>
      (exported.has(module) ? 2 : 0) + (signatureOf(module.dec) ? 1 : 0);
    for (const module of current) {
      const rival = this.byKey.get(keyOf(module));
      if (!rival || rank(module) > rank(rival)) this.byKey.set(keyOf(module), module);
    }
    const shown = this.withSignatures(current.filter((module) => exported.has(module)));
    this.modules = current.filter((module) => shown.has(module));
    for (const module of this.modules) {
      const first = this.byKey.get(keyOf(module));
      if (!first || first === module) continue;
      this.repeats.add(module);
      report(
        repeatedModule(placeOf(module), placeOf(first), module.dec.kind, module.dec.name.text),
      );
    }
  }

  /** Within a file, a module takes the place of an earlier one of its name, and its comments. */
  private enter(module: SmlModule): void {
    const own = this.byFile.get(module.file) ?? new Map<string, SmlModule>();
    const earlier = own.get(keyOf(module));
    if (earlier && !earlier.hidden && module.hidden) return;
    if (earlier && module.above.length === 0)
      for (const remark of earlier.above) module.above.push(remark);
    const start = earlier && signatureOf(earlier.dec)?.start;
    if (earlier && signaturesIn(module.dec).some((each) => each.start === start))
      for (const remark of earlier.entries.toReversed()) module.entries.unshift(remark);
    this.byFile.set(module.file, own.set(keyOf(module), module));
  }

  /** An exported module cannot be read without the signatures that it names. */
  private withSignatures(exported: readonly SmlModule[]): Set<SmlModule> {
    const shown = new Set(exported);
    for (const module of shown) {
      const match = this.matchOf(module);
      const signatures: SigExp[] = [
        ...signaturesIn(module.dec),
        ...(match ? [match.signature] : []),
      ];
      for (const signature of signatures) {
        const found =
          signature.kind === 'named' && this.find('signature', signature.name.text, module.file);
        if (found) shown.add(found);
      }
    }
    return shown;
  }

  /** The module that a name means in a file. */
  find(kind: ModuleDec['kind'], name: string, file: SmlFile): SmlModule | undefined {
    const key = `${kind} ${name}`;
    return this.byFile.get(file)?.get(key) ?? this.byKey.get(key);
  }

  /** A module's own signature, or else that of the structure or the functor that defines it. */
  matchOf(module: SmlModule): Match | undefined {
    let writer: SmlModule | undefined = module;
    for (let step = 0; writer && step < MOST_ALIASES; step++) {
      const { dec, file }: SmlModule = writer;
      if (dec.kind === 'signature') return { signature: dec.signature, opaque: false, writer };
      const [ascription, body] = [ascriptionOf(dec.body), innermost(dec.body)];
      if (ascription) return { ...ascription, writer };
      if (body.kind === 'named') writer = this.find('structure', body.name.text, file);
      else
        writer =
          body.kind === 'application' ? this.find('functor', body.functor.text, file) : undefined;
    }
    return undefined;
  }
}
