/** What a file's name says about it. */
import path from 'node:path';
import type { Report } from '../../../diagnostics/diagnostic';
import { isFile, isFolder } from '../../../files/paths';
import { STATE_FOLDER } from '../../../files/record';
import { findFiles } from '../../../project/sources';

export function isBuildFile(name: string): boolean {
  return /\.(?:cm|mlb)$/i.test(name);
}

export function isCmFile(name: string): boolean {
  return /\.cm$/i.test(name);
}

/** In a folder `.ml` is OCaml's, and `.ML` is that of Poly/ML and Isabelle. */
export function isSmlFile(name: string, isListed = false): boolean {
  return /\.(?:sml|sig|fun)$/i.test(name) || (isListed ? /\.ml$/i : /\.ML$/).test(name);
}

const ASIDE =
  /^(?:(?:unit)?test(?:s|ing|suite)?|regressions?|examples?|demos?|samples?|bench(?:es|marks?)?|old|deprecated|obsolete)\d*$/;
const ASIDE_FOLDER = /^(?:attic|docs?)$/i;

/** Whether a file below `top` is by its name a test, an example, a benchmark or retired code. */
export function isAside(file: string, top: string): boolean {
  const steps = path.relative(top, file).split(path.sep);
  const words = steps.flatMap((step) => step.split(/[^a-zA-Z\d]|(?<=[a-z])(?=[A-Z])/));
  return (
    words.some((word) => ASIDE.test(word.toLowerCase())) ||
    steps.some((step) => ASIDE_FOLDER.test(step))
  );
}

/** What ML-Yacc and ML-Lex wrote, and what `extract-sig` wrote in a manual below `top`. */
function isGenerated(file: string, top: string): boolean {
  if (/\.(?:grm|lex)\.\w+$/.test(file) && isFile(file.replace(/\.\w+$/, ''))) return true;
  const steps = path.relative(top, file).split(path.sep);
  const at = steps.indexOf('Sigs');
  const isBeside = (name: string): boolean => isFolder(path.join(top, ...steps.slice(0, at), name));
  return at >= 0 && ['ML-Doc', STATE_FOLDER].some(isBeside);
}

/** The SML that people wrote below a folder, sorted. */
export function smlFilesIn(folder: string, report: Report): string[] {
  return findFiles(folder, isSmlFile, report).filter((file) => !isGenerated(file, folder));
}
