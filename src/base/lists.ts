/** Adds a value to the list that a map has for a key. */
export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** For `sort`. Unlike `localeCompare`, it gives one order on every system. */
export function ascending(a: string | number, b: string | number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** `base`, or else `base-2` and so on. `taken` gains it, as `fold` spells it. */
export function freshName(
  base: string,
  taken: Set<string>,
  fold = (name: string): string => name,
): string {
  let name = base;
  for (let count = 2; taken.has(fold(name)); count++) name = `${base}-${count}`;
  taken.add(fold(name));
  return name;
}
