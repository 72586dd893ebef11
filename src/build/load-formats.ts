import type { Format, Writer } from './format';

/** Each has a file of its name in `formats/`. */
export const FORMAT_NAMES = [
  'html',
  'latex',
  'proof',
  'pdf',
  'sigs',
  'man',
  'json',
  'markdown',
] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

/** The writers of some formats, each once, in an order that does not depend on that of `names`. */
export async function loadWriters(names: readonly FormatName[]): Promise<Writer[]> {
  const writers = new Set<Writer>();
  for (const name of FORMAT_NAMES.filter((known) => names.includes(known))) {
    const { format } = (await import(`./formats/${name}.ts`)) as { format: Format };
    for (const writer of format) writers.add(writer);
  }
  return [...writers];
}
