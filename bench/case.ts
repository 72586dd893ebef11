import type { Stopwatch, Timing } from './measure';

/** A figure and its bound. */
export type Goal = { readonly value: number; readonly unit: string } & (
  { readonly most: number } | { readonly least: number }
);

/** One line of the table. */
export interface Row {
  readonly label: string;
  readonly timing?: Timing;
  readonly goal?: Goal;
  readonly note?: string;
}

export interface Case {
  readonly summary: string;
  /** The programs, and the paths from the checkout, without which it is skipped. */
  readonly needs?: readonly string[];
  readonly run: (stopwatch: Stopwatch) => Row[] | Promise<Row[]>;
}

/** A row whose goal is a multiple of another time of the same run. */
export function against(
  label: string,
  ours: Timing,
  other: Timing,
  most: number,
  name: string,
): Row {
  return { label, timing: ours, goal: { value: ours.ms / other.ms, most, unit: `× ${name}` } };
}

/** The row for a command's memory, where that could be measured. */
export function withinMemory(label: string, { peak }: Timing, most: number): Row {
  return peak === undefined
    ? { label, note: 'skipped: needs GNU time' }
    : { label, goal: { value: peak, most, unit: 'MB' } };
}

/** The goal for an input ten times as large. */
export function tenfold(large: number, small: number): Goal {
  return { value: large / small, most: 12, unit: '×' };
}
