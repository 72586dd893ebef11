import type { Stopwatch, Timing } from './measure';

/** A figure and the most that it should be. */
export interface Goal {
  readonly value: number;
  readonly most: number;
  readonly unit: string;
}

/** One line of the table. */
export interface Row {
  readonly label: string;
  readonly timing?: Timing;
  readonly goal?: Goal;
  readonly note?: string;
}

export interface Case {
  readonly summary: string;
  /** The programs without which it is skipped. */
  readonly needs?: readonly string[];
  readonly run: (stopwatch: Stopwatch) => Row[] | Promise<Row[]>;
}

/** A row whose goal is a number of Node's start-ups. */
export function withinStartUps(label: string, timing: Timing, most: number): Row {
  return { label, timing, goal: { value: timing.ms / timing.startUp, most, unit: '×' } };
}

/** The goal for an input ten times as large. */
export function tenfold(large: number, small: number): Goal {
  return { value: large / small, most: 12, unit: '×' };
}
