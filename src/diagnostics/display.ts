/** Problems as people and programs read them. */
import { TabStops, terminalWidth } from '../base/columns';
import type { Diagnostic, Place } from './diagnostic';
import type { Location, Problem } from './problem';
import { lineAt, positionAt, positionOf, type Span } from './source';

function locate(place: Place): Location {
  if (!('source' in place)) {
    return 'line' in place
      ? { file: place.file, line: place.line, column: place.column }
      : { file: place.file };
  }
  const end = positionAt(place.source, place.end);
  return { ...positionOf(place), endLine: end.line, endColumn: end.column };
}

export function toProblem({ severity, code, message, place, help, notes }: Diagnostic): Problem {
  return {
    ...locate(place),
    severity,
    code,
    message,
    ...(help === undefined ? {} : { help }),
    notes: (notes ?? []).map((note) => ({ ...locate(note.place), message: note.message })),
  };
}

/** `file:line:column`, or as much of it as is known. */
export function describePlace(place: Place): string {
  const { file, line, column } = locate(place);
  return line === undefined ? file : `${file}:${line}:${column}`;
}

/** Shows the characters that would steer a terminal or reorder a line, one for one. */
export function harmless(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

const EXCERPT_WIDTH = 100;
const MESSAGE_WIDTH = 600;

/** A message may quote any amount of input. */
function shorten(message: string): string {
  if (message.length <= MESSAGE_WIDTH) return message;
  return `${message.slice(0, MESSAGE_WIDTH / 2)}…${message.slice(-MESSAGE_WIDTH / 2)}`;
}

type Paint = (style: keyof typeof STYLES, text: string) => string;
const STYLES = { error: '1;31', warning: '1;33', note: '1;36', strong: '1', margin: '34' };

/** The first line of a span, or the part of that line around its start, with carets below. */
function excerpt(span: Span, style: keyof typeof STYLES, paint: Paint): string[] {
  const { text } = span.source;
  const { line, start, end } = lineAt(span.source, span.start);
  const from = Math.max(start, Math.min(span.start - EXCERPT_WIDTH / 2, end - EXCERPT_WIDTH));
  const to = Math.min(end, from + EXCERPT_WIDTH);
  const stop = Math.max(span.start, Math.min(span.end, to));
  const tabs = new TabStops((run) => terminalWidth(harmless(run)));
  const before = harmless(tabs.expand((from > start ? '…' : '') + text.slice(from, span.start)));
  const marked = harmless(tabs.expand(text.slice(span.start, stop)));
  const after = harmless(tabs.expand(text.slice(stop, to) + (to < end ? '…' : '')));
  const number = String(line).padStart(5);
  const carets = '^'.repeat(Math.max(1, terminalWidth(marked)));
  return [
    `${paint('margin', `${number} |`)} ${before}${marked}${after}`.trimEnd(),
    `${paint('margin', `${' '.repeat(number.length)} |`)} ${' '.repeat(terminalWidth(before))}${paint(style, carets)}`,
  ];
}

/** The whole message, ending in a line end. Only its first line starts in the first column. */
export function formatDiagnostic(diagnostic: Diagnostic, colour = false): string {
  const { severity, code, message, place, help, notes = [] } = diagnostic;
  const paint: Paint = (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const clean = (text: string): string => harmless(shorten(text).replace(/[\n\t]+/g, ' '));
  const where = (at: Place): string => paint('strong', `${harmless(describePlace(at))}:`);

  const lines = [`${where(place)} ${paint(severity, `${severity}:`)} ${clean(message)} [${code}]`];
  if ('source' in place) lines.push(...excerpt(place, severity, paint));
  // Help may run to several lines, to show a difference or a piece of a log.
  help?.split('\n').forEach((line, index) => {
    const label = index === 0 ? paint('note', 'help:') : '     ';
    lines.push(`  ${label} ${clean(line)}`.trimEnd());
  });
  for (const note of notes) {
    lines.push(`  ${where(note.place)} ${paint('note', 'note:')} ${clean(note.message)}`);
    if ('source' in note.place) lines.push(...excerpt(note.place, 'note', paint));
  }
  return `${lines.join('\n')}\n`;
}
