/** ML-Doc as a library. Nothing here prints or exits: problems are returned. See docs/library.md. */
export { loadProject } from './library/project';
export { readSource } from './library/source';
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
} from './library/types';
