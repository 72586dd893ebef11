import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import type { Element } from '../../syntax/sgml/tree';
import type {
  CalendarDate,
  Document,
  Headed,
  Interface,
  Part,
  Version,
} from '../../model/document';
import {
  attribute,
  attributeName,
  attributeSpan,
  child,
  childElements,
  flag,
  nameIn,
} from './elements';
import { badDate, missingTitle } from './messages';
import { type Name, plainName } from '../../model/name';
import { readBlocks } from './blocks';
import { readText } from './inline';
import { readModule } from './module';

const MODULES = ['SIGNATURE', 'STRUCTURE', 'FUNCTOR'];

function readDate(element: Element, report: Report): CalendarDate | undefined {
  const part = (name: string, most: number): number | undefined => {
    if (!flag(element, name)) return undefined;
    const value = Number(attribute(element, name));
    if (value >= 1 && value <= most) return value;
    if (!isNaN(value))
      report(badDate(attributeSpan(element, name), name.toLowerCase(), value, most));
    return undefined;
  };
  const year = Number(attribute(element, 'YEAR'));
  const month = part('MONTH', 12);
  const day = part('DAY', 31);
  return Number.isSafeInteger(year) ? { year, month, day: month && day } : undefined;
}

function readVersion(root: Element, report: Report): Version | undefined {
  const element = child(root, 'VERSION');
  const date = element && readDate(element, report);
  return date && { id: attribute(element, 'VERID'), date };
}

function readHead(element: Element, report: Report): Headed {
  const head = child(element, 'HEAD');
  return {
    heading: readText(head?.children ?? [], report),
    title: nameIn(head, element),
    label: attributeName(element, 'LABEL'),
    span: element.span,
  };
}

function readInterface(element: Element, report: Report): Interface | undefined {
  const elements = childElements(element);
  const at = elements.findIndex(({ name }) => MODULES.includes(name));
  const module = elements[at];
  if (!module) return undefined;
  const references = childElements(element, 'SEEALSO').flatMap((list) => childElements(list));
  return {
    kind: 'interface',
    ...readHead(element, report),
    seeAlso: readText(references, report),
    introduction: readBlocks(elements.slice(0, at), report),
    module: readModule(module, report),
    discussion: readBlocks(elements.slice(at + 1), report),
  };
}

function readPart(element: Element, report: Report): Part | undefined {
  switch (element.name) {
    case 'SECTION':
      return {
        kind: 'section',
        ...readHead(element, report),
        numbered: !flag(element, 'NONUMBER'),
        inContents: !flag(element, 'NOTOC'),
        body: readBlocks(element.children, report),
        parts: readParts(element, report),
      };
    case 'INTERFACE':
      return readInterface(element, report);
    case 'INCLFILE': {
      const file = attribute(element, 'FILE') ?? '';
      return { kind: 'inclusion', file, span: attributeSpan(element, 'FILE') };
    }
    default:
      return undefined;
  }
}

function readParts(parent: Element, report: Report): Part[] {
  return childElements(parent).flatMap((element) => readPart(element, report) ?? []);
}

function readTitle(root: Element, path: string, report: Report): Name {
  const element = child(root, 'TITLE');
  if (!element) report(missingTitle(root.span));
  const title = nameIn(element, root);
  return title.text ? title : plainName(path.slice(path.lastIndexOf('/') + 1), title.span);
}

/** `path` is that of the source below the ML-Doc folder, with no extension. */
export function readDocument(
  root: Element,
  source: Source,
  path: string,
  report: Report,
): Document {
  return {
    path,
    source,
    title: readTitle(root, path, report),
    authors: childElements(root, 'AUTHOR').map((author) => ({
      name: attribute(author, 'NAME') ?? '',
      email: attribute(author, 'EMAIL'),
      date: readDate(author, report),
    })),
    copyrights: childElements(root, 'COPYRIGHT').map((copyright) => ({
      owner: attribute(copyright, 'OWNER') ?? '',
      year: Number(attribute(copyright, 'YEAR')),
    })),
    version: readVersion(root, report),
    parts: readParts(root, report),
  };
}
