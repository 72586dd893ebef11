/** Where text stands in a page. Attributes are always in double quotes. */
export type Setting = 'text' | 'attribute' | 'comment' | 'script' | 'style';

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/* eslint-disable no-control-regex -- HTML has no way to hold these characters. */
const IN_TEXT = /[&<>\0-\x08\x0b\x0e-\x1f\x7f-\x9f]/g;
const IN_ATTRIBUTE = /[&<>"\0-\x08\x0b\x0e-\x1f\x7f-\x9f]/g;
const IN_COMMENT = /[<>\0-\x1f\x7f-\x9f]|-(?=-|$)/g;
/* eslint-enable no-control-regex */
const IN_STRING = /[^\w .,:/\u00a0-\u2027\u202a-\uffff-]/g;

const reference = (character: string): string => REFERENCES[character] ?? '\ufffd';
const hex = (character: string): string => character.charCodeAt(0).toString(16);
const unicodeEscape = (unit: string): string => `\\u${hex(unit).padStart(4, '0')}`;

/** Most text has nothing to replace, and V8 finds that out much sooner by a test. */
function withReferences(text: string, special: RegExp): string {
  return special.test(text) ? text.replace(special, reference) : text;
}

/** Makes `text` inert. In a script or a style sheet it is taken to stand inside a string. */
export function escape(text: string, setting: Setting = 'text'): string {
  switch (setting) {
    case 'text':
      return withReferences(text, IN_TEXT);
    case 'attribute':
      return withReferences(text, IN_ATTRIBUTE);
    case 'comment':
      return text.replace(IN_COMMENT, (found) => (found === '-' ? '- ' : reference(found)));
    case 'script':
      return text.replace(IN_STRING, unicodeEscape);
    case 'style':
      return text.replace(IN_STRING, (found) => `\\${hex(found)} `);
  }
}

/** A script that sets a global variable. It is ASCII, so it reads the same whatever encoding a server claims. */
export function dataScript(variable: string, value: unknown): string {
  const data = JSON.stringify(value).replace(/[^ -~]/g, unicodeEscape);
  return `globalThis.${variable} = ${data};\n`;
}
