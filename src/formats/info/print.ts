import {
  END_LINE,
  FORMAT_VERSION,
  HEADER,
  NAMES_LINE,
  printedLines,
  printOwn,
  TEXT_LINE,
} from './own-data';
import { printClassic } from './print-classic';
import { namesOf, type Unit } from '../../manual/unit';

function ownLines(unit: Unit): string {
  if (!unit.text) return '';
  const lines =
    printedLines.get(unit.text) ??
    `${NAMES_LINE}${printOwn(namesOf(unit))}\n${TEXT_LINE}${printOwn(unit.text())}\n`;
  printedLines.set(unit.text, lines);
  return lines;
}

/** The info file of one source or, for the result of `mergeUnits`, a master info file. */
export function printInfo(units: readonly Unit[]): string {
  const own = units.map(ownLines).join('');
  return `${HEADER}${FORMAT_VERSION}\n${printClassic(units)}${own}${END_LINE}\n`;
}
