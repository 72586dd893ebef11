/** Sizes of paper and lengths, as settings spell them. All are in TeX's points. */
import type { Design } from '../../model/design';

export type Paper = Design['paper'];

const POINTS: Readonly<Record<string, number>> = {
  in: 72.27,
  cm: 72.27 / 2.54,
  mm: 72.27 / 25.4,
  pt: 1,
};

const NAMED = new Map([
  ['letter', '8.5x11in'],
  ['legal', '8.5x14in'],
  ['executive', '7.25x10.5in'],
  ['a4', '210x297mm'],
  ['a5', '148x210mm'],
  ['b5', '176x250mm'],
]);

/** Less leaves no room for a line of code, and more is past what TeX can measure. */
const INCHES = { least: 4, most: 50 };

/** `0.25in`, `6 mm`, or `0`. */
export function lengthOf(text: string): number | undefined {
  const [, amount, unit = ''] = /^\s*(\d*\.?\d+)\s*([a-z]*)\s*$/.exec(text.toLowerCase()) ?? [];
  if (Number(amount) === 0) return 0;
  return Object.hasOwn(POINTS, unit) ? Number(amount) * (POINTS[unit] ?? 0) : undefined;
}

/** `A5`, `6x9in`, `6in x 9in` or `170 × 240 mm`. */
export function paperOf(text: string): Paper | undefined {
  const name = text.trim().toLowerCase();
  const [across = '', down = '', extra] = (NAMED.get(name.replace(/paper$/, '')) ?? name).split(
    /[x×]/,
  );
  const width = lengthOf(across) ?? lengthOf(across + down.slice(-2));
  const height = lengthOf(down);
  if (!width || !height || extra !== undefined) return undefined;
  const fits = (side: number): boolean => side >= INCHES.least * 72 && side <= INCHES.most * 73;
  return fits(width) && fits(height) ? { width, height } : undefined;
}

export const LETTER: Paper = { width: 8.5 * 72.27, height: 11 * 72.27 };
