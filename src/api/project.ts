import path from 'node:path';
import { searchEntriesOf } from '../manual/search-entries';
import { listingOf } from '../project/lists';
import { from } from '../files/paths';
import { openProject } from '../project/project';
import { Searcher } from '../search/search';
import { build } from '../build/build';
import { Workspace } from '../build/workspace';
import { checkBuildOptions, checkedLimit, checkOptions, checkString } from './arguments';
import { Findings, toEntry } from './results';
import type { BuildOptions, BuildResult, LoadOptions, Project } from './types';

const DEFAULT_LIMIT = 20;

/**
 * Reads a project's settings and finds its sources. If that fails, `ok` is false and the methods
 * give the same problems and do nothing.
 */
export function loadProject(folder = '.', options: LoadOptions = {}): Project {
  checkString('folder', folder);
  checkOptions(options, 'config', 'files');
  // Absolute paths keep their meaning if the caller changes folder.
  const root = path.resolve(folder);
  const loading = new Findings();
  const config = options.config && from(root, options.config);
  const project = openProject({ root, config }, loading.report);
  const list = options.files && from(root, options.files);
  const listing = project && listingOf(project, list, loading.report);
  const sources = listing?.sources ?? [];
  const loaded = loading.outcome;
  let searcher: Searcher | undefined;

  async function run(dryRun: boolean, given: BuildOptions = {}): Promise<BuildResult> {
    checkBuildOptions(given);
    const { formats = ['html'], theme } = given;
    searcher = undefined;
    const findings = new Findings(loaded.problems);
    const changed: string[] = [];
    const onChange = (file: string): void => void changed.push(file);
    const how = { formats, theme, dryRun, onChange };
    const pages = listing && sources.length > 0 ? await build(listing, how, findings.report) : 0;
    return { ...findings.outcome, pages, changed };
  }

  return {
    ...loaded,
    folder: root,
    sources: sources.map(({ file }) => file),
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
