export const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );

/** `May 4, 1998`, or as much of it as is known. */
export function dateText(date: { year: number; month?: number; day?: number }): string {
  const month = MONTHS[(date.month ?? 0) - 1];
  if (!month) return `${date.year}`;
  return date.day ? `${month} ${date.day}, ${date.year}` : `${month} ${date.year}`;
}

/** `1 page`, `2 pages`. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** The first three, and how many more there are. */
export function firstFew(names: readonly string[]): string {
  return names.slice(0, 3).join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');
}
