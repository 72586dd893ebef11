/** The man pages of a manual: which interfaces go on which page, and under what names. */
import type { Entry } from '../../manual/entry';
import type { CalendarDate } from '../../model/document';
import { isReferences } from '../../page/bibliography';
import type { Block, Page, Section } from '../../page/page';
import { viewsOf } from './crowd';
import { fileOf, keyOf } from './names';
import { writeManPage, type Subject } from './page';

interface ManFile {
  readonly path: string;
  readonly content: string;
}

function sectionsIn(blocks: readonly Block[]): Section[] {
  return blocks.flatMap((each) =>
    each.kind === 'section' ? [each, ...sectionsIn(each.blocks)] : [],
  );
}

/** A source lists the works that it cites once, but each of its interfaces is read alone. */
function interfacesOf(page: Page): Section[] {
  const sections = sectionsIn(page.blocks);
  const works = sections.find(isReferences);
  return sections
    .filter(({ role }) => role === 'interface')
    .map((each) =>
      !works || each.blocks.includes(works) ? each : { ...each, blocks: [...each.blocks, works] },
    );
}

function dateOf({ version, authors, copyrights }: Page): CalendarDate | undefined {
  return version?.date ?? authors.find((author) => author.date)?.date ?? copyrights[0];
}

interface Draft {
  readonly names: Set<string>;
  readonly subjects: Subject[];
}

export class ManPages {
  private readonly modules = new Map<string, Entry[]>();
  /** Between calls of `add`, the pages that draw on several sources. */
  private readonly drafts = new Map<string, Draft>();

  /** `today` dates the pages whose sources give no date. */
  constructor(
    entries: readonly Entry[],
    private readonly title: string,
    private readonly today: CalendarDate,
  ) {
    for (const entry of entries) {
      if (!['signature', 'structure', 'functor'].includes(entry.kind)) continue;
      if (entry.owners.length > 0) continue;
      const key = keyOf(entry.name);
      this.modules.set(key, [...(this.modules.get(key) ?? []), entry]);
    }
  }

  /** Takes in one source's page, and gives the man pages that come from it alone. */
  add(page: Page): ManFile[] {
    const keys = new Set<string>();
    for (const section of interfacesOf(page)) {
      const viewOf = viewsOf(section);
      for (const { name } of section.modules) {
        const key = keyOf(name);
        const draft: Draft = this.drafts.get(key) ?? { names: new Set(), subjects: [] };
        draft.names.add(name);
        if (draft.subjects.at(-1)?.section.modules !== section.modules)
          draft.subjects.push({ section: viewOf(name), page });
        this.drafts.set(key, draft);
        keys.add(key);
      }
    }
    const isOwn = (key: string): boolean =>
      this.modules.get(key)?.every((module) => module.page === page.path) ?? true;
    return [...keys].filter(isOwn).flatMap((key) => this.finish(key));
  }

  /** The pages that draw on several sources, but for those that lack one because of an error. */
  shared(): ManFile[] {
    return [...this.drafts.keys()].flatMap((key) => this.finish(key));
  }

  private finish(key: string): ManFile[] {
    const draft = this.drafts.get(key);
    const [first] = draft?.subjects ?? [];
    if (!draft || !first) return [];
    const modules = this.modules.get(key) ?? [];
    const seen = new Set(draft.subjects.map((subject) => subject.page.path));
    if (modules.some((module) => !seen.has(module.page))) return [];
    this.drafts.delete(key);

    const content = writeManPage({
      names: [...draft.names],
      summary: modules.find((module) => module.summary)?.summary ?? '',
      subjects: draft.subjects,
      manualTitle: this.title,
      version: first.page.version?.id,
      date: dateOf(first.page) ?? this.today,
      hasPage: (name) => this.modules.get(keyOf(name))?.some((each) => each.name === name) ?? false,
    });
    return [...new Set([...draft.names].map(fileOf))].map((path) => ({ path, content }));
  }
}
