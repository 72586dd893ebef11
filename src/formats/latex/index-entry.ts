/** Index entries, in the syntax of makeindex: `key@view!subkey@view|style`. */
import type { IndexEntry, Inline } from '../../page/page';
import { escape } from './escape';

/** The commands of the class that set a page number. */
export const PAGE_STYLES = {
  mention: 'hyperpage',
  specification: 'mldSPECIXPP',
  description: 'mldDESCIXPP',
  both: 'mldSPECDESCIXPP',
} as const;

/** makeindex has three levels, and drops an entry of over 10 KB. */
const MOST_LEVELS = 3;
const LONGEST_VIEW = 1500;

/** Hides makeindex's own signs from it. The accent `\"` is no sign, and `\|` is a double bar. */
function quoted(tex: string): string {
  return tex.replace(/\\[^]|[@!|]/g, (sign) => {
    if (sign === '\\|') return '\\Vert ';
    if (sign === '\\!') return '\\negthinspace ';
    return sign.length === 1 ? `"${sign}` : sign;
  });
}

export function indexCommand(
  entry: IndexEntry,
  print: (view: readonly Inline[]) => string,
): string {
  const shown = (view: readonly Inline[], text: string): string => {
    const tex = print(view);
    return quoted(
      tex.length > LONGEST_VIEW ? print([{ kind: 'text', text: `${text.slice(0, 60)}…` }]) : tex,
    );
  };
  const levels = entry.levels.slice(0, MOST_LEVELS);
  const keys = levels.map(({ key }) => escape(key, 'index-key'));
  const text = levels
    .map(({ key, view }, level) => `${keys[level]}@{${shown(view, key)}}`)
    .join('!');

  if (entry.see !== undefined) {
    const see = shown([{ kind: 'text', text: entry.see }], entry.see);
    return `\\mldIndexSee{${entry.index}}{${text}}{${see}}`;
  }
  if (entry.range === undefined) {
    return `\\mldIndex{${entry.index}}{${text}}{${PAGE_STYLES[entry.role]}}`;
  }
  // The class pairs the ends of a range by their keys, so only the start needs the views.
  const command = entry.range === 'start' ? '\\mldIndexStart' : '\\mldIndexStop';
  return `${command}{${entry.index}}{${text}}{${keys.join('!')}}`;
}

/** In what makeindex wrote, a name with one owner and no page of its own goes on one line. */
export function withSoleSubitemsRunIn(index: string): string {
  return index
    .split(/(?=\n *\\item )/)
    .map((entry) => {
      const [name = '', sole, another] = entry.split(/\s*\\(?:sub)+item /);
      const runsIn = sole?.startsWith('{') && another === undefined && !/\},\s/.test(name);
      return runsIn ? `${name} \\mldSoleSubitem${sole}` : entry;
    })
    .join('');
}
