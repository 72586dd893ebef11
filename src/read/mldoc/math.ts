import type { Report } from '../../diagnostics/diagnostic';
import type { Element, Node } from '../../syntax/sgml/tree';
import { characters, child, collapse, rawText } from './elements';
import type { BigOperator, Equation, Fence, Formula, MathNode } from '../../model/math';
import { badFraction } from './messages';

const FENCES: Record<string, Fence> = {
  NORM: 'norm',
  FLOOR: 'floor',
  CEILING: 'ceiling',
  SET: 'set',
};

const BIG_OPERATORS: Record<string, BigOperator> = {
  SUM: 'sum',
  PROD: 'product',
  UNION: 'union',
  INTERSECT: 'intersection',
};

/** How a keyboard spells a sign. `&LTE;` and its kin arrive spelled so too. */
const SIGNS = new Map(
  Object.entries({
    '<=': '≤',
    '>=': '≥',
    '<>': '≠',
    '!=': '≠',
    '->': '→',
    '=>': '⇒',
    '...': '…',
    '-': '−',
    '*': '∗',
    "'": '′',
  }),
);

/** `1,000` is one number, but not in a list such as `1,2,300` or a pair such as `[1,100]`. */
const GROUPED = String.raw`(?<!\d,)(?!(?<=[([{])\d+,[1-9]\d\d[)\]}])[1-9]\d{0,2}(?:,\d{3})+(?!,?\d)`;

const TOKEN = new RegExp(
  String.raw`(\p{L}[\p{L}\p{M}]*)|((?:${GROUPED}|\d+)(?:\.\d+)?)|(\s+)|<=|>=|<>|!=|->|=>|\.\.\.|.`,
  'gsu',
);

const CODE = /^(CD|TT|KW|ID|SIG|STR|FCT|FCTARG|EXN|TY|CON|VAL)(REF)?$/;

function isWord(node: MathNode | undefined): boolean {
  return node?.kind === 'identifier' || node?.kind === 'number' || node?.kind === 'argument';
}

function endsOperand(node: MathNode | undefined): boolean {
  return node !== undefined && (node.kind !== 'operator' || ')]}′!∞'.includes(node.text));
}

/** Gathers nodes. White space counts only between two words, as in `log n`. */
class FormulaBuilder {
  readonly nodes: MathNode[] = [];
  private spaced = false;
  /** Where a typed bar stands that may open a norm. */
  private openBar?: number;

  add(node: MathNode): void {
    const last = this.nodes.at(-1);
    const afterWord = isWord(last?.kind === 'scripts' ? last.base.at(-1) : last);
    if (this.spaced && afterWord && isWord(node)) this.nodes.push({ kind: 'text', text: ' ' });
    else if (this.spaced && needsBlank(last, node)) this.nodes.push({ kind: 'text', text: ' ' });
    this.spaced = false;
    this.nodes.push(node);
  }

  addCharacters(text: string): void {
    for (const { 0: token, 1: word, 2: number, 3: space, index } of text.matchAll(TOKEN)) {
      const next = text.charAt(index + 1);
      if (space) this.spaced = true;
      else if (token === '|' && next !== '|' && text[index - 1] !== '|') this.addBar(next);
      else if (word) this.add({ kind: 'identifier', text: token });
      else if (number) this.add({ kind: 'number', text: token });
      else this.add({ kind: 'operator', text: SIGNS.get(token) ?? token });
    }
  }

  /** `|s|` is a norm, and is spaced as one. The bar of `x | x > 2` stays an operator. */
  private addBar(next: string): void {
    const { nodes, openBar } = this;
    const afterOperand = endsOperand(nodes.at(-1));
    if (openBar !== undefined && nodes[openBar]?.kind === 'operator' && afterOperand) {
      const content = nodes.splice(openBar).slice(1);
      this.openBar = undefined;
      this.spaced = false;
      nodes.push({ kind: 'fenced', fence: 'norm', content });
      return;
    }
    this.add({ kind: 'operator', text: '|' });
    this.openBar = afterOperand && /\s/.test(next) ? undefined : nodes.length - 1;
  }

