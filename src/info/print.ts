import { END_LINE, FORMAT_VERSION, HEADER, NAMES_LINE, namesOf, TEXT_LINE } from './own-data';
import { printClassic } from './print-classic';
import type { Unit } from './unit';

function ownLines(unit: Unit): string {
  if (!unit.text) return '';
  const names = JSON.stringify(namesOf(unit));
  return `${NAMES_LINE}${names}\n${TEXT_LINE}${JSON.stringify(unit.text())}\n`;
}

/** The info file of one source or, for the result of `mergeUnits`, a master info file. */
export function printInfo(units: readonly Unit[]): string {
  const own = units.map(ownLines).join('');
  return `${HEADER}${FORMAT_VERSION}\n${printClassic(units)}${own}${END_LINE}\n`;
}

/** All that a source's page can show of other sources. While it stays the same, so do they. */
export function printSharedView(units: readonly Unit[]): string {
  return units.map((unit) => `${JSON.stringify(namesOf(unit))}\n`).join('');
}
