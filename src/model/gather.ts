/**
 * `flatMap`, for the lists that documents and pages keep by the thousand. V8's own is several times
 * slower, and leaves room for 17 items in a list that has one.
 */
export function gather<Item, Result>(
  items: readonly Item[],
  resultsOf: (item: Item) => readonly Result[],
): Result[] {
  const results: Result[] = [];
  for (const item of items) for (const result of resultsOf(item)) results.push(result);
  return compact(results);
}

/** Running text of the model or of a page, at any depth, in the order in which it is read. */
export function allInlines<
  Inline extends { readonly kind: string; readonly content?: readonly Inline[] },
>(content: readonly Inline[]): Inline[] {
  return content.flatMap((inline) => [inline, ...allInlines(inline.content ?? [])]);
}

/** A copy without the spare room of a list that has grown. */
export function compact<Item>(items: readonly Item[]): Item[] {
  return items.slice();
}
