/** The DOCTYPE of a converted source, with the entities that it must declare. */
import { sdataCharacters } from '../../../model/entities';
import { XML_CHARACTERS } from '../../../syntax/sgml/attributes';
import { COPIES_INSTRUCTION } from '../../../syntax/sgml/declarations';
import type { Entity } from '../../../syntax/sgml/dtd';
import { type InlinePrinter, isPlain } from './inline';
import type { SourceTree } from './outline';
import { type Syntax, XML } from './syntax';

const COPIES = `<?${COPIES_INSTRUCTION}>`;
const COPIES_NOTE = "<!-- For XML tools. ML-Doc takes these from the project's entities. -->";

/** The replacement text, in the printer's syntax, unless it has markup that was never seen whole. */
function replacementOf(entity: Entity, inline: InlinePrinter): string | undefined {
  if (isPlain(entity)) {
    const text = entity.kind === 'sdata' ? sdataCharacters(entity.text) : entity.text;
    return inline.syntax.text(text);
  }
  const content = inline.used.get(entity);
  if (content) return inline.print(content);
  // One that only attributes name needs the value that they take from it.
  const value = entity.external ? (entity.external.systemId ?? entity.name) : entity.text;
  return inline.used.has(entity) ? inline.syntax.text(value) : undefined;
}

function literal(text: string): string {
  return `"${text.replace(/&(?=#)|["%]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
}

function declare(entity: Entity, inline: InlinePrinter): string {
  const { name, external } = entity;
  const text = replacementOf(entity, inline);
  if (text !== undefined) return `<!ENTITY ${name} ${literal(text)}>`;
  const stated = external ? `SYSTEM "${external.systemId ?? ''}"` : `"${entity.text}"`;
  const note = ` ENTITY ${name} ${stated}: written out wherever it was used `;
  return inline.syntax.aside({ kind: 'comment', text: note.replace(/-(?=-)/g, '- ') });
}

/** The document's own declarations: as written, unless they are in the other syntax. */
function ownDeclarations({ subset }: SourceTree, from: Syntax, inline: InlinePrinter): string[] {
  if (from === inline.syntax) {
    const text = subset.text
      .split(COPIES)[0]
      ?.replace(/^\s*\n/, '')
      .trimEnd();
    return text ? [text] : [];
  }
  const comments = subset.comments.map((comment) => inline.print([comment]));
  const own = [...inline.declarations.entities.values()].filter(({ name }) =>
    /^[A-Za-z]/.test(name),
  );
  return [
    ...comments.filter((comment) => comment !== COPIES_NOTE),
    ...own.map((entity) => declare(entity, inline)),
  ];
}

/** Other XML tools know no catalog of ours, so they need a copy of each entity that is used. */
function copies(from: Syntax, inline: InlinePrinter): string[] {
  const isDeclared = (entity: Entity): boolean =>
    XML_CHARACTERS.has(entity.name) ||
    (inline.declarations.entities.get(entity.name) === entity && !(from === XML && entity.copy));
  const lines: string[] = [];
  // Declaring one may use others, which join the end of the map.
  for (const entity of inline.used.keys()) {
    const declaration = declare(entity, inline);
    if (!isDeclared(entity)) lines.push(declaration);
  }
  return lines.length > 0 ? [COPIES, COPIES_NOTE, ...lines] : [];
}

/** Call it after the body is printed, when the printer knows which entities are used. */
export function printDoctype(outline: SourceTree, from: Syntax, inline: InlinePrinter): string[] {
  const isXml = inline.syntax.name === 'xml';
  const lines = [...ownDeclarations(outline, from, inline), ...(isXml ? copies(from, inline) : [])];
  const start = isXml ? '<!DOCTYPE ML-DOC' : '<!DOCTYPE ML-DOC SYSTEM';
  return lines.length > 0 ? [`${start} [`, ...lines, ']>'] : [`${start}>`];
}
