/** The work of `html-index`. */
import { INDEX_KINDS, indexFile, type IndexKind } from '../../formats/html/files';
import { INDEX_TITLES, indexBody } from '../../formats/html/indexes';
import { entriesOf, topicsOf } from '../../manual/entries';
import { searchEntriesOf } from '../../manual/search-entries';
import { TOP_LEVEL } from '../../model/module';
import { printSearchIndex, SEARCH_INDEX_FILE } from '../../search/index-file';
import type { Output, Writer } from '../format';
import { loadFraming, siteFile } from './frame';

const HTML_TOOLS = ['HTML-Gen', 'HTML-Index', 'HTML-TOC'] as const;

/**
 * Writes one index, which `OutFile` names. The unified one brings the rest and the search index
 * with it, since the original's Makefiles ask for no other.
 */
export function indexWriter(asked: IndexKind): Writer {
  return {
    tool: 'HTML-Index',
    edition: 'html',
    async start(job, report) {
      const { settings, manual } = job;
      const framing = await loadFraming(job, report);
      if (!framing) return undefined;
      const { site, frame, assets } = framing;
      const fileOf = (kind: IndexKind): string => {
        const usual = kind === 'all' ? site.indexFile : indexFile(kind);
        return kind === asked ? siteFile(settings.outFile, usual) : usual;
      };
      const shared = (): Output[] => {
        const entries = entriesOf(manual).filter(({ name }) => name !== TOP_LEVEL);
        const options = { entries, topics: topicsOf(manual), columns: settings.numColumns, fileOf };
        const index = (kind: IndexKind): Output => {
          const file = fileOf(kind);
          const content = frame({
            file,
            title: INDEX_TITLES[kind],
            body: (level, sheet) => indexBody(kind, options, level, sheet),
          });
          return { path: file, content };
        };
        if (asked !== 'all') return [...assets(), index(asked)];
        const others = INDEX_KINDS.filter(
          (kind) => fileOf(kind) !== fileOf('all') && (kind !== 'topic' || site.hasTopics),
        );
        const isSearched = HTML_TOOLS.some((tool) => job.project.settings(tool).search);
        const search = isSearched
          ? [{ path: SEARCH_INDEX_FILE, content: printSearchIndex(searchEntriesOf(manual)) }]
          : [];
        // Make's target comes last, so that a run that is killed is run again.
        return [...assets(), ...search, ...others.map(index), index('all')];
      };
      return { shared };
    },
  };
}
