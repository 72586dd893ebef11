/** Where a module's man page is. */

export const SECTION = '3sml';

/** A name is the user's own text, which must stay one file's name on every system. */
export function fileOf(module: string): string {
  return `man3/${module.replace(/^\.|[/\\:*?"<>|\p{Cc}\s]/gu, '_')}.${SECTION}`;
}

/**
 * The same for all modules that share a page. `man` ignores case, as some file systems do, so
 * `Fifo` and `FIFO` have one page between them, even if two interfaces define them.
 */
export function keyOf(module: string): string {
  return fileOf(module).normalize('NFC').toLowerCase();
}
