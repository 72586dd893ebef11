/** Problems as the workflow commands of GitHub Actions, which shows them beside the lines at fault. */
import path from 'node:path';
import type { Diagnostic } from './diagnostic';
import { describePlace, harmless, toProblem } from './display';

const COMMANDS = { error: 'error', warning: 'warning', note: 'notice' };

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}

/** One line. GitHub wants the file's path from the `top` of the repository. */
export function formatAnnotation(diagnostic: Diagnostic, top: string): string {
  const { severity, code, message, place, help, notes = [] } = diagnostic;
  const { file, line, column, endLine, endColumn } = toProblem(diagnostic);
  // It takes columns only within one line, and counts the last one in.
  const columns =
    column !== undefined && (endLine ?? line) === line
      ? { col: column, endColumn: Math.max(column, (endColumn ?? 0) - 1) }
      : {};
  const name = path.relative(top, file).replaceAll(path.sep, '/') || undefined;
  const properties = Object.entries({ file: name, line, endLine, ...columns, title: code }).flatMap(
    ([key, value]) => (value === undefined ? [] : `${key}=${escape(String(value), /[%\r\n:,]/g)}`),
  );
  // The log shows the text alone, so that has the place too.
  const lines = [
    `${describePlace(place)}: ${message}`,
    ...(help === undefined ? [] : `help: ${help}`.split('\n')),
    ...notes.map((note) => `${describePlace(note.place)}: ${note.message}`),
  ];
  const text = escape(lines.map(harmless).join('\n'), /[%\n]/g);
  return `::${COMMANDS[severity]} ${harmless(properties.join(','))}::${text}\n`;
}
