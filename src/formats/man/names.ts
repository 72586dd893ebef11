/** Where a module's man page is. */

export const SECTION = '3sml';

/** Windows takes these for devices, whatever follows a dot. */
const DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³])(?=\.|$)/i;

/** What to give `man`. A name is the user's own text, which must stay one file's name on every system. */
export function pageNameOf(module: string): string {
  return module.replace(/^\.|[/\\:*?"<>|\p{Cc}\s]/gu, '_').replace(DEVICE, '$&_');
}

export function fileOf(module: string): string {
  return `man3/${pageNameOf(module)}.${SECTION}`;
}

/**
 * The same for all modules that share a page. `man` ignores case, as some file systems do, so
 * `Fifo` and `FIFO` have one page between them, even if two interfaces define them.
 */
export function keyOf(module: string): string {
  return fileOf(module).normalize('NFC').toLowerCase();
}
