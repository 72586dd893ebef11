/** Phrases that the reader's messages share. */
import type { Note } from '../../../diagnostics/diagnostic';
import { PCDATA } from '../dtd';
import type { OpenElement } from '../open-elements';

/** What the user wrote, in backticks, on one line and cut to a readable length. */
export function quoted(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57).replace(/[\ud800-\udbff]$/, '')}...` : text;
  return `\`${short.replace(/\s+/g, ' ')}\``;
}

export function tag(name: string): string {
  return name === PCDATA ? 'text' : quoted(`<${name}>`);
}

/** The most choices that are listed in full. */
export const MAX_CHOICES = 10;

/** "a, b or c", with a long list cut short. */
export function either(items: readonly string[]): string {
  const shown =
    items.length > MAX_CHOICES ? [...items.slice(0, 8), `${items.length - 8} others`] : items;
  return shown.length < 2 ? shown.join() : `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`;
}

export function tags(names: readonly string[]): string {
  return either(names.map(tag));
}

export function began(element: OpenElement): Note {
  const how = element.start === 'implied' ? ', with its start tag implied' : '';
  return { message: `${tag(element.type.name)} began here${how}`, place: element.tag };
}

/** Where a closed element ended, if it is known. */
export function ended(element: OpenElement): Note[] {
  const { end, type, start } = element;
  if (!end) return [];
  const text = end.source.text.slice(end.start, end.end);
  const what = start === 'null' && text === '/' ? 'this `/` ended' : 'this ended';
  return [{ message: `${what} ${tag(type.name)}`, place: end }];
}
