/** Laid-out SML, with its names linked and anchored. */
import { addTo } from '../base/lists';
import type { Link } from '../manual/link';
import type { LinkedModule } from '../manual/linked-module';
import type { Declaration } from '../model/module';
import { compact } from '../model/gather';
import type { Line, Use, Word } from './signature/lines';
import { anchored, identifier, linked, text, token } from './build';
import type { PageContext } from './context';
import { identifierEntry } from './index-entries';
import type { CodeLine, Inline } from './page';
import type { Placed, Placements } from './placement';
import { follow } from './references';

interface Shown {
  readonly line: CodeLine;
  readonly name?: { readonly word: Word; readonly from: number; readonly to: number };
}

export class Listing {
  /** A module's lines repeat a few keywords, variables, signs and names, which share their nodes. */
  private readonly nodes = new Map<string, Inline>();
  /** The lines that the interface has for each declaration, and where each has the defined name. */
  private readonly shown = new Map<Declaration, Shown[]>();

  constructor(
    private readonly page: PageContext,
    private readonly module: LinkedModule,
    private readonly placements: Placements,
  ) {}

  /** `role` says whether these lines are the interface or head an entry. */
  lines(lines: readonly Line[], role: 'specification' | 'description'): CodeLine[] {
    return lines.map(({ indent, words, declaration }) => {
      const content: Inline[] = [];
      let plain = '';
      let name: Shown['name'];
      for (const word of words) {
        const link =
          word.use && this.linkOf(word.text, word.use, declaration, role === 'specification');
        if (!link && !word.role && !word.defines && !word.text.includes('{')) {
          plain += word.text;
          continue;
        }
        if (plain) content.push(this.node(plain));
        plain = '';
        if (word.defines) {
          const from = content.length;
          name = { word, from, to: content.push(...this.definition(word, word.defines, role)) };
        } else if (word.role && !link) content.push(this.node(word.text, word.role));
        else if (word.role) content.push(...linked(link, [token(word.role, word.text)]));
        else if (link) content.push(this.link(word.text, link));
        else content.push(...identifier(word.text));
      }
      if (plain) content.push(this.node(plain));
      const line = { indent, content: compact(content), source: this.sourceOf(words, declaration) };
      if (role === 'specification' && declaration) addTo(this.shown, declaration, { line, name });
      return line;
    });
  }

  /** The interface's lines for a declaration, to head its entry. Only the name differs. */
  again(declaration: Declaration): CodeLine[] {
    const shown = this.shown.get(declaration) ?? [];
    this.shown.delete(declaration);
    return shown.map(({ line, name }) => {
      if (!name) return line;
      const { indent, content, source } = line;
      const own = this.definition(name.word, declaration, 'description');
      return { indent, content: content.toSpliced(name.from, name.to - name.from, ...own), source };
    });
  }

  private link(name: string, link: Link): Inline {
    let node = this.nodes.get(name);
    if (node?.kind !== 'link' || node.link !== link)
      this.nodes.set(name, (node = { kind: 'link', link, content: identifier(name) }));
    return node;
  }

  private node(words: string, role?: Word['role']): Inline {
    let node = this.nodes.get(words);
    if (!node || (node.kind === 'token' ? node.role : node.kind) !== (role ?? 'text'))
      this.nodes.set(words, (node = role ? token(role, words) : text(words)));
    return node;
  }

  /** The code of what a line declares. A member of the Basis Library has none. */
  private sourceOf(words: readonly Word[], declaration: Declaration | undefined): Link | undefined {
    const { source } = this.page.options;
    if (!source || !declaration || !('name' in declaration)) return undefined;
    if (!words.some(({ defines }) => defines === declaration)) return undefined;
    const { definedAt, name } = declaration;
    const { span } = name;
    const isWritten = span.source.text.slice(span.start, span.end) === name.text;
    return definedAt ? source(definedAt) : isWritten ? source(span) : undefined;
  }

  private definition(
    word: Word,
    member: Placed,
    role: 'specification' | 'description',
  ): readonly Inline[] {
    const { page } = this;
    const placement = this.placements.of(member);
    const anchors = role === 'specification' ? anchored(placement?.specified ?? []) : [];
    if (word.role) return [...anchors, token(word.role, word.text)];
    const entry = role === 'specification' ? placement?.described?.[0] : undefined;
    const name = identifier(word.text, (part) => token('defined-name', part));
    return [
      ...anchors,
      ...identifierEntry(page, word.text, placement, role),
      ...linked(entry === undefined ? undefined : page.linkHere(entry), name),
    ];
  }

  private linkOf(
    name: string,
    use: Use,
    at: Declaration | undefined,
    warns: boolean,
  ): Link | undefined {
    const { page, module } = this;
    const { kind, reference, within } = use;
    if (reference?.linked === false) return undefined;
    if (kind === 'signature') {
      const found = module.signature(name, reference?.document, at);
      if (!found && reference && warns) follow(page, module.at(at), reference);
      return found?.link;
    }
    if (!reference) return module.use(name, kind, at, within)?.link;
    // An entry repeats lines of the interface, which has given their warnings.
    return follow(page, module.at(at), warns ? reference : { ...reference, tentative: true })?.link;
  }
}
