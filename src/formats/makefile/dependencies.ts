/**
 * The record that `-depend FILE` keeps of the files that a command used. Make includes it for its
 * rules, and the Makefile's step script reads the comment lines at its end.
 */
import { aliasOf, isPlain } from './spelling';

export interface FilesUsed {
  /** What it read besides its operands and the master info, which the Makefile knows. */
  readonly read: Iterable<string>;
  /** What it looked for and did not find. */
  readonly sought: Iterable<string>;
  /** Its outputs, changed or not. */
  readonly written: Iterable<string>;
}

const READ = '#< ';
const SOUGHT = '#? ';
const WRITTEN = '#> ';

function recorded(text: string, mark: string): string[] {
  const lines = text.split('\n').filter((line) => line.startsWith(mark));
  return lines.map((line) => line.slice(mark.length));
}

/** A file that is a prerequisite only once it exists. Each make ignores the other's spelling. */
function ifPresent(path: string): string {
  return `$(wildcard ${path}) $(:U${path.slice(0, -1)}[${path.slice(-1)}])`;
}

/**
 * The new text of the record `file`, whose rules are for the stamp of the same name. A run sees
 * only the stale sources, so what `earlier` runs recorded is kept for as long as it is true.
 */
export function printDependencies(
  file: string,
  earlier: string,
  used: FilesUsed,
  exists: (path: string) => boolean,
): string {
  const union = (
    now: Iterable<string>,
    mark: string,
    holds: (path: string) => boolean,
  ): string[] => {
    const paths = new Set(now);
    for (const path of recorded(earlier, mark))
      if (!paths.has(path) && holds(path)) paths.add(path);
    return [...paths].filter((path) => !/[\n\r]/.test(path)).sort();
  };
  const written = union(used.written, WRITTEN, exists);
  const outputs = new Set(written);
  // A command may look at an output before it writes it, which does not make it an input.
  const read = union(used.read, READ, exists).filter((path) => !outputs.has(path));
  const sought = union(used.sought, SOUGHT, () => true).filter((path) => !exists(path));

  const files = [...read.filter(isPlain), ...written.filter(isPlain).map(aliasOf)];
  const isSimple = (path: string): boolean => isPlain(path) && /\w$/.test(path);
  const prerequisites = [...files, ...sought.filter(isSimple).map(ifPresent)];
  if (!read.every(isPlain) || !written.every(isPlain) || !sought.every(isSimple)) {
    prerequisites.push('FORCE');
  }
  const stamp = `${file.replace(/\.[^./]*$/, '')}.stamp`;
  return [
    ...(isPlain(stamp) ? [[`${stamp}:`, ...prerequisites].join(' \\\n\t')] : []),
    // With a rule of its own, a file that has gone makes the stamp stale instead of stopping make.
    ...files.map((path) => `${path}:`),
    ...read.map((path) => READ + path),
    ...sought.map((path) => SOUGHT + path),
    ...written.map((path) => WRITTEN + path),
    '',
  ].join('\n');
}
