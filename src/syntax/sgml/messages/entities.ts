/** Entities, and references to them and to characters. */
import { type Diagnostic, error, warning } from '../../../diagnostics/diagnostic';
import { didYouMean, nearest } from '../../../diagnostics/nearest';
import type { Span } from '../../../diagnostics/source';
import type { Entity } from '../dtd';
import type { Reference } from '../input';
import { quoted } from './wording';

/** No entity of this name is declared. Correct the name, declare it, or write `&AMP;` for a `&`. */
export function unknownEntity(reference: Reference, declared: readonly string[]): Diagnostic {
  const { name, span, closer } = reference;
  const isParameter = name.startsWith('%');
  const spell = (entity: string): string => quoted(isParameter ? `${entity};` : `&${entity};`);
  const names = declared.filter((other) => other.startsWith('%') === isParameter);
  const meant = closer === ';' || name.length > 3 ? nearest(name, names) : undefined;
  const prefix = names.find(
    (other) => name.startsWith(other) && /[.-]/.test(name.charAt(other.length)),
  );
  let help = meant && `did you mean ${spell(meant)}?`;
  if (prefix && closer !== ';') help = `end the reference with \`;\`, as in ${spell(prefix)}`;
  if (isParameter) help ??= 'declare it first, or write `&#37;` for a `%`';
  else if (closer !== ';') help ??= 'write `&AMP;` to have `&` as text';
  help ??= `declare it in the project's entities: ${quoted(`<!ENTITY ${name} SDATA "...">`)}`;
  const written = closer === ';' ? spell(name) : quoted(isParameter ? name : `&${name}`);
  return error('unknown-entity', span, `there is no entity ${written}`, { help });
}

/** This attribute takes the name of an entity, whose text is the value. Declare the entity. */
export function notAnEntityName(
  place: Span,
  name: string,
  declared: readonly string[],
): Diagnostic {
  const isFile = /\/|\.[A-Za-z]+$/.test(name);
  const example = isFile ? `<!ENTITY NAME SDATA "${name}">` : `<!ENTITY ${name} SDATA "...">`;
  const advice = `declare ${quoted(example)} in the project's entities`;
  return error('not-an-entity-name', place, `${quoted(name)} is not the name of an entity`, {
    help: isFile ? `${advice}, and give its name here` : (didYouMean(name, declared) ?? advice),
  });
}

/** An `NDATA` entity stands for a file, and can only be named by an attribute. */
export function entityIsNotText(place: Span, name: string): Diagnostic {
  return error('entity-is-not-text', place, `the entity ${quoted(name)} cannot stand in text`);
}

/** An external entity gives no file name, and the catalog has no entry for it. Add either. */
export function entityNotInCatalog(place: Span, name: string): Diagnostic {
  return error('entity-not-in-catalog', place, `no file is named for the entity ${quoted(name)}`, {
    help: `write \`SYSTEM "file"\`, or add ${quoted(`ENTITY ${name} "file"`)} to the catalog`,
  });
}

/** An entity is declared twice with different texts. The first declaration is the one that counts. */
export function entityRedeclared(place: Span, name: string, first: Span | undefined): Diagnostic {
  const what = first ? 'is declared already' : 'is a standard one';
  const message = `the entity ${quoted(name)} ${what}, so this declaration has no effect`;
  return warning('entity-redeclared', place, message, {
    notes: first ? [{ message: 'it is first declared here', place: first }] : [],
  });
}

/** A name holds only letters, digits, `.` and `-`. Rename the entity. */
export function badEntityName(place: Span, character: string): Diagnostic {
  return error('bad-entity-name', place, `the name of an entity cannot hold ${quoted(character)}`, {
    help: 'use letters, digits, `.` and `-`',
  });
}

/** A character reference must give the Unicode number of a character that can be printed. */
export function badCharacterReference(place: Span, written: string): Diagnostic {
  return error(
    'bad-character-reference',
    place,
    `${quoted(`${written};`)} is not a printable character`,
    {
      help: 'give its number in Unicode, as in `&#955;` or `&#x3BB;`',
    },
  );
}

/** An entity's text refers to the entity itself, directly or through others. Break the cycle. */
export function entityCycle(place: Span, cycle: readonly Entity[]): Diagnostic {
  const path = cycle.map((entity) => entity.name).join(' -> ');
  const [first] = cycle;
  return error('entity-cycle', place, `an entity refers to itself: ${path}`, {
    notes: first?.span
      ? [{ message: `${quoted(first.name)} is declared here`, place: first.span }]
      : [],
  });
}
