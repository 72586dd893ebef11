/** Who writes index.html: a source of that name, else the root page again, else the contents. */
import fs from 'node:fs';
import path from 'node:path';
import { HOME_FILE, pageFile } from '../../formats/html/files';
import { GENERATOR, type Site } from '../../formats/html/site';
import { noteLook } from '../../files/looks';
import { foldName } from '../../files/paths';

/** The original wrote no index.html, so projects have their own, often a symbolic link. */
export function isHandMade(file: string): boolean {
  try {
    const isTheirs = !fs.lstatSync(file).isFile() || !fs.readFileSync(file).includes(GENERATOR);
    // Ours is watched as an output.
    if (isTheirs) noteLook('peek', file);
    return isTheirs;
  } catch {
    return false;
  }
}

/** Whether the site in `folder` would have no index.html but for us. */
export function needsHome({ outline, contentsFile, indexFile }: Site, folder: string): boolean {
  const files = [contentsFile, indexFile, ...outline.pages.map((page) => pageFile(page.path))];
  const isHome = (file: string): boolean =>
    file.length === HOME_FILE.length && foldName(file) === HOME_FILE;
  return !files.some(isHome) && !isHandMade(path.join(folder, HOME_FILE));
}
