/** Which files are a library's README and guides, and what their pages are called. */
import path from 'node:path';
import { freshName } from '../../base/lists';
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { firstFile } from '../../files/access';
import { foldName, isFolder, namesIn, pathBelow, realPath } from '../../files/paths';
import { readText } from '../../files/read';
import { GENERATED } from '../../formats/markdown/files';
import type { LibrarySettings } from '../../project/library';
import type { Project } from '../../project/project';
import { findFiles, isGuideName } from '../../project/sources';

export interface GuideSettings extends Pick<LibrarySettings, 'guides' | 'options'> {
  readonly project: Project;
  /** Where the README and `docs/` are. */
  readonly root: string;
}

export interface Guide {
  readonly source: Source;
  /** As labels and links spell it: `docs/tour.md`. */
  readonly name: string;
  readonly page: string;
}

const READMES = ['README.md', 'README.markdown', 'README', 'README.txt'];
const FOLDERS = ['docs', 'doc'];

/** In a folder, whatever its case. */
export function readmeIn(folder: string): string | undefined {
  const names = namesIn(folder);
  const spelt = READMES.map(
    (wanted) => names.find((name) => foldName(name) === foldName(wanted)) ?? wanted,
  );
  return firstFile(spelt.map((name) => path.join(folder, name)));
}

export function readReadme(
  { root, project, options }: GuideSettings,
  report: Report,
): Source | undefined {
  const file = readmeIn(root);
  return file === undefined || options.exclude?.(file)
    ? undefined
    : project.readTextInside(file, { file }, report);
}

/** `taken` holds the folded paths of the other pages. */
export function readGuides(
  settings: GuideSettings,
  readme: Source | undefined,
  taken: Set<string>,
  report: Report,
): Guide[] {
  const { project, root, guides, options } = settings;
  const outputs = project.settings('Markdown').outDir;
  const isWanted = (file: string): boolean =>
    !options.exclude?.(file) &&
    pathBelow(outputs, file) === undefined &&
    !file.split(path.sep).includes('node_modules');
  const places =
    guides ?? FOLDERS.map((name) => ({ file: path.join(root, name), namedAt: undefined }));
  const seen = new Set(readme ? [realPath(readme.name)] : []);
  return places.flatMap(({ file: place, namedAt }) => {
    const files = isFolder(place)
      ? findFiles(place, isGuideName, report).filter(isWanted)
      : guides
        ? [place]
        : [];
    return files.flatMap((file) => {
      if (seen.has(realPath(file))) return [];
      seen.add(realPath(file));
      // What the settings name may be anywhere. What a symbolic link leads to may not.
      const isNamed =
        file === place || (guides && pathBelow(realPath(place), realPath(file)) !== undefined);
      const source = isNamed
        ? readText({ file, namedAt }, report)
        : project.readTextInside(file, { file }, report);
      if (!source || source.text.startsWith(GENERATED)) return [];
      const name =
        pathBelow(root, file) ?? `guides/${pathBelow(place, file) || path.basename(file)}`;
      // The top folder is the modules', and the site's own.
      const base = (name.includes('/') ? name : `guides/${name}`)
        .replace(/\.\w+$/, '')
        .normalize('NFC');
      const page = freshName(base, taken, foldName);
      return { source, name: isGuideName(name) ? name : `${name}.md`, page };
    });
  });
}
