/** From the path of a request to a file of the site, and never to any other. */
import fs from 'node:fs';
import path from 'node:path';
import { HOME_FILE } from '../formats/html/files';
import { pathBelow, realPath, statusOf } from '../files/paths';

/** Browsers ask for this unprompted, and log its absence as an error. */
export const FAVICON_FILE = 'favicon.ico';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.htm', 'text/html; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.mjs', 'text/javascript; charset=utf-8'],
  ['.json', 'application/json'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.sml', 'text/plain; charset=utf-8'],
  ['.sig', 'text/plain; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.ico', 'image/x-icon'],
  ['.pdf', 'application/pdf'],
  ['.woff', 'font/woff'],
  ['.woff2', 'font/woff2'],
]);

export function contentType(name: string): string {
  return TYPES.get(path.extname(name).toLowerCase()) ?? 'application/octet-stream';
}

export function isPage(name: string): boolean {
  return /\.html?$/i.test(name);
}

/**
 * The name, from the site's root, that a URL's path asks for. It gives nothing for a path that is
 * malformed, that climbs, or that names something hidden.
 */
export function nameInSite(urlPath: string): string | undefined {
  if (!urlPath.startsWith('/')) return undefined;
  let steps: string[];
  try {
    steps = urlPath.slice(1).split('/').map(decodeURIComponent);
  } catch {
    return undefined;
  }
  if (steps.at(-1) === '') steps[steps.length - 1] = HOME_FILE;
  const isPlain = (step: string): boolean =>
    /^[^.]/.test(step) && !step.includes('\0') && !step.includes('/') && !step.includes(path.sep);
  return steps.every(isPlain) ? steps.join('/') : undefined;
}

/** The bytes of a regular file that is inside `folder` when its symbolic links are followed. */
export function readFromSite(folder: string, name: string): Buffer | undefined {
  const file = realPath(path.join(folder, name));
  if (pathBelow(realPath(folder), file) === undefined || !statusOf(file)?.isFile())
    return undefined;
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}
