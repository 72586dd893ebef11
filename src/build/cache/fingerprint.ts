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

function once(value: object, print: () => string): string {
  let digest = known.get(value);
  if (digest === undefined) known.set(value, (digest = digestOf(print())));
  return digest;
}

function print(value: unknown): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  if (typeof value !== 'object' || value === null)
    return typeof value === 'function' ? '' : String(value);
  let text = '';
  if (Array.isArray(value)) {
    for (const item of value) text += `${print(item)},`;
    return `[${text}]`;
  }
  if (value instanceof Set) return print([...value]);
  if (value instanceof RegExp) return String(value);
  if (value instanceof Map) {
    // A table that is keyed by files says nothing of their texts.
    const entry = ([key, item]: unknown[]): unknown[] => [isSource(key) ? key.name : key, item];
    return once(value, () => print([...value].map(entry)));
  }
  const fields = value as Record<string, unknown>;
  for (const key in fields) {
    const field = fields[key];
    if (field === undefined) continue;
    const isText = key === 'source' && (known.has(field as object) || isSource(field));
    text += `${key}:${isText ? once(field as object, () => print(field)) : print(field)},`;
  }
  return `{${text}}`;
}

/** Differs for data that differ anywhere, the texts behind their spans included. Functions do not count. */
export function fingerprint(value: unknown): string {
  return digestOf(print(value));
}
