import {
  END_LINE,
  FORMAT_VERSION,
  HEADER,
  NAMES_LINE,
  printedLines,
  printOwn,
  TEXT_LINE,
} from './own-data';
import { NO_TEXT, parseOwnInfo } from './parse';
import { printClassic } from './print-classic';
import { namesOf, type Unit, type UnitText } from '../../manual/unit';

function ownLines(unit: Unit, text: () => UnitText): Buffer {
  const lines =
    printedLines.get(text) ??
    Buffer.from(`${NAMES_LINE}${printOwn(namesOf(unit))}\n${TEXT_LINE}${printOwn(text())}\n`);
  printedLines.set(text, lines);
  return lines;
}

/** The info file of one source or, for the result of `mergeUnits`, a master info file. */
export function printInfo(units: readonly Unit[]): Buffer {
  return Buffer.concat([
    Buffer.from(`${HEADER}${FORMAT_VERSION}\n${printClassic(units)}`),
    ...units.flatMap((unit) => (unit.text ? [ownLines(unit, unit.text)] : [])),
    Buffer.from(`${END_LINE}\n`),
  ]);
}

/** Made apart from the unit, so that the closure keeps only the bytes. */
function reading(lines: Buffer): () => UnitText {
  const text = (): UnitText => parseOwnInfo(lines)?.text?.() ?? NO_TEXT;
  printedLines.set(text, lines);
  return text;
}

/** The same unit with its text kept as printed, in a fraction of the memory, and parsed at each use. */
export function packed(unit: Unit): { unit: Unit; lines?: Buffer } {
  const lines = unit.text && ownLines(unit, unit.text);
  return { unit: lines ? { ...unit, text: reading(lines) } : unit, lines };
}
