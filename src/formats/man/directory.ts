/** Which man pages a manual has, and what each is called. It needs only the names of the sources. */
import { addTo, freshName } from '../../base/lists';
import { entriesOf } from '../../manual/entries';
import type { Entry } from '../../manual/entry';
import { guideAnchor } from '../../manual/anchors';
import type { Manual } from '../../manual/manual';
import type { HeadingItem, Item } from '../../manual/unit';
import { unspell } from '../../model/name';
import { keyOf, type PageName, slugOf } from './names';

/** A page, with the line that tells of it in a list. */
export interface Listed extends PageName {
  readonly summary: string;
}

function listed({ name, summary = '' }: Entry): Listed {
  return { kind: 'module', name, summary };
}

export class Directory {
  readonly overview: PageName;
  /** In reading order. */
  readonly chapters: Listed[] = [];
  readonly modules: Listed[];
  private readonly byKey = new Map<string, Entry[]>();
  private readonly modulesBySource = new Map<string, Listed[]>();
  private readonly chaptersBySource = new Map<string, Listed[]>();
  /** By source and label. */
  private readonly labelled = new Map<string, Listed | undefined>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly manual: Manual,
    title: string,
  ) {
    const modules = entriesOf(manual).filter(
      ({ kind, owners }) => ['signature', 'structure', 'functor'].includes(kind) && !owners.length,
    );
    for (const entry of modules) {
      addTo(this.byKey, keyOf(entry.name), entry);
      addTo(this.modulesBySource, entry.page, listed(entry));
    }
    this.modules = modules.map(listed);
    const name =
      slugOf(title.replace(/(?<=\S)(?: (?:library|reference|manual))+$/i, '')) || 'manual';
    this.overview = { kind: 'chapter', name };

    const units = new Map(manual.units.map((unit) => [unit.path, unit]));
    const walk = (path: string, items: readonly Item[], within?: Listed): void => {
      for (const item of items) {
        if (item.kind === 'file') {
          const found = manual.outline.included(path, item.path);
          if (found.kind === 'page' && found.page.parent?.path === path) enter(found.page.path);
        } else if ('items' in item) {
          const isSection = item.kind === 'section';
          const page = isSection ? (within ?? this.chapter(path, item)) : this.moduleOf(path, item);
          if (item.label) this.labelled.set(`${path}\n${unspell(item.label)}`, page);
          walk(path, item.items, page);
        }
      }
    };
    const enter = (path: string): void => {
      const items = units.get(path)?.items ?? [];
      // A source may be included twice.
      units.delete(path);
      walk(path, items);
    };
    for (const { path } of manual.outline.tops) enter(path);
  }

  /** The modules that share the page of this key. */
  sharing(key: string): readonly Entry[] {
    return this.byKey.get(key) ?? [];
  }

  module(name: string): Listed | undefined {
    const entry = this.sharing(keyOf(name)).find((each) => each.name === name);
    return entry && listed(entry);
  }

  /** The page that holds the section with this label. */
  holding(source: string, label: string): Listed | undefined {
    return this.labelled.get(`${source}\n${label}`);
  }

  /** One for each outermost section of the source, in order. */
  chaptersOf(source: string): readonly Listed[] {
    return this.chaptersBySource.get(source) ?? [];
  }

  /** The pages through which a source is read. */
  pagesOf(source: string): readonly Listed[] {
    const own = this.chaptersBySource.get(source) ?? this.modulesBySource.get(source);
    const children = this.manual.outline.page(source)?.children ?? [];
    return own ?? children.flatMap(({ path }) => this.pagesOf(path));
  }

  /** Section 7 is shared by everything on a system, so each name starts with the manual's. */
  private chapter(source: string, { label, title, runs }: HeadingItem): Listed {
    const summary = runs?.map(({ text }) => text).join('') ?? unspell(title);
    const base = `${this.overview.name}-${slugOf(label && !guideAnchor(label) ? unspell(label) : summary) || 'chapter'}`;
    const name = freshName(base, this.taken);
    const chapter: Listed = { kind: 'chapter', name, summary };
    this.chapters.push(chapter);
    addTo(this.chaptersBySource, source, chapter);
    return chapter;
  }

  /** The module that an interface's heading names, or else the first of its source. */
  private moduleOf(source: string, { runs = [] }: HeadingItem): Listed | undefined {
    const words = runs.flatMap(({ text }) => text.split(' '));
    const named = words.map((word) => this.module(word)).find(Boolean);
    return named ?? this.modulesBySource.get(source)?.[0];
  }
}
