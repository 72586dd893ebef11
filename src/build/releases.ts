/** Reads the modules of whatever a comparison is given: a manual in any form, or SML. */
import path from 'node:path';
import type { Definition } from '../model/definition';
import type { Declared } from '../compare/drift';
import { modulesOf } from '../manual/definitions';
import { nothingToCompare } from '../compare/messages';
import type { Release } from '../compare/release';
import { type Report, unlessErrors } from '../diagnostics/diagnostic';
import { MAX_FILE_BYTES } from '../diagnostics/limits';
import { type ReadOptions, readSml } from '../read/sml/read-sml';
import { MANUAL_FILE } from '../formats/json/format';
import { readManual } from '../formats/json/read';
import { isFile, isFolder } from '../files/paths';
import { CONFIG_FILE, openProject, projectAbove, SOURCE_FOLDER } from '../project/project';
import { readBytes, toSource } from '../files/read';
import { findSources, isSourceName, sourceFile } from '../project/sources';
import { SourceReader } from './read';

/** A `manual.json` holds the text of every source. */
const MAX_JSON_BYTES = 16 * MAX_FILE_BYTES;

export function readCode(
  sources: readonly string[],
  report: Report,
  options?: ReadOptions,
): Declared {
  let whole = true;
  const { documents, inferred, isExported } = readSml(
    sources,
    (diagnostic) => {
      whole &&= diagnostic.severity !== 'error';
      // A stray comment has no bearing on a comparison.
      if (diagnostic.code !== 'unmatched-entry') report(diagnostic);
    },
    options,
  );
  const modules = documents.flatMap((document) => modulesOf(document, inferred));
  if (whole && modules.length === 0) {
    report(nothingToCompare(sources[0] ?? '.'));
    whole = false;
  }
  return { modules, whole, isExported };
}

function readJson(file: string, report: Report): Definition[] | undefined {
  const bytes = readBytes(file, report, MAX_JSON_BYTES);
  const source = bytes && toSource(file, bytes, report);
  return source && readManual(source, report);
}

/** A whole project, or one `page` of it. */
function readProject(root: string, report: Report, page?: string): Definition[] | undefined {
  const errorsOnly: Report = (diagnostic) =>
    void (diagnostic.severity === 'error' && report(diagnostic));
  const project = openProject({ root, sourceFolder: page && path.dirname(page) }, errorsOnly);
  if (!project) return undefined;
  const reader = new SourceReader(project, errorsOnly);
  const sources = page ? [sourceFile(project, page)] : findSources(project, errorsOnly);
  return sources.flatMap((source) => {
    const document = reader.read(source, errorsOnly);
    return document ? modulesOf(document) : [];
  });
}

function read(
  given: string,
  report: Report,
): { form: Release['form']; modules?: readonly Definition[] } {
  const inside = (name: string): string => path.join(given, name);
  if (isFolder(given)) {
    if (isFile(inside(CONFIG_FILE)) || isFolder(inside(SOURCE_FOLDER))) {
      return { form: 'manual', modules: readProject(given, report) };
    }
    if (isFile(inside(MANUAL_FILE)))
      return { form: 'manual', modules: readJson(inside(MANUAL_FILE), report) };
  } else if (/\.json$/i.test(given)) {
    return { form: 'manual', modules: readJson(given, report) };
  } else if (isSourceName(given)) {
    const folder = path.dirname(given);
    return { form: 'page', modules: readProject(projectAbove(folder) ?? folder, report, given) };
  }
  const isWhole = isFolder(given) || /\.(?:cm|mlb)$/i.test(given);
  return { form: isWhole ? 'sources' : 'file', modules: readCode([given], report).modules };
}

/** Gives nothing after an error: whatever it lost would look like a removal. */
export function readRelease(given: string, report: Report): Release | undefined {
  const { form, modules } = unlessErrors(report, (report) => read(given, report)) ?? {};
  if (!form || !modules) return undefined;
  if (modules.length === 0) return void report(nothingToCompare(given));
  const isInCode = ({ place }: Definition): boolean =>
    !isSourceName('source' in place ? place.source.name : place.file);
  return { form, modules, fromCode: form !== 'page' && modules.every(isInCode) };
}
