import { scriptScheme } from '../../base/spelling';
import type { Report } from '../../diagnostics/diagnostic';
import { REFERENCES, STYLES } from '../../model/elements';
import type { Element, Node } from '../../syntax/sgml/tree';
import {
  attribute,
  attributeName,
  attributeSpan,
  characters,
  child,
  childElements,
  entityAttribute,
  flag,
  nameIn,
  requiredName,
} from './elements';
import { severalContexts, unknownIndex, unsafeUrl } from './messages';
import { plainName } from '../../model/name';
import { readPattern } from './grammar';
import { readFormula } from './math';
import type { IndexMark, IndexName, Inline, Reference } from '../../model/text';
import { collapseSpace } from './white-space';

const CONTEXTS = {
  STRID: 'structure',
  SIGID: 'signature',
  FCTID: 'functor',
  TOPID: 'top',
} as const;
const CONTEXT_ATTRIBUTES = Object.keys(CONTEXTS) as (keyof typeof CONTEXTS)[];

const INDEXES: readonly IndexName[] = ['topic', 'id', 'raises'];

function readContext(element: Element, report: Report): Reference['context'] {
  const given = CONTEXT_ATTRIBUTES.filter((name) => flag(element, name));
  const [first] = given;
  if (!first) return undefined;
  if (given.length > 1) report(severalContexts(element.span, given));
  const kind = CONTEXTS[first];
  return kind === 'top' ? { kind } : { kind, path: attribute(element, first) ?? '' };
}

export function readReference(element: Element, report: Report): Reference {
  return {
    kind: 'reference',
    to: REFERENCES[element.name] ?? 'value',
    name: nameIn(element, element),
    context: readContext(element, report),
    document: entityAttribute(element, 'DOCUMENT')?.text,
    linked: !flag(element, 'NOLINK'),
    indexed: !flag(element, 'NOINDEX'),
    tentative: flag(element, 'TENTATIVE'),
  };
}

function readIndexMark(element: Element, report: Report): IndexMark {
  const which = attributeName(element, 'WHICH');
  const index = INDEXES.find((name) => name === which?.text.toLowerCase());
  if (which && !index) report(unknownIndex(which, INDEXES));
  const levels = [element, ...childElements(element, 'SUBINDEX')].map((level) => {
    const view = child(level, 'KEY-VIEW');
    return { key: attribute(level, 'KEY') ?? '', view: view && readText(view.children, report) };
  });
  const mark = attribute(element, 'MARK');
  return {
    kind: 'index',
    index: index ?? 'topic',
    levels,
    see: attribute(element, 'SEE'),
    range: mark === undefined ? undefined : mark === 'START' ? 'start' : 'stop',
    span: element.span,
  };
}

function readUrl(element: Element, report: Report): string {
  const url = attribute(element, 'HREF') ?? '';
  const scheme = scriptScheme(url);
  if (!scheme) return url;
  report(unsafeUrl(attributeSpan(element, 'HREF'), scheme));
  return '';
}

export function readLanguage(element: Element): string | undefined {
  return attribute(element, 'LANG')?.toLowerCase();
}

function readElement(element: Element, report: Report): Inline {
  const content = (): Inline[] => readInlines(element.children, report);
  const style = STYLES[element.name];
  if (style === 'argument')
    return { kind: 'styled', style, content: content(), span: element.span };
  if (style) return { kind: 'styled', style, content: content() };
  if (REFERENCES[element.name]) return readReference(element, report);
  switch (element.name) {
    case 'CD':
      return { kind: 'code', language: readLanguage(element), content: content() };
    case 'MATH':
      return { kind: 'math', formula: readFormula(element.children, report) };
    case 'RE':
      return { kind: 'pattern', pattern: readPattern(element) };
    case 'IDREF':
      return {
        kind: 'identifier',
        name: nameIn(element, element).text,
        category: attribute(element, 'KIND'),
        indexed: !flag(element, 'NOINDEX'),
      };
    case 'ADEF':
      return { kind: 'anchor', tag: requiredName(element, 'TAG'), content: content() };
    case 'AREF':
      return {
        kind: 'anchor-reference',
        tag: requiredName(element, 'TAG'),
        document: entityAttribute(element, 'DOCUMENT')?.text,
        content: content(),
      };
    case 'URL':
      return { kind: 'url', url: readUrl(element, report), content: content() };
    case 'DOCREF': {
      const document = entityAttribute(element, 'DOCUMENT') ?? plainName('', element.span);
      return { kind: 'document-reference', document, content: content() };
    }
    case 'SECREF':
      return { kind: 'label-reference', to: 'section', label: requiredName(element, 'LABEL') };
    case 'FLOATREF':
      return { kind: 'label-reference', to: 'float', label: requiredName(element, 'LABEL') };
    case 'CITE': {
      const keys = (attribute(element, 'KEY') ?? '').split(',').map((key) => key.trim());
      return { kind: 'citation', keys, span: attributeSpan(element, 'KEY') };
    }
    case 'INDEX':
      return readIndexMark(element, report);
    default:
      // Only a tree with reported errors has another element here.
      return { kind: 'text', text: nameIn(element, element).text };
  }
}

/** With white space as written. */
export function readInlines(nodes: readonly Node[], report: Report): Inline[] {
  const inlines: Inline[] = [];
  let text = '';
  for (const node of nodes) {
    if (node.kind !== 'element') {
      text += characters(node);
      continue;
    }
    if (text) inlines.push({ kind: 'text', text });
    text = '';
    inlines.push(readElement(node, report));
  }
  if (text) inlines.push({ kind: 'text', text });
  return inlines;
}

/** Running text: trimmed, and with single spaces. */
export function readText(nodes: readonly Node[], report: Report): Inline[] {
  return collapseSpace(readInlines(nodes, report));
}
