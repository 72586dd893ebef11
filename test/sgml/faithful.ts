import { SaxesParser } from 'saxes';
import { convert } from '../../src/formats/mldoc/convert/convert';
import { readDocument } from '../../src/read/mldoc/document';
import type { Element } from '../../src/syntax/sgml/tree';
import { readerOf } from './support';

/** Throws unless an XML tool that knows only the file itself would accept it. */
function checkWellFormed(xml: string) {
  const parser = new SaxesParser();
  for (const [, name] of xml.matchAll(/^<!ENTITY (\S+) /gm)) parser.ENTITIES[name] = '';
  parser.write(xml).close();
}

/** Where a run of text is split, as it is at a reference, means nothing. */
function joinTexts(nodes) {
  const joined: { kind?: string; text?: string }[] = [];
  for (const node of nodes) {
    if (node?.kind !== 'text' || joined.at(-1)?.kind !== 'text') joined.push(node);
    else joined.push({ ...node, text: joined.pop()?.text + node.text });
  }
  return joined;
}

function withoutPlaces(key: string, value) {
  if (key === 'source' || key === 'offset' || (value?.source && 'start' in value)) return undefined;
  if (Array.isArray(value)) return joinTexts(value);
  return value instanceof Map ? [...value.values()] : value;
}

/** Checks that a source means the same as XML, as SGML, and back from XML. Gives those forms. */
export function expectFaithful(text: string, files: Record<string, string>) {
  const reader = readerOf(files);
  const report = ({ severity, message }) => expect(severity === 'error' && message).toBe(false);
  const to = (form: 'xml' | 'sgml', text: string) =>
    convert({ name: 'a', text }, form, reader, report) as string;
  const meaning = (text: string) => {
    const source = { name: 'a', text };
    const document = readDocument(
      reader.read(source, report).tree as Element,
      source,
      'a',
      () => {},
    );
    return JSON.parse(JSON.stringify(document, withoutPlaces));
  };
  const xml = to('xml', text);
  const forms = [xml, to('xml', xml), to('sgml', xml), to('sgml', text)];
  forms.slice(0, 2).forEach(checkWellFormed);
  const expected = meaning(text);
  for (const form of forms) expect(meaning(form)).toEqual(expected);
  return forms;
}
