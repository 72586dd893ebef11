/** The markup of search. Every text goes in as a text node, so none can become markup. */
import type { Hit } from '../search/matches';
import { entryUrl, marksShown } from '../search/search';
import type { Examples } from './search-examples';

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

/** The rows of the help, which shows while there are no hits. */
export function helpRows(examples: Examples, run: (query: string) => void): HTMLElement[] {
  const button = (query: string): HTMLElement => {
    const made = element('button', 'example', { type: 'button' }, highlighted(query));
    made.addEventListener('click', () => run(query));
    return made;
  };
  return examples.flatMap(([way, queries]) => [
    element('dt', 'way', {}, [way]),
    element('dd', 'examples', {}, queries.map(button)),
  ]);
}

export function keyHints(): HTMLElement {
  const key = (name: string): HTMLElement => element('kbd', 'key', {}, [name]);
  const hints = [key('↑'), key('↓'), ' to choose ', key('Enter'), ' to open'];
  return element('span', 'hints', { 'aria-hidden': 'true' }, hints);
}

/** Browsers would break a line between the two signs of an arrow. */
function highlighted(type: string): Child[] {
  return type
    .split(/((?:^|\B)'[\w']+|->)/)
    .map((run, at) =>
      at % 2 === 0 ? run : element('span', run === '->' ? 'arrow' : 'variable', {}, [run]),
    );
}

/** A hit, as an option of the list and a link. `root` leads to the root of the site. */
export function option({ entry, owner }: Hit, root: string, id: string): HTMLAnchorElement {
  const { kind, name, type, summary } = entry;
  const title: Child[] = [element(entry.deprecated === undefined ? 'b' : 's', 'name', {}, [name])];
  if (owner !== undefined) title.unshift(element('span', 'owner', {}, [`${owner}.`]));
  if (type !== undefined) {
    title.push(' ', element('span', 'type', {}, [': ', ...highlighted(type)]));
  }
  const marks = [...marksShown(entry), kind];
  const lines = [
    element(kind === 'section' ? 'span' : 'code', 'title', {}, title),
    ' ',
    element('span', 'kind', {}, [marks.join(' · ')]),
  ];
  if (summary !== undefined) lines.push(' ', element('span', 'summary', {}, [summary]));

  // Without `./`, a page whose name holds a colon would read as a URL scheme.
  const href = (root || './') + entryUrl(entry);
  const attributes = { id, href, role: 'option', tabindex: '-1', 'aria-selected': 'false' };
  return element('a', 'hit', attributes, lines);
}
