/** ML-Doc as a library. Nothing here prints or exits: problems are returned. See docs/library.md. */
export { loadProject } from './api/project';
export { readSource } from './api/source';
export type {
  BuildOptions,
  BuildResult,
  Entry,
  Format,
  LoadOptions,
  Location,
  Note,
  Outcome,
  Problem,
  Project,
  ReadOptions,
  Source,
} from './api/types';
