import path from 'node:path';
import { searchEntriesOf } from '../manual/search-entries';
import { from } from '../files/paths';
import { Searcher } from '../search/search';
import { build } from '../build/build';
import { openListing } from '../build/open';
import { Workspace } from '../build/workspace';
import {
  checkBuildOptions,
  checkedLimit,
  checkLoadOptions,
  checkOptions,
  checkString,
  checkedSources,
} from './arguments';
import { ProblemList, toEntry } from './results';
import type { BuildOptions, BuildResult, LoadOptions, Project } from './types';

const DEFAULT_LIMIT = 20;

/**
 * Reads the settings of a manual or a library, and finds its sources. If that fails, `ok` is false and the methods
 * give the same problems and do nothing.
 */
export function loadProject(
  source: string | readonly string[] = '.',
  options: LoadOptions = {},
): Project {
  // Absolute paths keep their meaning if the caller changes folder.
  const given = checkedSources(source).map((each) => path.resolve(each));
  checkLoadOptions(options);
  const { config, files, out, comments, pathVariables = {} } = options;
  const loading = new ProblemList();
  const listing = openListing(
    {
      given,
      locate: from,
      config: config || undefined,
      files: files || undefined,
      out: out ? path.resolve(out) : undefined,
      sml: {
        convention: comments || undefined,
        private: options.private,
        pathVariables: new Map(Object.entries(pathVariables)),
      },
    },
    loading.report,
  );
  const sources = listing?.sources ?? [];
  const loaded = loading.outcome;
  let searcher: Searcher | undefined;

  async function run(dryRun: boolean, given: BuildOptions = {}): Promise<BuildResult> {
    checkBuildOptions(given);
    const { formats = ['html'], theme } = given;
    searcher = undefined;
    const findings = new ProblemList(loaded.problems);
    const changed: string[] = [];
    const onChange = (file: string): void => void changed.push(file);
    const how = { formats, theme, dryRun, onChange };
    const pages = listing && sources.length > 0 ? await build(listing, how, findings.report) : 0;
    return { ...findings.outcome, pages, changed };
  }

  return {
    ...loaded,
    folder: listing?.project.root ?? given[0] ?? '',
    sources: sources.flatMap(({ file, named }) => named ?? file),
    check: (how) => run(true, how).then(({ ok, problems }) => ({ ok, problems })),
    build: (how) => run(false, how),
    search(query, how = {}) {
      checkString('query', query);
      checkOptions(how);
      const limit = checkedLimit(how.limit ?? DEFAULT_LIMIT);
      searcher ??= new Searcher(
        listing ? searchEntriesOf(Workspace.of(listing, () => {}, 'html').manual()) : [],
      );
      return searcher.search(query, limit).hits.map(toEntry);
    },
  };
}
