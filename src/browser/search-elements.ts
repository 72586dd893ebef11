/** The markup of search. Every text goes in as a text node, so none can become markup. */
import { escapeUrlPart } from '../manual/link';
import type { Hit } from '../search/matches';

type Child = Node | string;

/** `part` is the class, less the prefix that keeps it apart from a project's own. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  part: string,
  attributes: Record<string, string> = {},
  children: readonly Child[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = `mldoc-search-${part}`;
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children) made.append(child);
  return made;
}

export function icon(): HTMLElement {
  return element('span', 'icon', { 'aria-hidden': 'true' });
}

export function opener(): HTMLButtonElement {
  const attributes = {
    type: 'button',
    'aria-label': 'Search',
    'aria-haspopup': 'dialog',
    'aria-keyshortcuts': '/',
  };
  return element('button', 'button', attributes, [
    icon(),
    element('span', 'label', {}, ['Search']),
    element('kbd', 'key', { 'aria-hidden': 'true' }, ['/']),
  ]);
}

const EXAMPLES: readonly (readonly [way: string, queries: readonly string[]])[] = [
  ['By name', ['foldl', 'Map.ins', '@']],
  ['By type', ["'a list -> int", 'string -> _']],
  ['By both', ["fold : _ -> 'a list -> _"]],
  ['By words', ['remove an element']],
];

/** What the dialog shows until something is typed. */
export function help(): HTMLElement {
  const rows = EXAMPLES.flatMap(([way, queries]) => [
    element('dt', 'way', {}, [way]),
    element(
      'dd',
      'examples',
      {},
      queries.map((query) => element('code', 'example', {}, [query])),
    ),
  ]);
  return element('dl', 'help', {}, rows);
}

export function keyHints(): HTMLElement {
  const key = (name: string): HTMLElement => element('kbd', 'key', {}, [name]);
  const hints = [key('↑'), key('↓'), ' to choose ', key('Enter'), ' to open'];
  return element('span', 'hints', { 'aria-hidden': 'true' }, hints);
}

function highlighted(type: string): Child[] {
  return type
    .split(/((?:^|\B)'[\w']+)/)
    .map((run, at) => (at % 2 === 1 ? element('span', 'variable', {}, [run]) : run));
}

/** A hit, as an option of the list and a link. `root` leads to the root of the site. */
export function option({ entry, owner }: Hit, root: string, id: string): HTMLAnchorElement {
  const { kind, name, type, summary, page, anchor } = entry;
  const title: Child[] = [element('b', 'name', {}, [name])];
  if (owner !== undefined) title.unshift(element('span', 'owner', {}, [`${owner}.`]));
  if (type !== undefined) {
    title.push(' ', element('span', 'type', {}, [': ', ...highlighted(type)]));
  }
  const lines = [
    element(kind === 'section' ? 'span' : 'code', 'title', {}, title),
    ' ',
    element('span', 'kind', {}, [kind]),
  ];
  if (summary !== undefined) lines.push(' ', element('span', 'summary', {}, [summary]));

  // Without `./`, a page whose name holds a colon would read as a URL scheme.
  const href = `${root || './'}${escapeUrlPart(page)}.html${anchor && '#'}${escapeUrlPart(anchor)}`;
  const attributes = { id, href, role: 'option', tabindex: '-1', 'aria-selected': 'false' };
  return element('a', 'hit', attributes, lines);
}
