/** How SGML and XML each spell text, tags and comments. */
import type { AttributeDefinition } from '../../../syntax/sgml/dtd';
import type { Aside } from '../../../syntax/sgml/events';

export interface Syntax {
  readonly name: 'sgml' | 'xml';
  readonly text: (text: string) => string;
  /** The inside of a value in double quotes. */
  readonly value: (text: string) => string;
  readonly attribute: (definition: AttributeDefinition, value: string) => string;
  readonly aside: (aside: Aside) => string;
  /** What ends the tag of an element that is declared `EMPTY`. */
  readonly emptyEnd: string;
}

function numbered(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

/** SGML's several comments in one declaration become one, and any other `--` is parted. */
function plainComment(text: string): string {
  const joined = text.replace(/[ \t]{0,200}--([ \t\n]{1,200})--(?!-)/g, '$1  ');
  return `<!--${joined.replace(/-(?=-|$)/g, '- ')}-->`;
}

const XML_ESCAPES: Record<string, string> = {
  '<': '&lt;',
  '&': '&amp;',
  '>': '&gt;',
  '"': '&quot;',
};

function escapeXml(character: string): string {
  return XML_ESCAPES[character] ?? numbered(character);
}

export const XML: Syntax = {
  name: 'xml',
  // `->` is everywhere, so a `>` is escaped only where it could complete `]]>`.
  text: (text) => text.replace(/[<&]|(?<=^|\])>/g, escapeXml),
  value: (text) => text.replace(/[<&"\t\n]/g, escapeXml),
  attribute: ({ name }, value) => `${name}="${value}"`,
  aside({ kind, text }) {
    if (kind !== 'instruction') return plainComment(text);
    const body = text.replace(/\?$/, '');
    const hasTarget = /^(?!xml(?:\s|$))[A-Za-z][\w.-]*(?:\s|$)/i.test(body);
    return `<?${hasTarget ? '' : 'sgml '}${body.replaceAll('?>', '? >')}?>`;
  },
  emptyEnd: '/>',
};

// `&LT;` would be another name than `<` in an anchor, so characters are escaped by number.
export const SGML: Syntax = {
  name: 'sgml',
  text: (text) => text.replace(/<(?=[A-Za-z/!?>]|$)|&(?=[A-Za-z#]|$)|(?<=\]\])>/g, numbered),
  value: (text) => text.replace(/&(?=[A-Za-z#]|$)|["\t\n]/g, numbered),
  attribute({ name, type }, value) {
    if (typeof type !== 'string' && value === name) return name;
    return type !== 'CDATA' && /^[A-Za-z0-9.-]+$/.test(value)
      ? `${name}=${value}`
      : `${name}="${value}"`;
  },
  aside({ kind, text }) {
    if (kind === 'ignored') return text;
    if (kind === 'comment') return text.endsWith('-') ? plainComment(text) : `<!--${text}-->`;
    return text.includes('>') ? plainComment(`<?${text}?>`) : `<?${text}>`;
  },
  emptyEnd: '>',
};
