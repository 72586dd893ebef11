/** Types as Haskell writes them, which is how Hoogle's users first try ours. */
import type { Type } from '../syntax/sml/type';

const IN_SML = new Map([
  ['Maybe', 'option'],
  ['Ordering', 'order'],
  ['Integer', 'int'],
  ['Double', 'real'],
  ['Float', 'real'],
  ['Text', 'string'],
  ['IORef', 'ref'],
]);

const ANY: Type = { kind: 'variable', name: '_' };

function applied(name: string, items: Type[] = []): Type {
  return { kind: 'constructor', name, arguments: items };
}

function named(word: string, items: Type[]): Type {
  if (word === 'IO' && items[0]) return items[0];
  const snake = word.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase();
  return applied(IN_SML.get(word) ?? snake, items);
}

/** It takes the end of the text for a wildcard, and for any closing bracket. */
class HaskellReader {
  private at = 0;
  /** Whether it has met something that SML cannot say, and something that Haskell cannot. */
  isHaskell = false;
  isFaulty = false;

  constructor(private readonly tokens: readonly string[]) {}

  whole(): Type {
    const type = this.type();
    this.isFaulty ||= this.at < this.tokens.length;
    return type;
  }

  private take(token: RegExp): string | undefined {
    return token.test(this.tokens[this.at] ?? '') ? this.tokens[this.at++] : undefined;
  }

  private type(): Type {
    const head = this.take(/^(?:[A-Z]|[a-z]{2})/);
    const items: Type[] = [];
    if (head && /^[A-Z]/.test(head)) for (let item; (item = this.atom());) items.push(item);
    this.isHaskell ||= items.length > 0;
    const from = head ? named(head, items) : (this.atom() ?? ANY);
    return this.take(/^->?$/) ? { kind: 'function', from, to: this.type() } : from;
  }

  private atom(): Type | undefined {
    const variable = this.take(/^(?:[a-z]\d*|_)$/);
    if (variable) return variable === '_' ? ANY : { kind: 'variable', name: `'${variable}` };
    const word = this.take(/^[A-Z]/);
    if (word) return named(word, []);
    if (this.take(/^\[/)) {
      this.isHaskell = true;
      return this.closed(applied('list', [this.type()]), /^\]/);
    }
    if (!this.take(/^\(/)) return undefined;
    if (this.take(/^\)/)) return applied('unit');
    const first = this.type();
    const items = [first];
    while (this.take(/^,/)) items.push(this.type());
    this.isHaskell ||= items.length > 1;
    return this.closed(items.length > 1 ? { kind: 'tuple', items } : first, /^\)/);
  }

  private closed(type: Type, bracket: RegExp): Type {
    this.isFaulty ||= !this.take(bracket) && this.at < this.tokens.length;
    return type;
  }
}

/** Gives nothing unless `text` is Haskell, and is not SML too. */
export function readHaskellType(text: string): Type | undefined {
  const withoutClasses = text.replace(/^\(?[A-Z]\w* [a-z]\b[\w ,]*\)? ?=>/, '');
  const reader = new HaskellReader(withoutClasses.match(/->|\w+|\S/g) ?? []);
  const type = reader.whole();
  return !reader.isFaulty && (reader.isHaskell || withoutClasses !== text) ? type : undefined;
}
