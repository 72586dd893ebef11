/** How a file's name is written in a Makefile, so that it stays a name and nothing more. */

/** Where the Makefile keeps its stamps, lists and records. */
export const STATE_FOLDER = '.mldoc-state/make';

/** The project's folder by a way round, which make does not see through. */
export const ALIAS = `${STATE_FOLDER}/../..`;

/**
 * Whether GNU make and BSD make both take a path for a file's name just as it is. They share no
 * way to quote the others, so a step that has one runs its own check on every `make`.
 */
export function isPlain(path: string): boolean {
  return /^(?!-|\.[A-Z_]+$)[\w./@+,\u00a1-\uffff-]+$/.test(path);
}

/**
 * A second name for an output, which make takes for another file. A step depends on these, so it
 * runs when an output has gone, while the outputs under their own names depend on the step.
 */
export function aliasOf(path: string): string {
  return path.startsWith('/') ? `/.${path}` : `${ALIAS}/${path}`;
}

/** Text as it stands between single quotes in a recipe. */
export function betweenQuotes(text: string): string {
  return text.replaceAll("'", `'\\''`).replaceAll('$', '$$$$');
}

/** The value of a variable that recipes put between single quotes. It has no backslash. */
export function asValue(text: string): string {
  return betweenQuotes(text).replaceAll('#', '\\#');
}

/** A path that is not plain as the target of a rule of GNU make, if it can be one. */
export function asGnuTarget(path: string): string | undefined {
  if (/^[-~]|[;=|\\*?[\]()]|[^\S ]/.test(path)) return undefined;
  return path.replace(/[ #:%]/g, '\\$&').replaceAll('$', '$$$$');
}
