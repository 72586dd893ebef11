/**
 * Paths stay as the user typed them, relative or absolute, and are joined from there. So a path
 * is also the name to show in a message.
 */
import fs from 'node:fs';
import path from 'node:path';
import { noteLook } from './looks';

/** Where `name` is, seen from `folder`. */
export function from(folder: string, name: string): string {
  return path.isAbsolute(name) ? path.normalize(name) : path.join(folder, name);
}

/** Follows symbolic links. What cannot be reached, for whatever reason, has no status. */
export function statusOf(file: string): fs.Stats | undefined {
  noteLook('kind', file);
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(file: string): boolean {
  return statusOf(file)?.isFile() ?? false;
}

export function isFolder(file: string): boolean {
  return statusOf(file)?.isDirectory() ?? false;
}

/** Absolute, with no symbolic link in as much of it as exists. */
export function realPath(file: string): string {
  noteLook('real', file);
  const absolute = path.resolve(file);
  try {
    return fs.realpathSync.native(absolute);
  } catch {
    // A name too long for any file system has no links to follow.
    const parent = path.dirname(absolute);
    if (parent === absolute || absolute.length > 4096) return absolute;
    return path.join(realPath(parent), path.basename(absolute));
  }
}

const PLAIN_NAMES = /^[^./][^/]*(?:\/[^./][^/]*)*$/;

/** `path.relative`, which takes long over a path that merely goes on from the folder's. */
export function relativePath(folder: string, file: string): string {
  const start = folder === '.' || folder === '' ? '' : `${folder}/`;
  const rest = path.sep === '/' && file.startsWith(start) ? file.slice(start.length) : '';
  return PLAIN_NAMES.test(rest) ? rest : path.relative(folder, file);
}

/** The way from `folder` down to `file`, with `/`, if their names put one inside the other. */
export function pathBelow(folder: string, file: string): string | undefined {
  const steps = folder === file ? '' : relativePath(folder, file);
  if (path.isAbsolute(steps) || steps === '..' || steps.startsWith(`..${path.sep}`))
    return undefined;
  return steps.replaceAll(path.sep, '/');
}

/** The names in a folder, sorted. One that cannot be read has none. */
export function namesIn(folder: string): string[] {
  noteLook('names', folder);
  try {
    return fs.readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The same for all names that macOS or Windows takes for one file. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** The code of a failed system call, such as `ENOENT`. */
export function errorCode(thrown: unknown): string | undefined {
  const code = (thrown as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}
