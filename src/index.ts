/** ML-Doc as a library. Nothing here prints or exits: problems are returned. See docs/library.md. */
export { loadProject } from './api/project';
export { readSource } from './api/source';
export type { Location, Note, Problem } from './diagnostics/problem';
export type {
  BuildOptions,
  BuildResult,
  Entry,
  Format,
  LoadOptions,
  Outcome,
  Project,
  ReadOptions,
  Source,
} from './api/types';
