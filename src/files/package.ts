/** The files that come with ML-Doc. */
import fs from 'node:fs';
import path from 'node:path';
import { noteLook } from './looks';
import { isFile } from './paths';

let root: string | undefined;

/** A path from the top of the package, such as `dtd/ml-doc.dtd`, whether bundled or not. */
export function packagePath(...names: string[]): string {
  if (root === undefined) {
    root = __dirname;
    while (!isFile(path.join(root, 'bin', 'mldoc')) && root !== path.dirname(root)) {
      root = path.dirname(root);
    }
  }
  return path.join(root, ...names);
}

/** A missing one is a broken installation rather than bad input, so it throws. */
export function packageText(...names: string[]): string {
  noteLook('peek', packagePath(...names));
  return fs.readFileSync(packagePath(...names), 'utf8');
}
