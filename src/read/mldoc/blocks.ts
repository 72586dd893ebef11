import type { Report } from '../../diagnostics/diagnostic';
import { NOTES } from '../../model/elements';
import type { Element, Node } from '../../syntax/sgml/tree';
import {
  attribute,
  child,
  childElements,
  entityAttribute,
  flag,
  namesAsWritten,
  requiredName,
} from './elements';
import { punctuate } from '../../model/punctuation';
import { readPattern, readProduction } from './grammar';
import { readText } from './inline';
import { readEquation, readFormula } from './math';
import { readTable } from './table';
import type { Block, Float } from '../../model/text';
import { compact } from '../../model/gather';
import { asExamples, readCode } from './code';

function readDefinitions(element: Element, report: Report): Block {
  const bodies = childElements(element, 'ITEM');
  const items = childElements(element, 'DTAG').map((term, at) => ({
    term: punctuate(readText(term.children, report)),
    body: readBlocks(bodies[at]?.children ?? [], report),
  }));
  return { kind: 'definitions', items };
}

function readNumbers(list: Element): { numbers?: number[] } {
  let last = 0;
  const numbers = childElements(list).map(
    (item) => (last = Number(attribute(item, 'NUMBER') ?? last + 1)),
  );
  return numbers.every((number, at) => number === at + 1) ? {} : { numbers };
}

function readFloatContent(float: Element, report: Report): Float['content'] {
  const table = child(float, 'TABLE');
  if (table) return readTable(table, report);
  const figure = child(float, 'FIGURE');
  const file = figure && entityAttribute(figure, 'FILE');
  if (file) return { kind: 'figure', file: file.text, span: file.span };
  const code = child(float, 'CODE');
  return code ? readCode(code, report) : { kind: 'code-block', content: [] };
}

function readFloat(element: Element, report: Report): Float {
  const caption = punctuate(readText(child(element, 'CAPTION')?.children ?? [], report));
  const content = readFloatContent(element, report);
  const side = attribute(element, 'CAPALIGN') ?? (content.kind === 'table' ? 'TOP' : 'BOTTOM');
  return {
    kind: 'float',
    label: requiredName(element, 'LABEL'),
    caption,
    captionAt: side === 'TOP' ? 'top' : 'bottom',
    content,
  };
}

/** Nothing for an element that belongs in running text. */
function readDisplay(element: Element, report: Report): Block | undefined {
  const note = NOTES[element.name];
  if (note) {
    const systems = ['OPSYS', 'ARCH'].flatMap((name) => namesAsWritten(element, name));
    const body = readBlocks(element.children, report);
    if (note === 'question') return { kind: 'note', note, systems, body, span: element.span };
    return { kind: 'note', note, systems, body: note === 'example' ? asExamples(body) : body };
  }
  switch (element.name) {
    case 'CODE':
      return readCode(element, report);
    case 'ITEMIZE':
    case 'ENUM': {
      const items = childElements(element).map((item) => readBlocks(item.children, report));
      const ordered = element.name === 'ENUM';
      return { kind: 'list', ordered, items, ...(ordered && readNumbers(element)) };
    }
    case 'DESCRIP':
      return readDefinitions(element, report);
    case 'TABLE':
      return readTable(element, report);
    case 'DISPLAYMATH':
      return { kind: 'display-math', formula: readFormula(element.children, report) };
    case 'EQNARRAY': {
      const equations = childElements(element).map((row) => readEquation(row, report));
      return { kind: 'equations', equations };
    }
    case 'REGEXP':
      return { kind: 'display-pattern', pattern: readPattern(element) };
    case 'GRAMMAR':
      return { kind: 'grammar', productions: childElements(element).map(readProduction) };
    default:
      return undefined;
  }
}

function readParagraph(element: Element, report: Report): Block[] {
  const blocks: Block[] = [];
  const origin = flag(element, 'GENERATED') && { generated: true };
  let run: Node[] = [];
  const endRun = (): void => {
    const content = punctuate(readText(run, report));
    if (content.length > 0) blocks.push({ kind: 'paragraph', content, ...origin });
    run = [];
  };
  for (const node of element.children) {
    const display = node.kind === 'element' && readDisplay(node, report);
    if (display) {
      endRun();
      blocks.push(display);
    } else {
      run.push(node);
    }
  }
  endRun();
  return blocks;
}

/** The `PP` and `FLOAT` elements among `nodes`. */
export function readBlocks(nodes: readonly Node[], report: Report): Block[] {
  const blocks = nodes.flatMap((node) => {
    if (node.kind !== 'element') return [];
    if (node.name === 'FLOAT') return readFloat(node, report);
    return node.name === 'PP' ? readParagraph(node, report) : [];
  });
  return compact(blocks);
}
