import { positionOf, type Span } from '../diagnostics/source';
import type { Document, Interface, Part, Section } from '../model/document';
import type { Name } from '../model/name';
import { plainText, summarise } from '../model/plain-text';
import { type Survey, surveyOf } from '../model/survey';
import type { Block, IndexMark, Inline } from '../model/text';
import { identifierAnchor, sectionAnchor, topicAnchor } from './anchors';
import { interfaceEntries } from './extract-entries';
import { modulesOf } from './definitions';
import { reduced } from './reduce';
import { includedPath } from './included-path';
import type { Item, Label, Run, Unit, UnitEntry, UnitText } from './unit';
import { constantly, placeKey } from './unit';

/** As JSON. A larger one could nest more deeply than an info file may, and is kept as text. */
const LARGEST_FORMULA = 4000;

function runsOf(heading: readonly Inline[], code = false): Run[] {
  return heading.flatMap((inline): Run | Run[] => {
    if (inline.kind === 'styled')
      return runsOf(inline.content, code || inline.style === 'typewriter');
    const text = plainText([inline]);
    if (inline.kind === 'math' && JSON.stringify(inline.formula).length < LARGEST_FORMULA)
      return { text, formula: inline.formula };
    const isCode = code || ['code', 'reference', 'identifier'].includes(inline.kind);
    return text === '' ? [] : isCode ? { text, code: true } : { text };
  });
}

function itemOf(part: Part, from: string): Item {
  if (part.kind === 'inclusion') return { kind: 'file', path: includedPath(from, part.file) };
  return {
    kind: part.kind,
    title: part.title.spelling,
    label: part.label?.spelling,
    runs: runsOf(part.heading),
    hidden: (part.kind === 'section' && !part.inContents) || undefined,
    items: part.kind === 'section' ? part.parts.map((inner) => itemOf(inner, from)) : [],
  };
}

function labelsOf({ headed, floats }: Survey): (Omit<Label, 'name'> & { name: Name })[] {
  return [
    ...headed.flatMap(({ label, kind }) => (label ? { name: label, kind } : [])),
    ...floats.map(
      ({
        float: {
          label,
          content: { kind },
        },
        after,
      }) => ({
        name: label,
        ...(after > 0 && { after }),
        kind: kind === 'code-block' ? ('code' as const) : kind,
      }),
    ),
  ];
}

function opening(part: Section | Interface): readonly Block[] {
  return part.kind === 'section' ? part.body : part.introduction;
}

/** The end of a range adds nothing to an index of links. */
export function isListed(mark: IndexMark): boolean {
  return mark.range !== 'stop';
}

function topicsIn({ marks, identifiers }: Survey): UnitText['topics'] {
  const foreign = identifiers.map(({ mark: { name, category }, under, inQuestion }, number) => ({
    levels: [name, ...(category ? [category] : [])].map((key) => ({ key, view: key })),
    index: 'id' as const,
    anchor: identifierAnchor(number),
    section: plainText(under.heading),
    inQuestion,
  }));
  const marked = marks.flatMap(({ mark, under, inQuestion }, number) => {
    if (!isListed(mark)) return [];
    const levels = mark.levels.map(({ key, view }) => ({
      key,
      view: view ? plainText(view) : key,
    }));
    return {
      levels,
      ...(mark.index !== 'topic' && { index: mark.index }),
      see: mark.see,
      anchor: topicAnchor(number),
      section: plainText(under.heading),
      inQuestion,
    };
  });
  return [...marked, ...foreign];
}

function partEntries(part: Section | Interface, number: number): UnitEntry[] {
  if (part.kind === 'interface') return interfaceEntries(part);
  const { summary, text } = summarise(part.body);
  const anchor = sectionAnchor(part.label?.spelling ?? number);
  const words = { summary: summary || undefined, text: text || undefined };
  return [{ kind: 'section', name: plainText(part.heading), owners: [], anchor, ...words }];
}

export function summaryOf(document: Document): string {
  const first = surveyOf(document).headed.find((part) => opening(part).length > 0);
  return first ? summarise(opening(first).slice(0, 3)).summary : '';
}

export function extractUnit(document: Document): Unit {
  const survey = surveyOf(document);
  const { headed, tags } = survey;
  const labels = labelsOf(survey);
  const defined = modulesOf(document)
    .map((definition) => ({ definition, span: definition.place as Span }))
    .sort((a, b) => a.span.start - b.span.start);

  const place = (key: string, { span }: Pick<Name, 'span'>): UnitText['places'][number] => {
    const { line, column } = positionOf(span);
    return [key, line, column];
  };
  const text: UnitText = {
    definitions: defined.map(({ definition }) => reduced(definition, true)),
    entries: headed.flatMap(partEntries),
    topics: topicsIn(survey),
    places: [
      ...defined.map((each) => place(placeKey(each.definition.kind, each.definition.name), each)),
      ...labels.map(({ name }) => place(placeKey('label', name.spelling), name)),
      ...tags.map((tag) => place(placeKey('tag', tag.spelling), tag)),
    ],
  };
  return {
    path: document.path,
    title: document.title.spelling,
    empty: headed.every((part) => part.kind === 'section' && part.body.length === 0),
    items: document.parts.map((part) => itemOf(part, document.path)),
    tags: tags.map((tag) => tag.spelling),
    labels: labels.map((label) => ({ ...label, name: label.name.spelling })),
    definitions: defined.map(({ definition }) => reduced(definition, false)),
    details: {
      summary: summaryOf(document),
      productions: [...new Set(survey.productions.map(({ name }) => name.text))],
      hasTopics: text.topics.some(({ index }) => !index),
      version: document.version?.id,
    },
    text: constantly(text),
    source: document.source,
    ...(document.package && { package: document.package }),
  };
}
