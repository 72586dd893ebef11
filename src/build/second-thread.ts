/**
 * A second thread is passed each unit as the first reads it. Then it makes the indexes, and takes
 * pages from the end of the queue until the two meet. The first alone writes files and reports
 * problems, each in its turn, so no result depends on which thread did what.
 */
import type { Worker } from 'node:worker_threads';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Told } from './cache/journal';
import type { Work } from './dependencies';
import type { Output } from './format';
import type { Drawn, Drawing, Helper, Pass } from './pass';

/** What the two threads have in common from the start. */
export interface Terms {
  /** Tells whether both have the same build in hand. */
  readonly key: string;
  /** How many pages they have claimed between them. */
  readonly claims: Int32Array;
  /** Where the second waits for word of the next unit. */
  readonly passed: Int32Array;
}

/** The second thread's end of the line between them. */
export interface Line extends Terms {
  /** Gives nothing if no message is there yet. */
  readonly receive: () => unknown;
  readonly send: (message: unknown) => void;
}

/** The piece of work that a message holds, and all that the thread has been told since the last. */
interface Piece {
  readonly work: Work;
  readonly drawn: Drawn;
  readonly problems: readonly Diagnostic[];
  readonly told: readonly Told[];
}

function claim({ claims }: Terms, total: number): boolean {
  return Atomics.add(claims, 0, 1) < total;
}

/** As the first thread sees it. If it fails or gives up, that thread does the rest. */
export class SecondThread implements Helper {
  private readonly terms: Terms;
  private readonly worker: Worker;
  private readonly pieces = new Map<Work, Piece>();
  private isOver = false;
  private wake = (): void => {};

  /** `accepts` hears what the thread has been told, and gives false if its work will not do. */
  constructor(
    start: (terms: Terms) => Worker,
    key: string,
    accepts: (told: readonly Told[]) => boolean,
  ) {
    const counter = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));
    this.terms = { key, claims: counter(), passed: counter() };
    this.worker = start(this.terms)
      .on('message', (piece: Piece) => {
        if (accepts(piece.told)) this.pieces.set(piece.work, piece);
        else this.stop();
        this.wake();
      })
      .on('error', (thrown) => void (process.env.MLDOC_DEBUG && console.error(thrown)))
      .on('exit', () => this.stop());
  }

  readonly passOn = (lines: Buffer): void => {
    // A copy, or all of its buffer would be sent.
    this.worker.postMessage(new Uint8Array(lines));
    Atomics.notify(this.terms.passed, 0);
  };

  claim(total: number): boolean {
    return claim(this.terms, total);
  }

  async take(work: Work): Promise<Drawing | undefined> {
    while (!this.pieces.has(work) && !this.isOver)
      await new Promise<void>((wake) => (this.wake = wake));
    const piece = this.pieces.get(work);
    this.pieces.delete(work);
    return piece && ((report) => (piece.problems.forEach(report), piece.drawn));
  }

  stop(): void {
    this.isOver = true;
    void this.worker.terminate();
    this.wake();
  }
}

/** Waits for what `passOn` sends next. */
export function nextLines({ passed, receive }: Line): Buffer {
  for (;;) {
    const lines = receive() as Uint8Array | undefined;
    if (lines) return Buffer.from(lines.buffer);
    // The word may have come just before the wait.
    Atomics.wait(passed, 0, 0, 20);
  }
}

const ENCODER = new TextEncoder();

/** Spares the first thread the encoding. Bytes are copied, or all of their buffer would be sent. */
function encoded(output: Output): Output {
  const { content } = output;
  const bytes = typeof content === 'string' ? ENCODER.encode(content) : new Uint8Array(content);
  return { ...output, content: bytes };
}

/**
 * The second thread's part of a pass. `news` gives what it has been told since it last asked, or
 * nothing after a problem that is no one piece's own: only the first to meet one such reports it.
 */
export function takePart(pass: Pass, line: Line, news: () => readonly Told[] | undefined): void {
  for (const [work, draw] of pass.pieces((total) => claim(line, total))) {
    const problems: Diagnostic[] = [];
    const made = draw((problem) => problems.push(problem));
    const told = news();
    if (!made || !told) return;
    const drawn = { ...made, outputs: made.outputs.map((each) => each.map(encoded)) };
    line.send({ work, drawn, problems, told } satisfies Piece);
  }
}
