/** Short texts that stand for large values. */
import type { Source } from '../../diagnostics/source';
import { digestOf } from '../../files/record';

/** Of the texts and tables that many values share. */
const known = new WeakMap<object, string>();

function isSource(value: unknown): value is Source {
  const { name, text } = (value ?? {}) as Partial<Source>;
  return (
    typeof text === 'string' && typeof name === 'string' && Object.keys(value ?? {}).length === 2
  );
}

const [STRING, NUMBER, OTHER, LIST, FIELDS, END] = [-1, -2, -3, -4, -5, -6];

/**
 * Two lanes of MurmurHash3's kind, fed as the value is walked. Printing a library's documents
 * for a digest takes several times as long, which a clean build would pay too.
 */
class Hash {
  private readonly lanes = Int32Array.of(0x243f6a88, 0x13198a2e);

  toString(): string {
    return this.lanes.join('.');
  }

  add(value: unknown): this {
    if (typeof value === 'string') this.text(value);
    else if (typeof value === 'number' && (value | 0) === value) this.word(NUMBER).word(value);
    else if (typeof value === 'function') this.word(OTHER);
    else if (typeof value !== 'object' || value === null || value instanceof RegExp)
      this.word(OTHER).text(String(value));
    else if (Array.isArray(value) || value instanceof Set) {
      this.word(LIST);
      for (const item of value) this.add(item);
      this.word(END);
    } else if (value instanceof Map) this.text(known.get(value) ?? ofTable(value));
    else this.fields(value as Record<string, unknown>);
    return this;
  }

  private fields(value: Record<string, unknown>): void {
    this.word(FIELDS);
    for (const key in value) {
      const field = value[key];
      if (field === undefined) continue;
      this.text(key);
      this.add((key === 'source' && (known.get(field as object) ?? ofSource(field))) || field);
    }
    this.word(END);
  }

  private text(text: string): void {
    this.word(STRING).word(text.length);
    for (let at = 0; at < text.length; at += 2)
      this.word(text.charCodeAt(at) | (at + 1 < text.length ? text.charCodeAt(at + 1) << 16 : 0));
  }

  private word(word: number): this {
    const { lanes } = this;
    const first = Math.imul((lanes[0] as number) ^ word, 0xcc9e2d51);
    const second = Math.imul((lanes[1] as number) + word, 0x85ebca6b);
    lanes[0] = (first ^ (first >>> 15)) + second;
    lanes[1] = second ^ (second >>> 13) ^ first;
    return this;
  }
}

function ofSource(value: unknown): string | undefined {
  if (!isSource(value)) return undefined;
  known.set(value, digestOf(`${value.name}\0${value.text}`));
  return known.get(value);
}

/** A table that is keyed by files says nothing of their texts. */
function ofTable(table: ReadonlyMap<unknown, unknown>): string {
  const print = fingerprint(
    [...table].map(([key, item]) => [isSource(key) ? key.name : key, item]),
  );
  known.set(table, print);
  return print;
}

/** Differs for data that differ anywhere, the texts behind their spans included. Functions do not count. */
export function fingerprint(value: unknown): string {
  return new Hash().add(value).toString();
}
