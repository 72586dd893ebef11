/** A document as a page. Of other sources, it shows only what `printSharedView` covers. */
import { posix } from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/nearest';
import { sectionAnchor } from '../manual/anchors';
import { summaryOf } from '../manual/extract';
import { includedPath } from '../manual/included-path';
import type { Manual } from '../manual/manual';
import type * as written from '../model/document';
import { REFERENCES_ANCHOR } from './bibliography';
import { anchored, linked, rubric, text } from './build';
import { PageContext, type PageOptions } from './context';
import { InterfaceLayout } from './interface';
import { inclusionCycle, inclusionTooDeep, missingInclusion, movedInclusion } from './messages';
import type { Block, IncludedPage, Inline, Page, Section } from './page';
import { Prose } from './prose';
import { citationAnchor } from './references';

const LABEL_ENDINGS = { signature: 'sig', structure: 'str', functor: 'fct' } as const;

class PartLayout {
  /** The last section that cites a work, and where its own text ends: the page's references go there. */
  lastCiting?: { readonly blocks: Block[]; readonly end: number };
  private count = 0;
  private citations = 0;
  private readonly included = new Set<string>();

  constructor(private readonly page: PageContext) {}

  parts(parts: readonly written.Part[]): Block[] {
    const blocks: Block[] = [];
    let run: IncludedPage[] | undefined;
    for (const part of parts) {
      if (part.kind !== 'inclusion') {
        run = undefined;
        blocks.push(this.section(part));
        continue;
      }
      const included = this.inclusion(part);
      if (included && run) run.push(included);
      else if (included) blocks.push({ kind: 'inclusions', pages: (run = [included]) });
    }
    return blocks;
  }

  private section(part: written.Section | written.Interface): Section {
    const { page } = this;
    const { label } = part;
    const numbered = sectionAnchor(this.count++);
    const main = page.anchors.fresh(label ? sectionAnchor(label.spelling) : numbered);
    const anchors = [main];
    page.anchors.alias(anchors, numbered);
    const labels = label ? [label.text] : [];
    if (part.kind === 'interface') {
      const layout = new InterfaceLayout(page, part, main);
      const { heading, modules, blocks } = layout;
      anchors.push(...layout.anchors);
      this.noteCitations(blocks);
      for (const { kind, name } of modules) labels.push(`sec:${name}:${LABEL_ENDINGS[kind]}`);
      const listed = { numbered: true, inContents: true };
      return {
        kind: 'section',
        role: 'interface',
        heading,
        anchors,
        labels,
        ...listed,
        modules,
        blocks,
      };
    }
    const prose = new Prose(page);
    const heading = prose.inlines(part.heading);
    const blocks = prose.blocks(part.body);
    this.noteCitations(blocks);
    for (const block of this.parts(part.parts)) blocks.push(block);
    return {
      kind: 'section',
      role: 'section',
      heading,
      anchors,
      labels,
      numbered: part.numbered,
      inContents: part.inContents,
      modules: [],
      blocks,
    };
  }

  private noteCitations(blocks: Block[]): void {
    if (this.page.citations > this.citations) this.lastCiting = { blocks, end: blocks.length };
    this.citations = this.page.citations;
  }

  private inclusion({ file, span, summary: given }: written.Inclusion): IncludedPage | undefined {
    const { manual, document, report } = this.page;
    const { outline } = manual;
    const wanted = includedPath(document.path, file);
    const relative = (path: string): string =>
      posix.relative(`/${posix.dirname(document.path)}`, `/${path}`);
    const found = outline.included(document.path, wanted);
    switch (found.kind) {
      case 'missing': {
        if (manual.leftOut.has(wanted)) return undefined;
        const candidates = outline.tops.slice(0, 200).map(({ path }) => relative(path));
        return void report(missingInclusion(span, file, didYouMean(relative(wanted), candidates)));
      }
      case 'cycle':
        return void report(inclusionCycle(span, found.pages));
      case 'too-deep':
        return void report(inclusionTooDeep(span));
      case 'page': {
        const { path, title, summary, parent } = found.page;
        if (path.normalize('NFC') !== wanted) report(movedInclusion(span, file, relative(path)));
        const repeated = parent?.path !== document.path || this.included.has(path);
        this.included.add(path);
        return { path, title, summary: given ?? summary, repeated };
      }
    }
  }
}

function references(page: PageContext): Block {
  const items = [...page.cited]
    .sort(([, a], [, b]) => (a.label < b.label ? -1 : 1))
    .map(([key, { label, authors, title, details, url }]) => {
      const name: Inline = { kind: 'styled', style: 'italic', content: [text(title)] };
      const sentence = (words: string): string =>
        words === '' || /[.?!]$/.test(words) ? words : `${words}.`;
      const content = [
        text(authors && `${sentence(authors)} `),
        ...linked(url === undefined ? undefined : { kind: 'external', url }, [name]),
        text(`${sentence(title).slice(title.length)} ${sentence(details)}`.trimEnd()),
      ];
      const term = [...anchored(page.anchors.claim([citationAnchor(key)])), text(`[${label}]`)];
      return { term, body: [{ kind: 'paragraph', content } as const] };
    });
  return rubric('References', page.anchors.fresh(REFERENCES_ANCHOR), [
    { kind: 'definitions', items },
  ]);
}

/** A page that is one section stays so. */
function endedWith(blocks: readonly Block[], last: Block): Block[] {
  const [first] = blocks;
  return blocks.length === 1 && first?.kind === 'section'
    ? [{ ...first, blocks: [...first.blocks, last] }]
    : [...blocks, last];
}

export function layOutPage(
  document: written.Document,
  manual: Manual,
  options: PageOptions,
  report: Report,
): Page {
  const page = new PageContext(document, manual, options, report);
  const layout = new PartLayout(page);
  let blocks = layout.parts(document.parts);
  const { lastCiting } = layout;
  if (lastCiting && options.referencesLast) blocks = endedWith(blocks, references(page));
  else lastCiting?.blocks.splice(lastCiting.end, 0, references(page));
  page.anchors.settle();
  const { path, title, authors, copyrights, version } = document;
  const summary = summaryOf(document);
  return {
    path,
    title: title.text,
    summary,
    authors,
    copyrights,
    version,
    blocks,
    members: page.members,
  };
}
