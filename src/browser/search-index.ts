import { SEARCH_INDEX_FILE, SEARCH_INDEX_VARIABLE, unpackSearchIndex } from '../search/index-file';
import type { PackedIndex } from '../search/index-file';
import { Searcher } from '../search/search';

/** Code runs several times slower the first time, so the reader's query is not its first. */
const REHEARSALS = ["'a -> 'a t -> 'b t", "int * 'a list -> _", 'the first', 'a.in'];

/** Indexes between keystrokes. A message, unlike a timer, is not delayed when it follows another. */
function prepareInBackground(searcher: Searcher): void {
  const { port1, port2 } = new MessageChannel();
  const rehearsals = [...REHEARSALS];
  port1.onmessage = () => {
    if (!searcher.prepare()) searcher.search(rehearsals.pop() ?? '', 1);
    if (rehearsals.length > 0) port2.postMessage(0);
    else port1.close();
  };
  port2.postMessage(0);
}

/** Loads the index of the site at `root`. Gives nothing if it is missing or damaged. */
export function loadSearcher(root: string): Promise<Searcher | undefined> {
  return new Promise((resolve) => {
    const script = document.createElement('script');
    script.src = root + SEARCH_INDEX_FILE;
    script.onload = script.onerror = () => {
      script.remove();
      const packed: unknown = Reflect.get(globalThis, SEARCH_INDEX_VARIABLE);
      if (!Array.isArray(packed)) return resolve(undefined);
      const searcher = new Searcher(unpackSearchIndex(packed as PackedIndex));
      prepareInBackground(searcher);
      resolve(searcher);
    };
    document.head.append(script);
  });
}
