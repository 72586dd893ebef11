/** The files of a new project, and writing them where nothing is lost by it. */
import fs from 'node:fs';
import path from 'node:path';
import Mustache from 'mustache';
import type { Report } from '../diagnostics/diagnostic';
import { packageText } from '../files/package';
import { isFile } from '../files/paths';
import { readText } from '../files/read';
import { FileWriter } from '../files/write';
import { type Imported, ROOT_PAGE } from '../read/sml/documents';
import { commonFolder, overviewOf, titleOf } from '../read/sml/home';
import { wouldOverwrite } from '../read/sml/messages';
import { entityDeclarations, printDocument } from '../formats/mldoc/document';
import { escapeText } from '../formats/mldoc/output';
import { rootPage } from '../read/sml/root-page';

/** By their paths in the project. */
type Files = readonly (readonly [name: string, text: string])[];

function template(name: string): string {
  return packageText('templates/project', name);
}

export function sourceName(page: string): string {
  return `ML-Doc/${page}.mldoc`;
}

function settingsFiles(entities: readonly string[]): Files {
  return [
    ['Config.cfg', template('Config.cfg')],
    ['CATALOG', template('CATALOG')],
    ['Entities.sgml', Mustache.render(template('Entities.sgml.mustache'), { entities })],
  ];
}

export function skeletonFiles(title: string): Files {
  return [
    ...settingsFiles(['<!ENTITY GREETING SDATA "greeting-sig.sml">']),
    [
      sourceName(ROOT_PAGE),
      Mustache.render(template('index.mldoc.mustache'), { title: escapeText(title) }),
    ],
    [sourceName('greeting'), template('greeting.mldoc')],
  ];
}

export function importedFiles(sources: readonly string[], { documents, scope }: Imported): Files {
  const home = commonFolder(sources);
  const pages = [rootPage(titleOf(home), overviewOf(home, scope), documents), ...documents];
  return [
    ...settingsFiles(documents.flatMap(entityDeclarations).sort()),
    ...pages.map((page) => [sourceName(page.path), printDocument(page)] as const),
  ];
}

function isTaken(file: string, text: string): boolean {
  if (isFile(file)) return readText(file, () => {})?.text !== text;
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // Writing will fail too, and say why.
    return false;
  }
}

/**
 * Writes all the files, or none if one is there with other contents: pages and entities from
 * different runs would not build. `refusal` is the help to give then; with none, it overwrites.
 */
export function writeProject(
  folder: string,
  files: Files,
  refusal: string | undefined,
  report: Report,
): boolean {
  const placed = files.map(([name, text]) => ({ file: path.join(folder, name), text }));
  if (refusal !== undefined) {
    const taken = placed.filter(({ file, text }) => isTaken(file, text));
    for (const { file } of taken) report(wouldOverwrite(file, refusal));
    if (taken.length > 0) return false;
  }
  const writer = new FileWriter(report);
  const wanted = refusal === undefined ? placed : placed.filter(({ file }) => !isFile(file));
  return wanted.every(({ file, text }) => writer.write(file, text));
}
