import { posix } from 'node:path';

/** The page that an `INCLFILE` in the page `from` names, whether or not there is one. */
export function includedPath(from: string, file: string): string {
  const path = file.replace(/\.mldoc$/i, '').normalize('NFC');
  return posix.isAbsolute(path) ? posix.normalize(path) : posix.join(posix.dirname(from), path);
}
