/** An author's text, with its references resolved in one scope. */
import { floatAnchor, identifierAnchor, tagAnchor, topicAnchor } from '../manual/anchors';
import { isListed } from '../manual/extract';
import type { Link } from '../manual/link';
import { NO_LOCALS } from '../manual/find';
import type * as written from '../model/text';
import { compact, gather } from '../model/gather';
import { anchored, code, identifier, linked, paragraph, text } from './build';
import type { PageContext } from './context';
import { layOutGrammar, layOutPattern } from './grammar';
import { highlight } from './highlight';
import { identifierEntry, mentionOf } from './index-entries';
import type { Block, Float, Inline } from './page';
import { citation, crossReference, documentLink, FLOAT_KINDS, floatName } from './references';
import { follow, pageLink, tagLink, withoutDoubledNouns } from './references';

const NOTE_TITLES: Record<written.NoteKind, string> = {
  example: 'Example',
  question: 'Question',
  implementation: 'Implementation note',
  rationale: 'Rationale',
  system: 'System note',
  deprecated: 'Deprecated',
  since: 'Since',
};

/** What is around an inline: links do not nest, and code in code is just code. */
interface Inside {
  readonly link?: boolean;
  readonly code?: boolean;
}

type Plain = Extract<written.Inline, { kind: 'text' }>;

/** Such text stands on the page as it was written, with no copy. */
function isPlain(inline: written.Inline): inline is Plain {
  return inline.kind === 'text';
}

function isSml(language: string | undefined): boolean {
  return language === undefined || language === 'sml' || language === 'ml';
}

export class Prose {
  constructor(
    private readonly page: PageContext,
    private readonly locals = NO_LOCALS,
  ) {}

  inlines(content: readonly written.Inline[], inside: Inside = {}): readonly Inline[] {
    if (content.every(isPlain)) return content;
    return withoutDoubledNouns(gather(content, (inline) => this.inline(inline, inside)));
  }

  /** The inside of a piece of code. */
  code(
    content: readonly written.Inline[],
    language?: string,
    displayed = false,
    link = false,
  ): readonly Inline[] {
    const inside = { code: true, link };
    if (!isSml(language)) return this.inlines(content, inside);
    return highlight(content, displayed, (inline) => this.inline(inline, inside));
  }

  blocks(blocks: readonly written.Block[]): Block[] {
    return compact(blocks.map((block) => this.block(block)).filter((block) => block !== undefined));
  }

  private inline(inline: written.Inline, inside: Inside): readonly Inline[] {
    const { page } = this;
    const inLink = inside.link ?? false;
    switch (inline.kind) {
      case 'text':
      case 'math':
      case 'picture':
      case 'line-break':
        return [inline];
      case 'styled':
        return [
          { kind: 'styled', style: inline.style, content: this.inlines(inline.content, inside) },
        ];
      case 'code': {
        const content = this.code(inline.content, inline.language, false, inLink);
        return inside.code ? content : [code(content)];
      }
      case 'pattern':
        return [{ kind: 'pattern', content: layOutPattern(page, inline.pattern, !inLink) }];
      case 'reference':
        return this.reference(inline, inside);
      case 'identifier': {
        const entry = inline.indexed
          ? identifierEntry(page, inline.name, inline.category, 'mention')
          : [];
        const number = page.numberOf(inline);
        const anchors = number === undefined ? [] : page.anchors.claim([identifierAnchor(number)]);
        const name = text(inline.name);
        return [...anchored(anchors), inside.code ? name : code([name]), ...entry];
      }
      case 'anchor':
        return [
          ...anchored(page.anchors.claim([tagAnchor(inline.tag.spelling)])),
          ...this.inlines(inline.content, inside),
        ];
      case 'anchor-reference':
        return this.link(
          tagLink(page, inline.tag, inline.document),
          inline.content,
          inline.tag.text,
          inside,
        );
      case 'document-reference':
        return this.link(
          documentLink(page, inline.document),
          inline.content,
          inline.document.text,
          inside,
        );
      case 'page-link':
        return this.link(pageLink(page, inline), inline.content, inline.page, inside);
      case 'url':
        return this.url(inline.url, inline.content, inside);
      case 'label-reference':
        return crossReference(page, inline.label, inLink);
      case 'citation':
        return citation(page, inline.keys, inline.span, inLink);
      case 'index':
        return this.mark(inline);
    }
  }

