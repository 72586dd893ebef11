/** Finding the file that a `FIGURE` stands for, in a kind that a format can show. */
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import type { Document } from '../model/document';
import type { Figure } from '../model/text';
import { from, pathBelow } from '../files/paths';
import type { Picture } from '../formats/html/blocks';
import type { Project } from '../project/project';
import { similarFile } from '../files/read';
import { missingFigure, unshowableFigure } from './figure-messages';
import type { Output } from './format';

const EXTENSIONS = {
  svg: ['.svg'],
  pdf: ['.pdf'],
  png: ['.png'],
  jpeg: ['.jpg', '.jpeg'],
  gif: ['.gif'],
  webp: ['.webp'],
};

type FigureKind = keyof typeof EXTENSIONS;

const KINDS = Object.keys(EXTENSIONS) as FigureKind[];

/** What a format can show, the best first, and what to call the format in a message. */
export interface Medium {
  readonly name: string;
  readonly kinds: readonly FigureKind[];
}

interface FoundFigure {
  readonly kind: FigureKind;
  /** False, after a warning, where the medium cannot show it. */
  readonly shown: boolean;
  /** Its copy, at `figures/` and its path in the project. */
  readonly output: Output;
}

function kindOf(file: string): FigureKind | undefined {
  const extension = path.extname(file).toLowerCase();
  return KINDS.find((kind) => EXTENSIONS[kind].includes(extension));
}

/** A file from an allowed folder goes by its content, so that no name tells where that folder is. */
function copyPath(project: Project, file: string, bytes: Uint8Array): string {
  const inside = pathBelow(project.root, file);
  if (inside !== undefined) return `figures/${inside}`;
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return `figures/${(hash >>> 0).toString(16)}/${path.basename(file)}`;
}

/**
 * The file named, or else a sibling with its base name that `medium` can show. A name may leave its
 * extension out. Gives nothing only after a message.
 */
export function findFigure(
  { project, document, medium }: { project: Project; document: Document; medium: Medium },
  { file: name, span }: Figure,
  report: Report,
): FoundFigure | undefined {
  const find = (candidate: string): string | undefined =>
    project.findFigure(candidate, document.source.name);
  const sibling = (base: string, kinds: readonly FigureKind[]): string | undefined => {
    for (const extension of kinds.flatMap((kind) => EXTENSIONS[kind])) {
      const file = find(base + extension) ?? find(base + extension.toUpperCase());
      if (file !== undefined) return file;
    }
    return undefined;
  };
  const shows = (file: string): boolean => medium.kinds.some((kind) => kind === kindOf(file));

  const named =
    find(name) ?? (kindOf(name) ? undefined : sibling(name, [...medium.kinds, ...KINDS]));
  if (named === undefined) {
    const folders = [project.root, path.dirname(document.source.name)];
    const inside = folders.map((at) => from(at, name)).filter((file) => project.contains(file));
    report(missingFigure(span, name, inside.map(similarFile).find(Boolean)));
    return undefined;
  }
  const extension = path.extname(named);
  const base = extension && name.endsWith(extension) ? name.slice(0, -extension.length) : name;
  const file = shows(named) ? named : (sibling(base, medium.kinds) ?? named);
  const content = project.readBytesInside(file, span, report);
  if (!content) return undefined;
  const shown = shows(file);
  if (!shown) {
    const wanted = medium.kinds.slice(0, 3).map((kind) => base + EXTENSIONS[kind][0]);
    report(unshowableFigure(span, base + extension, medium.name, wanted));
  }
  const kind = kindOf(file);
  const output = { path: copyPath(project, file, content), content, namedAt: span, asset: true };
  return kind && { kind, shown, output };
}

/** The pictures of one page of a format that browsers show. `copies` grows as they are asked for. */
export function webPictures(
  project: Project,
  document: Document,
  format: string,
  report: Report,
): { picture: (figure: Figure) => Picture | undefined; copies: Output[] } {
  const medium: Medium = { name: format, kinds: ['svg', 'png', 'jpeg', 'webp', 'gif'] };
  const pictures = new Map<Figure, Picture | undefined>();
  const copies: Output[] = [];
  const picture = (figure: Figure): Picture | undefined => {
    if (!pictures.has(figure)) {
      const found = findFigure({ project, document, medium }, figure, report);
      pictures.set(figure, found && { file: found.output.path, shown: found.shown });
      if (found) copies.push(found.output);
    }
    return pictures.get(figure);
  };
  return { picture, copies };
}
