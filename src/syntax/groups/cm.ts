/** The descriptions that SML/NJ's Compilation Manager reads. */
import type { Report } from '../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Source } from '../../diagnostics/source';
import { badDescription } from './messages';
import { Conditions } from './conditions';
import { type Word, wordsOf } from './words';

export interface Member {
  readonly path: Word;
  readonly kind: 'sml' | 'cm';
}

/** What one item of an export list stands for. The path `-` is every member of that kind. */
export type Export =
  | { readonly kind: 'module'; readonly key: string }
  | { readonly kind: 'members'; readonly of: Member['kind']; readonly path: string }
  | { readonly kind: 'union'; readonly items: readonly Export[] }
  | {
      readonly kind: 'filter';
      readonly from: Export;
      readonly steps: readonly { readonly keep: boolean; readonly set: Export }[];
    };

interface Description {
  /** Those of this library. Anchored paths, such as `$/basis.cm`, are other libraries'. */
  readonly members: readonly Member[];
  /** With none, everything is exported. */
  readonly exports?: Export;
}

/** A directive runs to the end of its line, or to a comment there. */
const WORD = /#(?:\\\n|\((?!\*)|[^\n(])*|[^\s():"]+/y;
const NAMESPACES = ['structure', 'signature', 'functor', 'funsig'];

function activeWords(source: Source, report: Report): Word[] {
  const conditions = new Conditions(report);
  const words = wordsOf(source, WORD, report).filter((word) => {
    const isDirective = !word.quoted && word.text.startsWith('#');
    if (isDirective) conditions.follow(word.text.replaceAll('\\\n', ' '), word);
    return !isDirective && conditions.isActive;
  });
  conditions.finish();
  return words;
}

class DescriptionParser {
  private at = 0;

  constructor(
    private readonly words: readonly Word[],
    private readonly report: Report,
  ) {}

  private get text(): string | undefined {
    return this.words[this.at]?.text;
  }

  private accept(text: string): boolean {
    const isNext = this.text?.toLowerCase() === text;
    if (isNext) this.at++;
    return isNext;
  }

  /** The first word in the brackets that come next, if any do. */
  private bracketed(): string | undefined {
    if (this.text !== '(') return undefined;
    const first = this.words[this.at + 1]?.text;
    let depth = 0;
    do {
      const text = this.words[this.at++]?.text;
      depth += Number(text === '(') - Number(text === ')');
    } while (depth > 0 && this.text !== undefined);
    return first;
  }

  parse(): Description | undefined {
    if (this.accept('alias')) return { members: this.members() };
    // Privileges may come first.
    while (!this.accept('library') && !this.accept('group'))
      if (this.words[this.at++] === undefined) return undefined;
    // A group's owner, or a library's version.
    if (this.words[this.at + 2]?.text === ')') this.bracketed();
    const items = this.exports(0);
    if (!this.accept('is')) return undefined;
    return {
      exports: items.length > 0 ? { kind: 'union', items } : undefined,
      members: this.members(),
    };
  }

  private atMembers(): boolean {
    return this.text === undefined || this.text.toLowerCase() === 'is';
  }

  private exports(depth: number): Export[] {
    const items: Export[] = [];
    while (!this.atMembers() && !(depth > 0 && this.accept(')'))) {
      const from = this.export(depth);
      const steps = [];
      while (this.text === '-' || this.text === '*') {
        steps.push({ keep: this.words[this.at++]?.text === '*', set: this.export(depth) });
      }
      items.push({ kind: 'filter', from, steps });
    }
    return items;
  }

  private export(depth: number): Export {
    const word = this.words[this.at++];
    const text = word?.text.toLowerCase() ?? '';
    if (word && text === '(') {
      if (depth < MAX_NESTING) return { kind: 'union', items: this.exports(depth + 1) };
      this.report(badDescription(word, `exports are nested more than ${MAX_NESTING} deep`));
      while (!this.atMembers()) this.at++;
      return { kind: 'union', items: [] };
    }
    if (NAMESPACES.includes(text))
      return { kind: 'module', key: `${text} ${this.words[this.at++]?.text}` };
    const path = ['source', 'group', 'library'].includes(text) ? this.bracketed() : undefined;
    if (path !== undefined) return { kind: 'members', of: text === 'source' ? 'sml' : 'cm', path };
    if (word)
      this.report(badDescription(word, `expected an export or \`is\`, found \`${word.text}\``));
    return { kind: 'union', items: [] };
  }

  private members(): Member[] {
    const members: Member[] = [];
    for (let path; (path = this.words[this.at++]);) {
      const tool = this.accept(':') ? this.words[this.at++]?.text : /\.(\w+)$/.exec(path.text)?.[1];
      this.bracketed();
      if (!path.quoted && path.text.startsWith('$')) continue;
      // Any other member is the input of a tool, such as ML-Yacc.
      if (/^(?:sml|sig|fun|ml)$/i.test(tool ?? '')) members.push({ path, kind: 'sml' });
      else if (/^cm(?:file)?$/i.test(tool ?? '')) members.push({ path, kind: 'cm' });
    }
    return members;
  }
}

export function readCm(source: Source, report: Report): Description {
  const words = activeWords(source, report);
  const description = new DescriptionParser(words, report).parse();
  if (description) return description;
  const span = words[0] ?? { source, start: 0, end: 0 };
  report(badDescription(span, 'expected `Library` or `Group`, any exports, and then `is`'));
  return { members: [] };
}
