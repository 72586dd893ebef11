/** Copies of the files that had to make way for an output. Nothing ever removes them. */
import fs from 'node:fs';
import path from 'node:path';
import { plainBytes } from './atomic';
import { errorCode, pathBelow } from './paths';

/** Hidden, so that no copy is taken for a source, and apart from the state, which may be deleted. */
export const SAVED_FOLDER = '.mldoc-saved';

/** Takes `wanted`, or else `wanted.2` and so on, unless one of them is such a copy already. */
function copyTo(wanted: string, file: string): string {
  const status = fs.lstatSync(file);
  const bytes = status.isSymbolicLink() ? undefined : fs.readFileSync(file);
  fs.mkdirSync(path.dirname(wanted), { recursive: true });
  for (let number = 1; ; number++) {
    const copy = number === 1 ? wanted : `${wanted}.${number}`;
    try {
      // Both fail if the name is taken, even by another job of `make -j`.
      if (bytes) fs.writeFileSync(copy, bytes, { flag: 'wx', mode: status.mode });
      else fs.symlinkSync(path.resolve(path.dirname(file), fs.readlinkSync(file)), copy);
      return copy;
    } catch (thrown) {
      if (errorCode(thrown) !== 'EEXIST') throw thrown;
      if (bytes && plainBytes(copy)?.equals(bytes)) return copy;
    }
  }
}

/** Gives where the copy is: in the project or, if that is read-only, beside the file. Throws if it cannot. */
export function saveCopy(file: string, root: string): string {
  const name = path.basename(file);
  try {
    return copyTo(path.join(root, SAVED_FOLDER, pathBelow(root, file) ?? name), file);
  } catch (thrown) {
    if (errorCode(thrown) === 'ENOSPC') throw thrown;
    return copyTo(path.join(path.dirname(file), SAVED_FOLDER, name), file);
  }
}
