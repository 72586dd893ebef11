/** The man pages of a manual: which interfaces and chapters go on which page, and under what names. */
import type { Manual } from '../../manual/manual';
import type { CalendarDate } from '../../model/document';
import { isReferences } from '../../page/bibliography';
import type { Block, Page, Section } from '../../page/page';
import { paragraph, writeBlocks } from './blocks';
import { asChapter, overviewOf } from './chapters';
import { viewsOf } from './crowd';
import { Directory } from './directory';
import { textOf } from './inline';
import { fileOf, keyOf, type PageName } from './names';
import { writeManPage, type ManSubject } from './page';

interface ManFile {
  readonly path: string;
  readonly content: string;
}

function sectionsIn(blocks: readonly Block[]): Section[] {
  return blocks.flatMap((each) =>
    each.kind === 'section' ? [each, ...sectionsIn(each.blocks)] : [],
  );
}

/** A source lists the works that it cites once, but each of its man pages is read alone. */
function withWorks(sections: readonly Section[], page: Page): Section[] {
  const works = sectionsIn(page.blocks).find(isReferences);
  const without = (section: Section): Section => ({
    ...section,
    blocks: section.blocks.flatMap((block) =>
      block === works ? [] : block.kind === 'section' ? without(block) : block,
    ),
  });
  const [list] = works?.blocks ?? [];
  if (!works || list?.kind !== 'definitions') return [...sections];
  return sections.map(without).map((each) => {
    const written = writeBlocks(each.blocks);
    const items = list.items.filter(({ term }) =>
      written.includes(paragraph([{ text: textOf(term).slice(1, -1) }])),
    );
    return { ...each, blocks: [...each.blocks, { ...works, blocks: [{ ...list, items }] }] };
  });
}

/** Only a whole date will do: a formatter takes no less, and the rest would be made up. */
function dateOf({ version, authors }: ManSubject['page']): CalendarDate | undefined {
  return [version?.date, ...authors.map(({ date }) => date)].find(
    (date) => date?.month && date.day,
  );
}

interface Draft {
  readonly names: Set<string>;
  readonly subjects: ManSubject[];
}

export class ManPages {
  private readonly directory: Directory;
  /** Between calls of `add`, the pages that draw on several sources. */
  private readonly drafts = new Map<string, Draft>();
  private front?: ManSubject['page'];

  /** `today` dates the pages whose sources give no date. */
  constructor(
    private readonly manual: Manual,
    private readonly title: string,
    private readonly today: CalendarDate,
    private readonly version?: string,
  ) {
    this.directory = new Directory(manual, title);
  }

  /** Takes in one source's page, and gives the man pages that come from it alone. */
  add(page: Page): ManFile[] {
    if (page.path === this.manual.outline.root?.path) this.front = page;
    const keys = new Set<string>();
    const interfaces = sectionsIn(page.blocks).filter(({ role }) => role === 'interface');
    for (const section of withWorks(interfaces, page)) {
      const viewOf = viewsOf(section, page.path);
      for (const { name } of section.modules) {
        const own = this.directory.nameOf(page.path, name);
        const key = keyOf(own);
        const draft: Draft = this.drafts.get(key) ?? { names: new Set(), subjects: [] };
        draft.names.add(own);
        if (draft.subjects.at(-1)?.section.modules !== section.modules)
          draft.subjects.push({ section: viewOf(name), page });
        this.drafts.set(key, draft);
        keys.add(key);
      }
    }
    const isOwn = (key: string): boolean =>
      this.directory.sharing(key).every((module) => module.page === page.path);
    return [...this.chapters(page), ...[...keys].filter(isOwn).flatMap((key) => this.finish(key))];
  }

  /**
   * The pages that draw on several sources, and the overview, but for those that lack a source
   * because of an error.
   */
  shared(): ManFile[] {
    const { manual, title, directory, front } = this;
    const { root } = manual.outline;
    const modules = [...this.drafts.keys()].flatMap((key) => this.finish(key));
    if (root && !front) return modules;
    const section = overviewOf(title, root?.summary ?? '', directory);
    const page = front ?? { path: '', authors: [], copyrights: [] };
    return [...modules, ...this.files('chapter', [directory.overview.name], [{ section, page }])];
  }

  private chapters(page: Page): ManFile[] {
    const names = this.directory.chaptersOf(page.path);
    const outermost = page.blocks.flatMap((block) =>
      block.kind === 'section' && block.role === 'section' ? block : [],
    );
    return withWorks(outermost, page).flatMap((chapter, at) => {
      const name = names[at]?.name;
      const section = asChapter(chapter, page.path, this.directory);
      return name === undefined ? [] : this.files('chapter', [name], [{ section, page }]);
    });
  }

  private finish(key: string): ManFile[] {
    const draft = this.drafts.get(key);
    const modules = this.directory.sharing(key);
    const seen = new Set(draft?.subjects.map((subject) => subject.page.path));
    if (!draft || modules.some((module) => !seen.has(module.page))) return [];
    this.drafts.delete(key);
    const summary = modules.find((module) => module.summary)?.summary;
    return this.files('module', [...draft.names], draft.subjects, summary);
  }

  private files(
    kind: PageName['kind'],
    names: readonly string[],
    subjects: readonly ManSubject[],
    summary = '',
  ): ManFile[] {
    const page = subjects[0]?.page;
    const content = writeManPage({
      kind,
      names,
      summary,
      subjects,
      manualTitle: this.title,
      version: this.version ?? page?.version?.id,
      date: (page && dateOf(page)) ?? this.today,
      directory: this.directory,
    });
    const paths = new Set(names.map((name) => fileOf({ kind, name })));
    return [...paths].map((path) => ({ path, content }));
  }
}
