import type { Report } from '../../diagnostics/diagnostic';
import type { Source, Span } from '../../diagnostics/source';
import { damagedInfo, newerInfo, notInfo, truncatedInfo } from './messages';
import {
  END_LINE,
  FORMAT_VERSION,
  HEADER,
  NAMES_LINE,
  parseNames,
  parseText,
  printedLines,
  TEXT_LINE,
} from './own-data';
import { InfoSyntaxError, parseClassic } from './parse-classic';
import { constantly, type Unit, type UnitNames, type UnitText } from '../../manual/unit';

export const NO_TEXT: UnitText = { definitions: [], entries: [], topics: [], places: [] };
const OWN_DATA = 'the data that ML-Doc writes here';

function lineFrom(source: Source, start: number): Span {
  const end = source.text.indexOf('\n', start);
  return { source, start, end: end < 0 ? source.text.length : end };
}

/** What follows `prefix` in a line that starts with it. */
function after(prefix: string, { source, start, end }: Span): string {
  return source.text.startsWith(prefix, start) ? source.text.slice(start + prefix.length, end) : '';
}

function textReader(line: Span, names: UnitNames, report: Report): () => UnitText {
  let text: UnitText | undefined;
  return () => {
    text ??= parseText(after(TEXT_LINE, line), names);
    if (!text) report(damagedInfo(line, OWN_DATA));
    return (text ??= NO_TEXT);
  };
}

/** Our data for a source says all that the original format does, and so takes its place. */
function withOwnData(classic: readonly Unit[], source: Source, report: Report): Unit[] | undefined {
  const units = new Map(classic.map((unit) => [unit.path, unit]));
  const next = (from: number): number => source.text.indexOf(`\n${NAMES_LINE}`, from) + 1;
  for (let start = next(0); start > 0;) {
    const line = lineFrom(source, start);
    const names = parseNames(after(NAMES_LINE, line));
    if (!names) return void report(damagedInfo(line, OWN_DATA));
    const textLine = lineFrom(source, line.end + 1);
    units.delete(names.path.replace(/[\n\r]/g, ' '));
    units.set(names.path, {
      ...names,
      uses: undefined,
      source: undefined,
      text: textReader(textLine, names, report),
    });
    start = next(line.end);
  }
  return [...units.values()];
}

function readClassic(source: Source, report: Report): Unit[] | undefined {
  const { text } = source;
  try {
    return parseClassic(text);
  } catch (fault) {
    if (!(fault instanceof InfoSyntaxError)) throw fault;
    const span = { source, start: fault.start, end: Math.min(fault.end, text.length) };
    if (!/^\s*@[A-Z]/m.test(text.slice(0, fault.start))) report(notInfo(span));
    else if (!text.includes('\n', fault.start)) report(truncatedInfo(span));
    else report(damagedInfo(span, fault.expected));
    return undefined;
  }
}

/** The unit in the info file of one source, or in its own lines, which are as this release wrote them. */
export function parseOwnInfo(bytes: Buffer): Unit | undefined {
  const start = bytes.indexOf(`\n${NAMES_LINE}`) + 1;
  const end = bytes.indexOf('\n', bytes.indexOf('\n', start) + 1) + 1;
  const lines = bytes.subarray(start, end);
  const unit = withOwnData([], { name: '', text: `\n${lines.toString()}` }, () => {})?.[0];
  if (unit?.text) printedLines.set(unit.text, lines);
  return unit;
}

/** `parseOwnInfo` for a caller that will use the text, and would not keep the bytes. */
export function unpacked(lines: Buffer): Unit | undefined {
  const unit = parseOwnInfo(lines);
  return unit?.text && { ...unit, text: constantly(unit.text()) };
}

/** Reads an info file, ours or the original tools'. A faulty one is reported, and gives nothing. */
export function parseInfo(source: Source, report: Report): Unit[] | undefined {
  const { text } = source;
  const header = lineFrom(source, text.length - text.trimStart().length);
  const version = Number(after(HEADER, header));
  const ended = version > FORMAT_VERSION || text.trimEnd().endsWith(END_LINE);
  const isStub = HEADER.startsWith(text.trim());
  if (isStub || (version > 0 && !ended)) {
    return void report(truncatedInfo({ source, start: text.length, end: text.length }));
  }
  const units = readClassic(source, report);
  if (units && version > FORMAT_VERSION) report(newerInfo(header, version));
  return units && version === FORMAT_VERSION ? withOwnData(units, source, report) : units;
}
