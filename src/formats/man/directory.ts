/** Which man pages a manual has, and what each is called. It needs only the names of the sources. */
import { addTo, freshName } from '../../base/lists';
import { entriesOf } from '../../manual/entries';
import type { Entry } from '../../manual/entry';
import { guideAnchor } from '../../manual/anchors';
import type { Manual } from '../../manual/manual';
import { type HeadingItem, type Item, type Unit } from '../../manual/unit';
import { unspell } from '../../model/name';
import { keyOf, type PageName, slugOf } from './names';

/** A page, with the line that tells of it in a list. */
export interface ListedPage extends PageName {
  readonly summary: string;
}

export class Directory {
  readonly overview: PageName;
  /** In reading order. */
  readonly chapters: ListedPage[] = [];
  readonly modules: ListedPage[];
  private readonly byKey = new Map<string, Entry[]>();
  /** The keys of the names that several packages use. */
  private readonly contested = new Set<string>();
  private readonly units: ReadonlyMap<string, Unit>;
  private readonly modulesBySource = new Map<string, ListedPage[]>();
  private readonly chaptersBySource = new Map<string, ListedPage[]>();
  /** By source and label. */
  private readonly labelled = new Map<string, ListedPage | undefined>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly manual: Manual,
    title: string,
  ) {
    this.units = new Map(manual.units.map((unit) => [unit.path, unit]));
    const packageOf = ({ page }: Entry): Unit['package'] => this.units.get(page)?.package;
    const modules = entriesOf(manual)
      .filter(
        ({ kind, owners }) =>
          ['signature', 'structure', 'functor'].includes(kind) && !owners.length,
      )
      .filter((entry) => !packageOf(entry)?.isDependency);
    const users = new Map(modules.map((entry) => [keyOf(entry.name), packageOf(entry)?.name]));
    for (const entry of modules)
      if (users.get(keyOf(entry.name)) !== packageOf(entry)?.name)
        this.contested.add(keyOf(entry.name));
    for (const entry of modules) {
      addTo(this.byKey, keyOf(this.nameOf(entry.page, entry.name)), entry);
      addTo(this.modulesBySource, entry.page, this.listed(entry));
    }
    this.modules = modules.map((entry) => this.listed(entry));
    const name =
      slugOf(title.replace(/(?<=\S)(?: (?:library|reference|manual))+$/i, '')) || 'manual';
    this.overview = { kind: 'chapter', name };

    const units = new Map(this.units);
    const walk = (path: string, items: readonly Item[], within?: ListedPage): void => {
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

  /** Where several packages have a module of one name, each one's page starts with its folder. */
  nameOf(source: string, module: string): string {
    const isPrefixed = this.contested.has(keyOf(module)) && this.units.get(source)?.package;
    return isPrefixed && source.includes('/') ? `${source.split('/')[0]}-${module}` : module;
  }

  /** The modules that share the page of this key. */
  sharing(key: string): readonly Entry[] {
    return this.byKey.get(key) ?? [];
  }

  /** The page of a module that `source` defines. */
  module(source: string, name: string): ListedPage | undefined {
    const entry = this.sharing(keyOf(this.nameOf(source, name))).find((each) => each.name === name);
    return entry && this.listed(entry);
  }

  /** The page that holds the section with this label. */
  holding(source: string, label: string): ListedPage | undefined {
    return this.labelled.get(`${source}\n${label}`);
  }

  /** One for each outermost section of the source, in order. */
  chaptersOf(source: string): readonly ListedPage[] {
    return this.chaptersBySource.get(source) ?? [];
  }

  /** The pages through which a source is read. */
  pagesOf(source: string): readonly ListedPage[] {
    const own = this.chaptersBySource.get(source) ?? this.modulesBySource.get(source);
    const children = this.manual.outline.page(source)?.children ?? [];
    return own ?? children.flatMap(({ path }) => this.pagesOf(path));
  }

  private listed({ page, name, summary = '' }: Entry): ListedPage {
    return { kind: 'module', name: this.nameOf(page, name), summary };
  }

  /** Section 7 is shared by everything on a system, so each name starts with the manual's. */
  private chapter(source: string, { label, title, runs }: HeadingItem): ListedPage {
    const summary = runs?.map(({ text }) => text).join('') ?? unspell(title);
    const base = `${this.overview.name}-${slugOf(label && !guideAnchor(label) ? unspell(label) : summary) || 'chapter'}`;
    const name = freshName(base, this.taken);
    const chapter: ListedPage = { kind: 'chapter', name, summary };
    this.chapters.push(chapter);
    addTo(this.chaptersBySource, source, chapter);
    return chapter;
  }

  /** The module that an interface's heading names, or else the first of its source. */
  private moduleOf(source: string, { runs = [] }: HeadingItem): ListedPage | undefined {
    const words = runs.flatMap(({ text }) => text.split(' '));
    const named = words.map((word) => this.module(source, word)).find(Boolean);
    return named ?? this.modulesBySource.get(source)?.[0];
  }
}
