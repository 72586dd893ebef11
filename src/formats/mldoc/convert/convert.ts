/** Prints a source again, as fully tagged XML or as tidy SGML. */
import type { Report } from '../../../diagnostics/diagnostic';
import type { Source } from '../../../diagnostics/source';
import type { Event } from '../../../syntax/sgml/events';
import type { Reader } from '../../../syntax/sgml/reader';
import { isXml } from '../../../syntax/sgml/xml';
import { printDoctype } from './doctype';
import { InlinePrinter } from './inline';
import { layOut } from './layout';
import { type Markup, outlineOf } from './outline';
import { SGML, type Syntax, XML } from './syntax';

/** In SGML nobody writes the tags of the document element. */
function withoutRoot(body: readonly Markup[]): Markup[] {
  return body.flatMap((item) => (item.kind === 'element' ? item.children : item));
}

/** Gives nothing if the source has an error. */
export function convert(
  source: Source,
  to: Syntax['name'],
  reader: Reader,
  report: Report,
): string | undefined {
  const events: Event[] = [];
  const listener = (event: Event): void => void events.push(event);
  const { tree, declarations } = reader.read(source, report, { listener });
  if (!tree) return undefined;
  const outline = outlineOf(events);
  const inline = new InlinePrinter(to === 'xml' ? XML : SGML, declarations);
  const body = layOut(to === 'xml' ? outline.body : withoutRoot(outline.body), inline);
  const declaration = to === 'xml' ? ['<?xml version="1.0" encoding="UTF-8"?>'] : [];
  const header = [...declaration, ...layOut(outline.header, inline)];
  const parts = [header, printDoctype(outline, isXml(source) ? XML : SGML, inline), body];
  return parts
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
