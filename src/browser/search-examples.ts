/** The examples in the help of search. They come from the manual's own entries, so each has hits. */
import type { Entry } from '../manual/entry';
import type { Searcher } from '../search/search';

export type Examples = readonly (readonly [way: string, queries: readonly string[]])[];

/** A longer query is more than anyone would type. */
const LONGEST = 36;
/** Each try is a search, and the reader is waiting. */
const TRIES = 3;

/** Functions first, then those with a description, then those whose name many modules have. */
function mostTypical(entries: readonly Entry[]): Entry[] {
  const counts = new Map<string, number>();
  for (const { name } of entries) counts.set(name, (counts.get(name) ?? 0) + 1);
  const rank = ({ kind, name, type, summary }: Entry): number =>
    (kind === 'value' && /^[a-z]\w\w/.test(name) ? 400 : 0) +
    (type?.includes('->') && type.length + name.length + 3 <= LONGEST ? 200 : 0) +
    (summary ? 100 : 0) +
    Math.min(counts.get(name) ?? 0, 99);
  return entries
    .map((entry) => ({ entry, rank: rank(entry) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ entry }) => entry);
}

export function examplesOf(entries: readonly Entry[], searcher: Searcher): Examples {
  const typical = mostTypical(entries);
  const first = (queryOf: (entry: Entry) => string | false | undefined): string[] => {
    const tried = new Set<string>();
    for (const entry of typical) {
      const query = queryOf(entry);
      if (!query || query.length > LONGEST || tried.has(query)) continue;
      if (searcher.search(query, 1).total > 0) return [query];
      if (tried.add(query).size === TRIES) break;
    }
    return [];
  };
  const functionType = ({ kind, type }: Entry): string | undefined =>
    kind === 'value' && type?.includes('->') ? type : undefined;
  const result = (entry: Entry): string | undefined =>
    /-> (?!unit$)[\w'. ]+$/.exec(functionType(entry) ?? '')?.[0];
  const ofKind = (kind: Entry['kind']): string[] =>
    first((entry) => entry.kind === kind && entry.name.length > 2 && `${kind}: ${entry.name}`);
  const examples: Examples = [
    [
      'By name',
      [
        ...first(({ name }) => name),
        ...first(({ name, owners: [owner] }) => owner && `${owner}.${name.slice(0, 3)}`),
      ],
    ],
    ['By type', [...first(functionType), ...first(result)]],
    ['By both', first((entry) => result(entry) && `${entry.name} : ${entry.type}`)],
    ['By kind', [...ofKind('type'), ...ofKind('structure')]],
    ['By words', first(({ summary }) => /\b[a-z]{5,} [a-z]{4,}\b/.exec(summary ?? '')?.[0])],
  ];
  return examples.filter(([, queries]) => queries.length > 0);
}