  private link(
    link: Link | undefined,
    content: readonly written.Inline[],
    name: string,
    inside: Inside,
  ): readonly Inline[] {
    const used = inside.link ? undefined : link;
    const shown =
      content.length > 0
        ? this.inlines(content, used ? { ...inside, link: true } : inside)
        : [text(name)];
    return linked(used, shown);
  }

  private url(url: string, content: readonly written.Inline[], inside: Inside): readonly Inline[] {
    const shown = this.link(
      url === '' ? undefined : { kind: 'external', url },
      content,
      url,
      inside,
    );
    const [first] = content;
    const showsItself =
      !first || (content.length === 1 && first.kind === 'text' && first.text === url);
    return showsItself
      ? shown
      : shown.map((each) => (each.kind === 'link' ? { ...each, spelledOut: true } : each));
  }

  private reference(reference: written.Reference, inside: Inside): readonly Inline[] {
    const { page } = this;
    const needed = reference.linked || (reference.indexed && page.indexes);
    const target = needed ? follow(page, this.locals, reference) : undefined;
    const name = identifier(reference.name.text);
    const shown = linked(
      reference.linked && !inside.link ? target?.link : undefined,
      inside.code ? name : [code(name)],
    );
    return target && reference.indexed && page.indexes
      ? [...shown, ...mentionOf(page, target, reference)]
      : shown;
  }

  private mark(mark: written.IndexMark): Inline[] {
    const { page } = this;
    const number = isListed(mark) ? page.numberOf(mark) : undefined;
    const anchor = number === undefined ? [] : anchored(page.anchors.claim([topicAnchor(number)]));
    if (!page.indexes) return anchor;
    const { index, see, range } = mark;
    const levels = mark.levels.map(({ key, view }, depth) => {
      const plain = index === 'topic' || depth > 0 ? text(key) : code(identifier(key));
      const shown =
        view && this.inlines(view, { link: true }).filter(({ kind }) => kind !== 'index');
      return { key, view: shown ?? [plain] };
    });
    return [...anchor, { kind: 'index', index, levels, role: 'mention', see, range }];
  }

  private block(block: written.Block): Block | undefined {
    const { page } = this;
    switch (block.kind) {
      case 'paragraph':
        return paragraph(this.inlines(block.content));
      case 'code-block':
        return this.codeBlock(block);
      case 'list':
        return { ...block, items: block.items.map((item) => this.blocks(item)) };
      case 'definitions': {
        const items = block.items.map(({ term, body }) => ({
          term: this.inlines(term),
          body: this.blocks(body),
        }));
        return { kind: 'definitions', items };
      }
      case 'note': {
        const { note, systems } = block;
        if (note === 'question' && !page.options.questions) return undefined;
        const title = NOTE_TITLES[note] + (systems.length > 0 ? ` (${systems.join(', ')})` : '');
        return { kind: 'note', note, title, body: this.blocks(block.body) };
      }
      case 'quotation':
        return { ...block, body: this.blocks(block.body) };
      case 'rule':
      case 'display-math':
      case 'equations':
        return block;
      case 'display-pattern':
        return { kind: 'display-pattern', content: layOutPattern(page, block.pattern, true) };
      case 'grammar':
        return layOutGrammar(page, block.productions);
      case 'table':
        return this.table(block);
      case 'float':
        return this.float(block);
    }
  }

  private codeBlock({
    language,
    content,
  }: written.CodeBlock): Extract<Block, { kind: 'code-block' }> {
    return {
      kind: 'code-block',
      language: language ?? 'sml',
      content: this.code(content, language, true),
    };
  }

  private table(table: written.Table): written.Table<Inline> {
    const rows = table.rows.map((row) =>
      row.map((cell) => ({ ...cell, content: this.inlines(cell.content) })),
    );
    return { ...table, rows };
  }

  private float({ label, caption, captionAt, content }: written.Float): Float {
    const { page } = this;
    const float = FLOAT_KINDS[content.kind === 'code-block' ? 'code' : content.kind];
    const found = page.manual.labelled(label.spelling, page.document.path);
    return {
      kind: 'float',
      float,
      label: label.text,
      anchors: [page.anchors.fresh(floatAnchor(label.spelling))],
      name: floatName(float, found && 'number' in found ? found.number : undefined),
      caption: this.inlines(caption),
      captionAt,
      content:
        content.kind === 'table'
          ? this.table(content)
          : content.kind === 'figure'
            ? content
            : this.codeBlock(content),
    };
  }
}
