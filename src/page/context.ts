/** What the parts of one page share while it is laid out. */
import type { Report } from '../diagnostics/diagnostic';
import type { Span } from '../diagnostics/source';
import type { Link } from '../manual/link';
import type { Manual } from '../manual/manual';
import type { Document } from '../model/document';
import { surveyOf } from '../model/survey';
import type { ForeignIdentifier, IndexMark } from '../model/text';
import { compact } from '../model/gather';
import type { Bibliography, Work } from './bibliography';
import type { PageMember } from './page';

export interface PageOptions {
  /** The columns that specifications are laid out in. */
  readonly width: number;
  /** Whether to show `QUESTION`s. */
  readonly questions: boolean;
  readonly bibliography?: Bibliography;
  /** A hand-written LaTeX root file is there to resolve citations, so none earns a warning. */
  readonly rootCites?: boolean;
  /** Whether to mark entries for the printed indexes, which is the default. */
  readonly indexes?: boolean;
  /** Head a constructor's description with its name alone, since its type stands just above. */
  readonly terse?: boolean;
  /** Whether cited works end the page, and not the last section that cites one. */
  readonly referencesLast?: boolean;
  /** Where a reader can see a place in SML, if anywhere. */
  readonly source?: (span: Span) => Link | undefined;
}

/** Keeps the anchors of a page unique. */
class Anchors {
  private readonly taken = new Set<string>();
  private readonly variants = new Map<string, number>();
  private readonly aliases: (readonly [into: string[], name: string])[] = [];

  /** Those of `names` that are still free. */
  claim(names: readonly string[]): string[] {
    return compact(names.filter((name) => !this.taken.has(name) && this.taken.add(name)));
  }

  /** `name`, or a variant of it where that is taken. */
  fresh(name: string): string {
    let free = name;
    let count = this.variants.get(name) ?? 1;
    while (this.taken.has(free)) free = `${name}-${++count}`;
    if (count > 1) this.variants.set(name, count);
    this.taken.add(free);
    return free;
  }

  /** Adds `name` to some claimed anchors, unless the finished page has a better use for it. */
  alias(into: string[], name: string): void {
    this.aliases.push([into, name]);
  }

  settle(): void {
    for (const [into, name] of this.aliases) into.push(...this.claim([name]));
  }
}

export class PageContext {
  readonly manual: Manual;
  readonly anchors = new Anchors();
  readonly members: PageMember[] = [];
  /** The works cited so far, by key. */
  readonly cited = new Map<string, Work>();
  /** How many times they have been cited. */
  citations = 0;
  readonly indexes: boolean;
  /** Set after the one warning that a page earns for citing with no bibliography. */
  lacksBibliography = false;
  private tags?: Set<string>;
  private markNumbers?: Map<IndexMark | ForeignIdentifier, number>;

  constructor(
    readonly document: Document,
    manual: Manual,
    readonly options: PageOptions,
    readonly report: Report,
  ) {
    this.manual = manual.seenFrom(document.path);
    this.indexes = options.indexes ?? true;
  }

  linkHere(anchor: string): Link {
    return { kind: 'local', page: this.document.path, anchor };
  }

  definesTag(spelling: string): boolean {
    this.tags ??= new Set(surveyOf(this.document).tags.map((tag) => tag.spelling));
    return this.tags.has(spelling);
  }

  numberOf(mark: IndexMark | ForeignIdentifier): number | undefined {
    const { marks, identifiers } = surveyOf(this.document);
    this.markNumbers ??= new Map(
      [marks, identifiers].flatMap((all) => all.map((each, at) => [each.mark, at] as const)),
    );
    return this.markNumbers.get(mark);
  }
}
