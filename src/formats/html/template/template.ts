/** A project's template, ready to fill: the entities that it may use, and the holes they leave. */
import { escapeUrlPart } from '../../../manual/link';
import { escape, type Setting } from '../escape';

const DATE_PARTS = ['date', 'year', 'day', 'month', 'monthnum'] as const;
export type DatePart = (typeof DATE_PARTS)[number];

export const MARKUP_ENTITIES = ['body', 'sidebar', 'search', 'releases'] as const;

export const ENTITIES = [
  ...MARKUP_ENTITIES,
  'filename',
  'title',
  'version',
  ...DATE_PARTS.map((part) => `doc.${part}` as const),
  ...DATE_PARTS.map((part) => `today.${part}` as const),
  'base.url',
  'parent.url',
  'root.url',
  'index.url',
  'toc.url',
  'next.url',
  'prev.url',
] as const;

export type Entity = (typeof ENTITIES)[number];

export interface Hole {
  /**
   * Besides the entities: what we add at the start and end of the head and at the end of the body,
   * and what goes before a literal URL that is relative to the site's root or to the page.
   */
  readonly name: Entity | 'head-start' | 'head-end' | 'body-end' | 'to-root' | 'to-self';
  /** `url` is an attribute that holds one; `markup` takes HTML as it is. */
  readonly setting: Setting | 'url' | 'markup';
  /** The template has a slash of its own next, as in `&base.url;/style.css`. */
  readonly beforeSlash?: boolean;
}

export interface Template {
  readonly parts: readonly (string | Hole)[];
  readonly anchors: ReadonlySet<string>;
  /** It has an `h1` of its own, so ours start at `h2`. */
  readonly hasTopHeading: boolean;
  /** Those that it uses of the entities that give markup. */
  readonly entities: ReadonlySet<Entity>;
  /** The address in its own `<base>`, which stands for the site's root. */
  readonly base?: string;
  /** The style sheets, scripts and images that it names, as paths from the site's root. */
  readonly resources: readonly string[];
}

export function isUrl(name: Hole['name']): boolean {
  return name.endsWith('.url') || name.startsWith('to-');
}

function filling({ name, setting, beforeSlash }: Hole, value: string): string {
  const text = beforeSlash ? value.replace(/\/$/, '') : value;
  if (setting === 'markup') return text;
  if (setting !== 'url') return escape(text, setting);
  return escape(isUrl(name) ? text : escapeUrlPart(text).replaceAll(':', '%3A'), 'attribute');
}

export function fillTemplate(template: Template, valueOf: (name: Hole['name']) => string): string {
  let html = '';
  for (const part of template.parts) {
    html += typeof part === 'string' ? part : filling(part, valueOf(part.name));
  }
  return html;
}
