/** What every command does around its work: show problems, set the exit status, never crash. */
import { fileOf, type Report } from '../../diagnostics/diagnostic';
import { harmless } from '../../diagnostics/display';
import { Tally } from '../../diagnostics/tally';
import { errorCode } from '../../files/paths';
import { clearProgress, printDiagnostic, printError } from './terminal';

/** A wrong call, which ends the command with status 2. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly help?: string,
  ) {
    super(message);
  }
}

export interface Run {
  /** Prints each problem once. An error makes the exit status 1. */
  readonly report: Report;
  /** The problems so far. */
  readonly tally: Tally;
  /** Makes warnings fail the command too. */
  strict: boolean;
  /** Makes the exit status 1 with no message, for a command that has printed its own verdict. */
  readonly fail: () => void;
  /** Sends problems elsewhere than to standard error, as `--json` does. */
  readonly divert: (show: Report) => void;
}

/** More messages than anyone reads: past this, a file is probably not what it was taken for. */
const MAX_SHOWN_A_FILE = 1000;

function printer(): Report {
  const counts = new Map<string, number>();
  return (diagnostic) => {
    const file = fileOf(diagnostic.place);
    const count = counts.get(file) ?? 0;
    counts.set(file, count + 1);
    if (count < MAX_SHOWN_A_FILE) printDiagnostic(diagnostic);
    if (count === MAX_SHOWN_A_FILE)
      printError(`${harmless(file)}: note: more problems are not shown\n`);
  };
}

function explain(name: string, helpCall: string, thrown: unknown): number {
  const message = harmless(thrown instanceof Error ? thrown.message : String(thrown));
  if (thrown instanceof UsageError) {
    const help = harmless(thrown.help ?? `\`${helpCall}\` shows how to call it`);
    printError(`${name}: error: ${message}\n  help: ${help}\n`);
    return 2;
  }
  if (errorCode(thrown) === 'ENOSPC') {
    printError(`${name}: error: cannot write the output: the disk is full\n`);
  } else if (thrown instanceof Error && 'syscall' in thrown) {
    printError(`${name}: error: ${message}\n`);
  } else {
    printError(`${name}: internal error: ${message}\n`);
    printError('  help: this is a fault in ML-Doc; run with MLDOC_DEBUG=1 to see where\n');
  }
  if (process.env.MLDOC_DEBUG && thrown instanceof Error) printError(`${thrown.stack}\n`);
  return 1;
}

/** Runs the whole of a command. `helpCall` is what to type for its help. */
export async function runCommand(
  name: string,
  helpCall: string,
  work: (run: Run) => void | Promise<void>,
): Promise<void> {
  process.on('uncaughtException', (thrown) => {
    process.exit(errorCode(thrown) === 'EPIPE' ? undefined : explain(name, helpCall, thrown));
  });
  let show = printer();
  const fail = (): void => void (process.exitCode = 1);
  // The status is kept up to date, since a closed pipe may end the command at any time.
  const tally = new Tally((diagnostic) => {
    if (tally.failed(run.strict)) fail();
    show(diagnostic);
  });
  const run: Run = {
    report: tally.report,
    tally,
    strict: false,
    fail,
    divert: (to) => (show = to),
  };
  try {
    await work(run);
    clearProgress();
  } catch (thrown) {
    process.exitCode = explain(name, helpCall, thrown);
  }
}
