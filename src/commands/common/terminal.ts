/** All that a command prints goes through here. */
import { formatAnnotation } from '../../diagnostics/annotation';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { formatDiagnostic, harmless } from '../../diagnostics/display';
import { errorCode } from '../../files/paths';
import { isTerminal, STDERR, STDOUT, writeAll } from '../../files/streams';

/** Writes to standard output. When its reader has gone, as `head` does, the command just ends. */
export function print(text: string): void {
  clearProgress();
  try {
    writeAll(STDOUT, text);
  } catch (thrown) {
    if (errorCode(thrown) === 'EPIPE') process.exit();
    throw thrown;
  }
}

function writeError(text: string): void {
  try {
    writeAll(STDERR, text);
  } catch {
    // There is nowhere left to say so, and the work itself can go on.
  }
}

export function printError(text: string): void {
  clearProgress();
  writeError(text);
}

function isCapable(): boolean {
  return process.env.TERM !== 'dumb' && isTerminal(STDERR);
}

let annotates = false;

/** Has every later problem printed for GitHub Actions, which reads standard error too. */
export function printAsAnnotations(): void {
  annotates = true;
}

export function printDiagnostic(diagnostic: Diagnostic): void {
  if (annotates)
    return printError(formatAnnotation(diagnostic, process.env.GITHUB_WORKSPACE ?? '.'));
  printError(formatDiagnostic(diagnostic, !process.env.NO_COLOR && isCapable()));
}

/** A short run shows no progress, and a long one does not flicker. */
const QUIET_MS = 400;
const REDRAW_MS = 100;
let nextDraw = QUIET_MS;
let showing = false;

/** One line on a terminal, which the next line printed replaces. */
export function showProgress(activity: string, done: number, total: number): void {
  const now = process.uptime() * 1000;
  if (now < nextDraw) return;
  showing = isCapable();
  nextDraw = showing ? now + REDRAW_MS : Infinity;
  if (showing) writeError(`\r${harmless(activity)} ${done}/${total}\x1b[K`);
}

export function clearProgress(): void {
  if (showing) writeError('\r\x1b[K');
  showing = false;
}
