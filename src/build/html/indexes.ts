/** The work of `html-index`. */
import path from 'node:path';
import { INDEX_KINDS, indexFile, type IndexKind } from '../../formats/html/files';
import { INDEX_TITLES, indexBody, type IndexOptions } from '../../formats/html/indexes';
import { entriesOf, topicsOf } from '../../manual/entries';
import { searchEntriesOf } from '../../manual/search-entries';
import { TOP_LEVEL } from '../../model/module';
import { printSearchIndex, rewordSearchIndex, SEARCH_INDEX_FILE } from '../../search/index-file';
import type { Job, Output, Writer } from '../format';
import { loadFraming, siteFile } from './frame';

const HTML_TOOLS = ['HTML-Gen', 'HTML-Index', 'HTML-TOC'] as const;

/** Linking the types takes most of the time, and an edit to a description leaves them as they were. */
function searchIndex({ manual, settings, rewording }: Job): string {
  const { pages, earlier } = rewording?.() ?? {};
  const script = earlier?.(path.join(settings.outDir, SEARCH_INDEX_FILE));
  if (!script) return printSearchIndex(searchEntriesOf(manual));
  const units = manual.units.filter((unit) => pages?.has(unit.path));
  const words = new Map(units.map((unit) => [unit.path, unit.text?.().entries ?? []]));
  return rewordSearchIndex(script.toString(), words);
}

/**
 * Writes one index, which `OutFile` names. The unified one brings the rest and the search index
 * with it, since the original's Makefiles ask for no other.
 */
export function indexWriter(asked: IndexKind): Writer {
  return {
    tool: 'HTML-Index',
    edition: 'html',
    isSeparable: true,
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
        const { questions } = job.project.settings('HTML-Gen');
        const rewording = job.rewording?.();
        let known: IndexOptions | undefined;
        const options = (): IndexOptions =>
          (known ??= {
            entries: entriesOf(manual).filter(({ name }) => name !== TOP_LEVEL),
            topics: topicsOf(manual).filter(({ inQuestion }) => questions || !inQuestion),
            columns: settings.numColumns,
            fileOf,
          });
        const index = (kind: IndexKind): Output => {
          const file = fileOf(kind);
          const same = rewording?.hasNewSummary
            ? undefined
            : rewording?.earlier(path.join(settings.outDir, file));
          const content =
            same ??
            frame({
              file,
              title: INDEX_TITLES[kind],
              body: (level, sheet) => indexBody(kind, options(), level, sheet),
            });
          return { path: file, content };
        };
        if (asked !== 'all') return [...assets(), index(asked)];
        const others = INDEX_KINDS.filter(
          (kind) => fileOf(kind) !== fileOf('all') && (kind !== 'topic' || site.hasTopics),
        );
        const isSearched = HTML_TOOLS.some((tool) => job.project.settings(tool).search);
        const search = isSearched ? [{ path: SEARCH_INDEX_FILE, content: searchIndex(job) }] : [];
        // Make's target comes last, so that a run that is killed is run again.
        return [...assets(), ...search, ...others.map(index), index('all')];
      };
      return { shared };
    },
  };
}
