/** Where a man page is. */

export const SECTIONS = { module: '3sml', chapter: '7' } as const;

export interface PageName {
  readonly kind: keyof typeof SECTIONS;
  readonly name: string;
}

const LONGEST_SLUG = 40;

/** A title as a name that is easy to type: "The Utility Library" is `utility-library`. */
export function slugOf(title: string): string {
  const plain = title
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
  const words =
    plain
      .toLowerCase()
      .replace(/^the /, '')
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return [...words.join('-')].slice(0, LONGEST_SLUG).join('').replace(/-$/, '');
}

/** Windows takes these for devices, whatever follows a dot. */
const DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³])(?=\.|$)/i;

/** What to give `man`. A name is the user's own text, which must stay one file's name on every system. */
export function pageNameOf(module: string): string {
  return module.replace(/^\.|[/\\:*?"<>|\p{Cc}\s]/gu, '_').replace(DEVICE, '$&_');
}

export function fileOf({ kind, name }: PageName): string {
  return `man${SECTIONS[kind].charAt(0)}/${pageNameOf(name)}.${SECTIONS[kind]}`;
}

/**
 * The same for all modules that share a page. `man` ignores case, as some file systems do, so
 * `Fifo` and `FIFO` have one page between them, even if two interfaces define them.
 */
export function keyOf(module: string): string {
  return pageNameOf(module).normalize('NFC').toLowerCase();
}
