/** The files of a new project, and writing them where nothing is lost by it. */
import fs from 'node:fs';
import path from 'node:path';
import Mustache from 'mustache';
import type { Report } from '../diagnostics/diagnostic';
import { packageText } from '../files/package';
import { isFile } from '../files/paths';
import { readBytes, readText, toSource } from '../files/read';
import { CONFIG_FILE, ENTITIES_FILE, settingsFileOf, SOURCE_FOLDER } from '../project/project';
import { findFiles, isSourceName } from '../project/sources';
import { FileWriter } from '../files/write';
import { type Imported, ROOT_PAGE } from '../read/sml/documents';
import { commonFolder, overviewOf, titleOf } from '../read/sml/home';
import { wouldOverwrite } from '../read/sml/messages';
import { entityDeclarations, printDocument } from '../formats/mldoc/document';
import { escapeText } from '../formats/mldoc/output';
import { rootPage } from '../read/sml/root-page';

/** What `init` and `import` write. */
interface NewProject {
  /** The declarations that the pages need. */
  readonly entities: readonly string[];
  /** The text of each source, by its path. */
  readonly pages: readonly (readonly [page: string, text: string])[];
}

interface Choices {
  /** The help to give if a file is there with other contents. With none, pages are replaced. */
  readonly refusal?: string;
  /** No module was lost to an error, so the pages of any others are stale. */
  readonly isWhole?: boolean;
}

const ORIGIN = { writer: 'import', source: '' };

function template(name: string): string {
  return packageText('templates/project', name);
}

export function sourceName(page: string): string {
  return `ML-Doc/${page}.mldoc`;
}

export function skeleton(title: string): NewProject {
  return {
    entities: ['<!ENTITY GREETING SDATA "greeting-sig.sml">'],
    pages: [
      [ROOT_PAGE, Mustache.render(template('index.mldoc.mustache'), { title: escapeText(title) })],
      ['greeting', template('greeting.mldoc')],
    ],
  };
}

export function importedProject(
  sources: readonly string[],
  { documents, scope }: Imported,
): NewProject {
  const home = commonFolder(sources);
  const pages = [rootPage(titleOf(home), overviewOf(home, scope), documents), ...documents];
  return {
    entities: documents.flatMap(entityDeclarations).sort(),
    pages: pages.map((page) => [page.path, printDocument(page)]),
  };
}

/** Whether a file is there with other contents. */
export function isTaken(file: string, text: string): boolean {
  if (isFile(file)) return readText(file, () => {})?.text !== text;
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // Writing will fail too, and say why.
    return false;
  }
}

/** Adds the declarations that the user's entity file lacks, in its own encoding and line ends. */
function declare(file: string, wanted: string, files: FileWriter, report: Report): boolean {
  const bytes = readBytes(file, report);
  const text = bytes && toSource(file, bytes, report)?.text;
  if (!bytes || text === undefined) return false;
  const declarations = (within: string): RegExpExecArray[] => [
    ...within.replace(/<!--[^]*?-->/g, '').matchAll(/<!ENTITY\s+(\S+)[^>]*>/gi),
  ];
  const known = new Set(declarations(text).map(([, name]) => name));
  const missing = declarations(wanted).filter(([, name]) => !known.has(name));
  if (missing.length === 0) return true;
  const lines = [...(text.endsWith('\n') ? [] : ['']), ...missing.map(([line]) => line), ''];
  // UTF-16 cannot take ASCII at its end, and becomes UTF-8.
  const old = bytes.includes(0) ? Buffer.from(text) : bytes;
  return files.amend(
    file,
    Buffer.concat([old, Buffer.from(lines.join(old.includes('\r\n') ? '\r\n' : '\n'))]),
  );
}

/**
 * Writes a project. With a `refusal` it writes nothing if a file is there with other contents: pages
 * and entities from different runs would not build. Without, the settings and the user's entities stay.
 */
export function writeProject(
  folder: string,
  { entities, pages }: NewProject,
  { refusal, isWhole }: Choices,
  report: Report,
): boolean {
  const at = (name: string): string => path.join(folder, name);
  const settings = [
    { file: settingsFileOf(folder), text: template(CONFIG_FILE) },
    { file: at('CATALOG'), text: template('CATALOG') },
  ];
  const declared = {
    file: at(ENTITIES_FILE),
    text: Mustache.render(template('Entities.sgml.mustache'), { entities }),
  };
  const sources = pages.map(([page, text]) => ({ file: at(sourceName(page)), text }));
  if (refusal !== undefined) {
    const taken = [...settings, declared, ...sources].filter(({ file, text }) =>
      isTaken(file, text),
    );
    for (const { file } of taken) report(wouldOverwrite(file, refusal));
    if (taken.length > 0) return false;
  }

  const files = new FileWriter({ root: folder }, report);
  const isWanted = ({ file }: { file: string }): boolean => !isFile(file);
  const wanted = [
    ...settings.filter(isWanted),
    ...(refusal === undefined ? sources : sources.filter(isWanted)),
  ];
  let written = wanted.every(({ file, text }) => files.write(file, text, ORIGIN));
  if (written && isWhole && refusal === undefined) {
    files.remove(({ writer }) =>
      writer === ORIGIN.writer ? { folder: at(SOURCE_FOLDER) } : undefined,
    );
  }
  // Any other page that is left may need an entity that the new ones do not.
  const isAlone = (): boolean =>
    findFiles(at(SOURCE_FOLDER), isSourceName, () => {}).length === sources.length;
  written &&=
    !isFile(declared.file) || (files.isUntouched(declared.file) && isAlone())
      ? files.write(declared.file, declared.text, ORIGIN)
      : declare(declared.file, declared.text, files, report);
  files.close();
  return written;
}
