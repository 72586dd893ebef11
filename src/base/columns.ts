/** Text in characters of one width. */

const TAB_STOP = 8;

/** East Asian characters and emoji, which take two columns. */
export const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;

/** How many columns of a terminal some text takes. */
export function terminalWidth(text: string): number {
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, ''))
    width += WIDE.test(character) ? 2 : 1;
  return width;
}

/** Turns tabs into spaces, in a text that may come in pieces. */
export class TabStops {
  column = 0;

  constructor(private readonly widthOf = (text: string): number => text.length) {}

  expand(text: string): string {
    return text.replace(/[^\t\n]+|[\t\n]/g, (run) => {
      const shown = run === '\t' ? ' '.repeat(TAB_STOP - (this.column % TAB_STOP)) : run;
      this.column = run === '\n' ? 0 : this.column + this.widthOf(shown);
      return shown;
    });
  }
}
