/** The order of an index. */
import { addTo, ascending } from '../../base/lists';

/** Sorts alike in every locale: by letters without case or accents, then as written. */
function sortKey(text: string): string {
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize('NFD').replace(/\p{M}/gu, '');
  return `${plain.toLowerCase()}\0${text}`;
}

/** The items of each name, with the names in order. */
export function grouped<T>(items: readonly T[], nameOf: (item: T) => string): [string, T[]][] {
  const only = items[0];
  if (items.length === 1 && only !== undefined) return [[nameOf(only), [only]]];
  const groups = new Map<string, T[]>();
  for (const item of items) addTo(groups, nameOf(item), item);
  return Array.from(groups, (group) => ({ group, key: sortKey(group[0]) }))
    .sort((a, b) => ascending(a.key, b.key))
    .map(({ group }) => group);
}

const SYMBOLS = 'Symbols';
const OTHER = 'Other';

/** Scripts with no capitals have too many letters to head a list each. */
function initialOf(name: string): string {
  if (/^[a-zA-Z]/.test(name)) return name.charAt(0).toUpperCase();
  const [first = ''] = sortKey(name);
  if (first.toUpperCase() !== first) return [...first.toUpperCase()][0] ?? first;
  return /\p{L}/u.test(first) ? OTHER : SYMBOLS;
}

/** Items under their initials: symbols, then letters, then the rest. */
export function byInitial<T>(items: readonly T[], nameOf: (item: T) => string): [string, T[]][] {
  const rank = (initial: string): number => (initial === SYMBOLS ? 0 : initial === OTHER ? 2 : 1);
  return grouped(items, (item) => initialOf(nameOf(item))).sort(([a], [b]) => rank(a) - rank(b));
}
