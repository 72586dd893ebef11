/** MLton's and MLKit's ML Basis files. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { unknownPathVariable } from './messages';
import { type Word, wordsOf } from './words';

const WORD = /(?:\$\(\w[\w-]*\)|[^\s()";=])+/y;

/** The files that it lists, but for those of the compiler's own libraries. */
export function readMlb(source: Source, report: Report): Word[] {
  return wordsOf(source, WORD, report).filter((word) => {
    if (!/\.(?:sml|sig|fun|ml|mlb)$/i.test(word.text)) return false;
    const variable = /\$\(([^)]*)\)/.exec(word.text)?.[1];
    if (variable !== undefined && !/^\$\((?:SML_LIB|MLTON_ROOT|LIB_MLTON_DIR)\)/.test(word.text)) {
      report(unknownPathVariable(word, variable));
    }
    return variable === undefined;
  });
}
