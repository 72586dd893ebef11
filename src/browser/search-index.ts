import { SEARCH_INDEX_FILE, SEARCH_INDEX_VARIABLE, unpackSearchIndex } from '../search/index-file';
import type { PackedIndex } from '../search/index-file';
import { Searcher } from '../search/search';
import { loadData } from './load';
import { type Examples, examplesOf } from './search-examples';

/** Code runs several times slower the first time, so the reader's query is not its first. */
const REHEARSALS = ["'a -> 'a t -> 'b t", "int * 'a list -> _", 'the first', 'a.in'];

/** Indexes between keystrokes. A message, unlike a timer, is not delayed when it follows another. */
function prepareInBackground(searcher: Searcher, onReady: () => void): void {
  const { port1, port2 } = new MessageChannel();
  const rehearsals = [...REHEARSALS];
  port1.onmessage = () => {
    if (!searcher.prepare()) searcher.search(rehearsals.pop() ?? '', 1);
    if (rehearsals.length > 0) return port2.postMessage(0);
    port1.close();
    onReady();
  };
  port2.postMessage(0);
}

/** Loads the index of the site at `root`. Gives nothing if it is missing or damaged. */
export async function loadSearcher(
  root: string,
  onExamples: (examples: () => Examples) => void,
): Promise<Searcher | undefined> {
  const packed = await loadData(root + SEARCH_INDEX_FILE, SEARCH_INDEX_VARIABLE);
  if (!Array.isArray(packed)) return undefined;
  const entries = unpackSearchIndex(packed as unknown as PackedIndex);
  const searcher = new Searcher(entries);
  prepareInBackground(searcher, () => onExamples(() => examplesOf(entries, searcher)));
  return searcher;
}