  /** A `SUB` and a `SUP` in a row share one base. */
  addScript(side: 'sub' | 'sup', script: Formula): void {
    const last = this.nodes.at(-1);
    this.spaced = false;
    if (last?.kind !== 'scripts') {
      this.nodes.pop();
      this.nodes.push({ kind: 'scripts', base: last ? [last] : [], [side]: script });
    } else if (!last[side]) {
      this.nodes[this.nodes.length - 1] = { ...last, [side]: script };
    } else {
      // A second script on one side follows the first; nesting them would have no bound.
      this.nodes.push({ kind: 'scripts', base: [], [side]: script });
    }
  }
}

/** Whether `MTEXT` touches a word with no blank of its own between them. */
function needsBlank(left: MathNode | undefined, right: MathNode): boolean {
  const open = (node: MathNode | undefined, edge: RegExp): boolean =>
    node?.kind === 'text' ? !edge.test(node.text) : isWord(node);
  return open(left, / $/) && open(right, /^ /);
}

/** Text comes in pieces, as around a reference, but a script or a blank must see it whole. */
function addText(builder: FormulaBuilder, content: readonly Node[], report: Report): void {
  let pending = '';
  const flush = (): void => {
    if (pending) builder.add({ kind: 'text', text: collapse(pending) });
    pending = '';
  };
  const visit = (node: Node): void => {
    if (node.kind !== 'element') {
      pending += characters(node);
    } else if (node.name === 'MATH' || node.name === 'ARG') {
      flush();
      addElement(builder, node, report);
    } else if (CODE.test(node.name)) {
      flush();
      builder.add({ kind: 'text', text: collapse(rawText(node.children)), code: true });
    } else if (node.name !== 'INDEX') {
      node.children.forEach(visit);
    }
  };
  content.forEach(visit);
  flush();
}

function splitAt(nodes: readonly Node[], name: string): [Node[], Element | undefined, Node[]] {
  const at = nodes.findIndex((node) => node.kind === 'element' && node.name === name);
  if (at < 0) return [[...nodes], undefined, []];
  return [nodes.slice(0, at), nodes[at] as Element, nodes.slice(at + 1)];
}

function readFraction(element: Element, report: Report): MathNode {
  const overs = element.children.filter((node) => node.kind === 'element' && node.name === 'OVER');
  if (overs.length !== 1) report(badFraction((overs[1] ?? element).span, overs.length));
  const [over, , under] = splitAt(element.children, 'OVER');
  return { kind: 'fraction', over: readFormula(over, report), under: readFormula(under, report) };
}

function addElement(builder: FormulaBuilder, element: Element, report: Report): void {
  const content = (of: Element | undefined): Formula => readFormula(of?.children ?? [], report);
  const fence = FENCES[element.name];
  const operator = BIG_OPERATORS[element.name];
  if (CODE.test(element.name)) return addText(builder, [element], report);
  if (fence) return builder.add({ kind: 'fenced', fence, content: content(element) });
  if (operator) {
    return builder.add({
      kind: 'big-operator',
      operator,
      lower: content(child(element, 'LL')),
      upper: content(child(element, 'UL')),
      operand: content(child(element, 'OPD')),
    });
  }
  switch (element.name) {
    case 'ARG':
      return builder.add({ kind: 'argument', text: collapse(rawText(element.children)) });
    case 'MTEXT':
      return addText(builder, element.children, report);
    case 'SUB':
      return builder.addScript('sub', content(element));
    case 'SUP':
      return builder.addScript('sup', content(element));
    case 'MOD':
      return builder.add({ kind: 'modulo', content: content(element) });
    case 'FRAC':
      return builder.add(readFraction(element, report));
    case 'MGROUP':
      return builder.add({ kind: 'group', content: content(element) });
    default:
      for (const node of content(element)) builder.add(node);
  }
}

export function readFormula(nodes: readonly Node[], report: Report): Formula {
  const builder = new FormulaBuilder();
  // Neighbouring data is joined, so that `-&GT;` is one sign.
  let pending = '';
  for (const node of nodes) {
    if (node.kind === 'element') {
      builder.addCharacters(pending);
      pending = '';
      addElement(builder, node, report);
    } else {
      pending += characters(node);
    }
  }
  builder.addCharacters(pending);
  return builder.nodes;
}

/** Only the first relation of a row lines up; any other is part of the right side. */
export function readEquation(element: Element, report: Report): Equation {
  const [left, relation, right] = splitAt(element.children, 'EQNREL');
  return {
    left: readFormula(left, report),
    relation: readFormula(relation?.children ?? [], report),
    right: readFormula(right, report),
  };
}
