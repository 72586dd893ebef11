/** Which files are a project's sources, and what their pages are called. */
import fs from 'node:fs';
import path from 'node:path';
import { ascending } from '../base/lists';
import type { Report } from '../diagnostics/diagnostic';
import { noteAccess } from '../files/access';
import { noteLook } from '../files/looks';
import { unreadableFile } from '../files/messages';
import { brokenLink, noSources, sourceCollision } from './messages';
import { foldName, isFolder, namesIn, pathBelow, realPath, statusOf } from '../files/paths';
import { LIBRARY_OUTPUTS } from './library';
import type { Project } from './project';

/** The site and the book may have different sources, and so each has its own master info file. */
export type Edition = 'html' | 'latex';

export interface SourceFile {
  readonly file: string;
  /** Below the ML-Doc folder, with `/` and no extension: `Util/fifo`. It names every output. */
  readonly path: string;
  readonly editions: readonly Edition[];
}

export const EDITIONS: readonly Edition[] = ['html', 'latex'];

export function isSourceName(name: string): boolean {
  return /\.mldoc$/i.test(name);
}

export function isGuideName(name: string): boolean {
  return /\.(?:md|markdown)$/i.test(name);
}

export function isSmlName(name: string): boolean {
  return /\.(?:sml|sig|fun|ml|cm|mlb)$/i.test(name);
}

/** A file outside the ML-Doc folder is placed by a folder of that name above it, if any. */
function placeOf(sourceFolder: string, file: string): string {
  const below =
    pathBelow(sourceFolder, file) ??
    pathBelow(realPath(sourceFolder), path.join(realPath(path.dirname(file)), path.basename(file)));
  if (below) return below;
  const steps = path.resolve(file).split(path.sep);
  const marker = steps.lastIndexOf(path.basename(sourceFolder), -2);
  return steps.slice(marker < 0 ? -1 : marker + 1).join('/');
}

export function sourceFile(project: Project, file: string, editions = EDITIONS): SourceFile {
  const page = placeOf(project.sourceFolder, file).replace(/(?<=[^/])\.mldoc$/i, '');
  return { file: path.normalize(file), path: page, editions };
}

/**
 * The files below a folder whose names pass `wanted`, sorted. Hidden names, such as editors' lock
 * files, are skipped. Each folder is entered once, by its real name where it has one.
 */
export function findFiles(
  top: string,
  wanted: (name: string) => boolean,
  report: Report,
): string[] {
  const files: string[] = [];
  const entered = new Set<string>();
  const folders = [top];
  const links: string[] = [];
  for (let folder; (folder = folders.pop() ?? links.shift()) !== undefined;) {
    const real = realPath(folder);
    if (entered.has(real)) continue;
    entered.add(real);
    noteAccess('listed', folder);
    for (const entry of entriesOf(folder, report)) {
      if (entry.name.startsWith('.') || entry.name === LIBRARY_OUTPUTS) continue;
      const file = path.join(folder, entry.name);
      const target = entry.isSymbolicLink() ? statusOf(file) : entry;
      if (!target) {
        if (wanted(entry.name)) report(brokenLink(file));
      } else if (target.isFile()) {
        if (wanted(entry.name) && canOpen(file, report)) files.push(file);
      } else if (target === entry) {
        if (entry.isDirectory()) folders.push(file);
      } else if (target.isDirectory() && pathBelow(realPath(file), realPath(top)) === undefined) {
        // A link to a folder above the top would bring in everything around it.
        links.push(file);
      }
    }
  }
  return files.sort();
}

/** Node cannot spell a name that is not UTF-8. */
function canOpen(file: string, report: Report): boolean {
  if (!file.includes('\ufffd') || statusOf(file)) return true;
  report(unreadableFile({ file }, file, 'its name is not in UTF-8, so rename it'));
  return false;
}

function entriesOf(folder: string, report: Report): fs.Dirent[] {
  noteLook('entries', folder);
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => ascending(a.name, b.name));
  } catch (thrown) {
    report(unreadableFile({ file: folder }, folder, thrown));
    return [];
  }
}

/**
 * Projects link nested sources into the top folder, where the original needed them. One file is
 * one source, under its shallowest name, since that is the URL that the world knows.
 */
function withoutAliases(sources: readonly SourceFile[]): SourceFile[] {
  const rank = ({ file, path: page }: SourceFile): number =>
    page.split('/').length * 2 + (fs.lstatSync(file).isSymbolicLink() ? 1 : 0);
  const byFile = new Map<string, SourceFile>();
  for (const source of sources) {
    const real = realPath(source.file);
    const other = byFile.get(real);
    if (!other || (statusOf(real) && rank(source) < rank(other))) byFile.set(real, source);
  }
  return [...byFile.values()];
}

/** Reports each source whose outputs would be an earlier one's, and gives the rest. */
export function withoutCollisions<T extends Pick<SourceFile, 'file' | 'path'>>(
  sources: readonly T[],
  report: Report,
): T[] {
  const byName = new Map<string, T>();
  for (const source of sources) {
    const other = byName.get(foldName(source.path));
    if (other) report(sourceCollision(source.file, other.file));
    else byName.set(foldName(source.path), source);
  }
  return [...byName.values()];
}

/** Sorted by path, with each file and each page once. */
export function settle(sources: readonly SourceFile[], report: Report): SourceFile[] {
  const inOrder = (list: readonly SourceFile[]): SourceFile[] =>
    list.toSorted((a, b) => ascending(a.path, b.path) || ascending(a.file, b.file));
  return withoutCollisions(inOrder(withoutAliases(inOrder(sources))), report);
}

function whereSourcesGo({ root, sourceFolder }: Project): string {
  const name = path.basename(sourceFolder);
  const names = namesIn(root);
  const inner = names.find((folder) => isFolder(path.join(root, folder, name)));
  if (inner !== undefined) return `did you mean the project in \`${path.join(root, inner)}\`?`;
  const holding = (wanted: (name: string) => boolean): string | undefined =>
    ['.', ...names].find((folder) => namesIn(path.join(root, folder)).some(wanted));
  const other = holding(isSourceName);
  if (other !== undefined) {
    return `move the sources into \`${name}\`, or put \`MLDocDir ${JSON.stringify(other)}\` in Config.cfg`;
  }
  return `a project keeps its sources in \`${name}\`; \`mldoc init\` starts one`;
}

/** Every source below the ML-Doc folder. To find none is an error. */
export function findSources(project: Project, report: Report): SourceFile[] {
  const { sourceFolder } = project;
  const files = isFolder(sourceFolder) ? findFiles(sourceFolder, isSourceName, report) : [];
  if (files.length === 0) report(noSources(sourceFolder, whereSourcesGo(project)));
  return settle(
    files.map((file) => sourceFile(project, file)),
    report,
  );
}
