/** Which files make up the library in a folder, when the user names none. */
import path from 'node:path';
import { globExpression } from '../../../base/spelling';
import type { Report } from '../../../diagnostics/diagnostic';
import { isFolder, pathBelow, realPath } from '../../../files/paths';
import { readOptional } from '../../../files/read';
import { findFiles } from '../../../project/sources';
import { type PackageFile, parsePackage } from '../../../syntax/groups/parse-lines';
import { isAside, isBuildFile, smlFilesIn } from './file-names';
import { readMillet } from './millet';
import type { PlanOptions } from './loader';
import { rootsOf } from './roots';

interface Alternative {
  readonly file: string;
  /**
   * A `twin` describes much the same files as one that was chosen, perhaps for another compiler.
   * What is `aside` is by its name a test, an example or a benchmark.
   */
  readonly reason: 'twin' | 'aside';
}

export interface FoundLibrary {
  /** For `planOf`: build files, or one folder. */
  readonly sources: readonly string[];
  readonly reason: 'sml.pkg' | 'millet.toml' | 'build-files' | 'sml-files';
  /** The build files that were passed over. */
  readonly alternatives: readonly Alternative[];
}

export function readPackage(folder: string, report: Report): PackageFile | undefined {
  const source = readOptional(path.join(folder, 'sml.pkg'), report);
  return source && parsePackage(source, report);
}

type Choice = Omit<FoundLibrary, 'reason'>;

function byBuildFiles(top: string, files: readonly string[], options: PlanOptions): Choice {
  const own = files.filter((file) => !isAside(file, top));
  const { chosen, twins, reached } = rootsOf(own, top, options);
  const asides = files.filter((file) => isAside(file, top) && !reached.has(file));
  const alternatives = [
    ...twins.map((file): Alternative => ({ file, reason: 'twin' })),
    ...asides.map((file): Alternative => ({ file, reason: 'aside' })),
  ];
  return { sources: chosen, alternatives };
}

/** Millet's `root` is a pattern, with `*`, `?` and `**`. */
function matching(pattern: string, folder: string, files: readonly string[]): string[] {
  const whole = new RegExp(`^${globExpression(path.posix.normalize(pattern))}$`);
  return files.filter((file) => whole.test(pathBelow(folder, file) ?? ''));
}

/** Gives nothing if the folder holds no SML. */
export function findLibrary(
  folder: string,
  report: Report,
  options: PlanOptions = {},
): FoundLibrary | undefined {
  const found = readPackage(folder, report);
  const home = path.join(folder, 'lib', found?.path ?? '');
  const isPackage =
    found?.path !== undefined &&
    isFolder(home) &&
    pathBelow(realPath(folder), realPath(home)) !== undefined;
  const top = isPackage ? home : folder;
  // smlpkg puts what a package requires in `lib/HOST/`.
  const isOwn = (file: string): boolean =>
    !options.exclude?.(file) &&
    !(found && /^lib\/[\w-]+\.[\w.-]+\//.test(pathBelow(top, file) ?? ''));
  const files = findFiles(top, isBuildFile, report).filter(isOwn);
  const root = isPackage ? undefined : readMillet(folder, report)?.root;
  const named = root === undefined ? [] : matching(root, folder, files);
  const byMillet = byBuildFiles(top, named, options);
  if (byMillet.sources.length > 0) return { ...byMillet, reason: 'millet.toml' };
  const choice = byBuildFiles(top, files, options);
  if (choice.sources.length > 0)
    return { ...choice, reason: isPackage ? 'sml.pkg' : 'build-files' };
  if (!smlFilesIn(top, () => undefined).some(isOwn)) return undefined;
  return { ...choice, sources: [top], reason: isPackage ? 'sml.pkg' : 'sml-files' };
}
