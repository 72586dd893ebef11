/** Regular expressions and grammars, with only the parentheses that they need. */
import { productionAnchor } from '../manual/anchors';
import type { GrammarSymbol, Pattern, Production } from '../model/grammar';
import { anchored, linked, text, token } from './build';
import type { PageContext } from './context';
import type { Block, IndexEntry, Inline } from './page';

const CHOICE = 0;
const SEQUENCE = 1;
const REPETITION = 2;
const ATOM = 3;

const SIGNS = { optional: '?', any: '*', some: '+' } as const;

/** One character, perhaps written as an escape. */
const ONE = /^\\?.?$/su;

/** A regular expression is made of characters, which touch; a production, of tokens. */
type PatternOf = 'characters' | 'tokens';

type Repeat = Extract<Pattern, { kind: 'repeat' }>;

/** With a separator `s`, one or more `x` are `x (s x)*`. */
function withoutSeparator({ count, item, separator }: Repeat): Pattern {
  if (count === 'one') return item;
  if (!separator || count === 'optional') return { kind: 'repeat', count, item };
  const more: Pattern = {
    kind: 'repeat',
    count: 'any',
    item: { kind: 'sequence', items: [separator, item] },
  };
  const some: Pattern = { kind: 'sequence', items: [item, more] };
  return count === 'some' ? some : { kind: 'repeat', count: 'optional', item: some };
}

function meta(sign: string): Inline {
  return token('meta', sign);
}

/** Whether a word stands at that end of the pattern, which needs a space to set it off. */
function hasWordAt(pattern: Pattern | undefined, end: 0 | -1): boolean {
  if (pattern?.kind === 'repeat') return hasWordAt(pattern.item, end);
  if (pattern?.kind === 'sequence') return hasWordAt(pattern.items.at(end), end);
  return ['nonterminal', 'terminal', 'keyword'].includes(pattern?.kind ?? '');
}

class PatternWriter {
  readonly content: Inline[] = [];
  /** Separated repetitions being written. Each shows its item twice, which must not compound. */
  private doubled = 0;

  constructor(
    private readonly page: PageContext,
    private readonly links: boolean,
    private readonly of: PatternOf,
  ) {}

  symbol(symbol: GrammarSymbol, role: IndexEntry['role']): void {
    const { page, content } = this;
    const shown = token(symbol.kind, symbol.text);
    const refers = this.links && role === 'mention' && symbol.kind === 'nonterminal';
    content.push(
      ...linked(refers ? page.manual.production(symbol.text, page.document.path) : undefined, [
        shown,
      ]),
    );
    if (symbol.number)
      content.push({ kind: 'styled', style: 'subscript', content: [text(symbol.number)] });
    if (symbol.indexed && page.indexes) {
      content.push({
        kind: 'index',
        index: 'topic',
        levels: [{ key: symbol.text, view: [shown] }],
        role,
      });
    }
  }

  write(pattern: Pattern, least: number): void {
    const { content } = this;
    switch (pattern.kind) {
      case 'nonterminal':
      case 'terminal':
        return this.symbol(pattern, 'mention');
      case 'keyword':
        return void content.push(token('keyword', pattern.text));
      case 'literal': {
        const literal = token('literal', pattern.text);
        const grouped = least === ATOM && this.of === 'characters' && !ONE.test(pattern.text);
        return void content.push(...(grouped ? [meta('('), literal, meta(')')] : [literal]));
      }
      case 'set':
        content.push(meta('['));
        for (const { from, to } of pattern.members) {
          content.push(token('literal', from));
          if (to !== undefined) content.push(meta('-'), token('literal', to));
        }
        return void content.push(meta(']'));
      case 'sequence':
      case 'choice':
        return this.series(pattern.items, pattern.kind === 'choice' ? CHOICE : SEQUENCE, least);
      case 'repeat':
        return this.repeat(pattern, least);
    }
  }

  private series(items: readonly Pattern[], binding: number, least: number): void {
    const { content } = this;
    const [only, second] = items;
    if (!only) return void content.push(meta('ε'));
    if (!second) return this.write(only, least);
    if (binding < least) content.push(meta('('));
    items.forEach((item, at) => {
      if (at > 0 && this.isSpaced(binding, items[at - 1], item)) content.push(text(' '));
      if (at > 0 && binding === CHOICE) content.push(meta('|'), text(' '));
      this.write(item, binding);
    });
    if (binding < least) content.push(meta(')'));
  }

  private isSpaced(binding: number, left: Pattern | undefined, right: Pattern): boolean {
    return binding === CHOICE || this.of === 'tokens' || hasWordAt(left, -1) || hasWordAt(right, 0);
  }

  private repeat(repeat: Repeat, least: number): void {
    const { content } = this;
    const { count, item, separator } = repeat;
    if (count === 'one' || (separator && this.doubled < 3)) {
      const step = count === 'one' ? 0 : 1;
      this.doubled += step;
      this.write(withoutSeparator(repeat), least);
      this.doubled -= step;
      return;
    }
    if (least > REPETITION) content.push(meta('('));
    this.write(item, ATOM);
    content.push(meta(SIGNS[count]));
    if (separator) {
      const inner = new PatternWriter(this.page, this.links, this.of);
      inner.doubled = this.doubled;
      inner.write(separator, ATOM);
      content.push({ kind: 'styled', style: 'subscript', content: inner.content });
    }
    if (least > REPETITION) content.push(meta(')'));
  }
}

export function layOutPattern(
  page: PageContext,
  pattern: Pattern,
  links: boolean,
  of: PatternOf = 'characters',
): Inline[] {
  const writer = new PatternWriter(page, links, of);
  writer.write(pattern, CHOICE);
  return writer.content;
}

export function layOutGrammar(page: PageContext, productions: readonly Production[]): Block {
  return {
    kind: 'grammar',
    productions: productions.map(({ id, name, alternatives }) => {
      const writer = new PatternWriter(page, true, 'tokens');
      writer.symbol(name, 'specification');
      const names = (id === undefined ? [name.text] : [name.text, id]).map(productionAnchor);
      return {
        name: [...anchored(page.anchors.claim(names)), ...writer.content],
        alternatives: alternatives.map((each) => layOutPattern(page, each, true, 'tokens')),
      };
    }),
  };
}
