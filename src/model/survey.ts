/** One walk over a document, for the things in its prose that other pages can link to. */
import { allParts, type Document, type Interface, type Section } from './document';
import type { Production } from './grammar';
import {
  declarationsIn,
  type Description,
  signaturesOf,
  type Module,
  type SignatureExpression,
  specificationsOf,
} from './module';
import type { Name } from './name';
import type { Block, Float, ForeignIdentifier, IndexMark, Inline } from './text';

interface Marked<Mark> {
  readonly mark: Mark;
  readonly under: Section | Interface;
  readonly inQuestion?: true;
}

export interface Survey {
  /** Sections and interfaces, in the order that numbers their anchors. */
  readonly headed: readonly (Section | Interface)[];
  readonly tags: readonly Name[];
  /** Each with the number of inclusions before it. */
  readonly floats: readonly { readonly float: Float; readonly after: number }[];
  readonly productions: readonly Production[];
  readonly marks: readonly Marked<IndexMark>[];
  /** Those that are indexed. */
  readonly identifiers: readonly Marked<ForeignIdentifier>[];
}

function descriptionsIn(signature: SignatureExpression): Description[] {
  if (signature.kind === 'named') return [];
  const introductions = signature.items.flatMap((item) =>
    item.kind === 'break' && item.description ? [item.description] : [],
  );
  const own = specificationsOf(signature).flatMap(({ description, declarations }) => [
    description,
    ...declarations.flatMap((declaration) => {
      if (declaration.kind === 'structure') return descriptionsIn(declaration.signature);
      if (declaration.kind !== 'datatype') return [];
      return declaration.constructors.map((constructor) => constructor.description);
    }),
  ]);
  return [...introductions, ...own];
}

function descriptionsOf(module: Module): Description[] {
  const instances = module.kind === 'signature' ? module.instances : [];
  return [
    ...signaturesOf(module).flatMap(descriptionsIn),
    ...instances.map((each) => each.description),
  ];
}

function takeSurvey(document: Document): Survey {
  const headed = allParts(document.parts).filter((part) => part.kind !== 'inclusion');
  const tags: Name[] = [];
  const floats: Survey['floats'][number][] = [];
  const productions: Production[] = [];
  const marks: Marked<IndexMark>[] = [];
  const identifiers: Marked<ForeignIdentifier>[] = [];
  let after = 0;
  let inQuestion: true | undefined;

  for (const under of allParts(document.parts)) {
    if (under.kind === 'inclusion') {
      after++;
      continue;
    }
    const inlines = (content: readonly Inline[]): void => {
      for (const inline of content) {
        if (inline.kind === 'anchor') tags.push(inline.tag);
        if (inline.kind === 'index') marks.push({ mark: inline, under, inQuestion });
        if (inline.kind === 'identifier' && inline.indexed)
          identifiers.push({ mark: inline, under, inQuestion });
        if ('content' in inline) inlines(inline.content);
      }
    };
    const visit = (block: Block): void => {
      switch (block.kind) {
        case 'paragraph':
        case 'code-block':
          return inlines(block.content);
        case 'list':
          return block.items.flat().forEach(visit);
        case 'definitions':
          return block.items.forEach(({ term, body }) => (inlines(term), body.forEach(visit)));
        case 'note': {
          const outer = inQuestion;
          if (block.note === 'question') inQuestion = true;
          block.body.forEach(visit);
          inQuestion = outer;
          return;
        }
        case 'quotation':
          return block.body.forEach(visit);
        case 'table':
          return block.rows.flat().forEach((cell) => inlines(cell.content));
        case 'grammar':
          return block.productions.forEach((production) => productions.push(production));
        case 'float':
          floats.push({ float: block, after });
          inlines(block.caption);
          if (block.content.kind !== 'figure') visit(block.content);
          return;
        case 'rule':
        case 'display-math':
        case 'equations':
        case 'display-pattern':
          return;
      }
    };
    inlines(under.heading);
    if (under.kind === 'section') {
      under.body.forEach(visit);
    } else {
      under.introduction.forEach(visit);
      for (const { tag } of signaturesOf(under.module).flatMap(declarationsIn))
        if (tag) tags.push(tag);
      for (const { prototypes, body } of descriptionsOf(under.module).flat()) {
        for (const { code, result = [] } of prototypes) inlines([...code, ...result]);
        body.forEach(visit);
      }
      inlines(under.seeAlso);
      under.discussion.forEach(visit);
    }
  }
  return { headed, tags, floats, productions, marks, identifiers };
}

const surveys = new WeakMap<Document, Survey>();

export function surveyOf(document: Document): Survey {
  let survey = surveys.get(document);
  if (!survey) surveys.set(document, (survey = takeSurvey(document)));
  return survey;
}
