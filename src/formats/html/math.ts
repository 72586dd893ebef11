/** Formulas as MathML Core, which is what browsers set. */
import type { BigOperator, Equation, Fence, Formula, MathNode } from '../../model/math';
import { growingBrackets, isTall } from '../../page/brackets';
import { escape } from './escape';

const FENCES: Readonly<Record<Fence, readonly [string, string]>> = {
  norm: ['|', '|'],
  floor: ['⌊', '⌋'],
  ceiling: ['⌈', '⌉'],
  set: ['{', '}'],
};

const BIG_OPERATORS: Readonly<Record<BigOperator, string>> = {
  sum: '∑',
  product: '∏',
  union: '⋃',
  intersection: '⋂',
};

const OPENING = new Set('([{⟨');
const CLOSING = new Set(')]}⟩');
const SIGNS = new Set('+−-±∓~¬');
/** Operators after which a sign still has something on its left. */
const ENDS_OPERAND = new Set([...CLOSING, ...'!′∞…']);

function operator(text: string, before: MathNode | undefined): string {
  const sign = escape(text);
  if (text === '∞' || text === '∅') return `<mi mathvariant="normal">${sign}</mi>`;
  // A bracket that an author typed would otherwise grow with the tallest thing in its row.
  if (OPENING.has(text)) return `<mo form="prefix" stretchy="false">${sign}</mo>`;
  if (CLOSING.has(text)) return `<mo form="postfix" stretchy="false">${sign}</mo>`;
  if (text === '|') return '<mo stretchy="false">|</mo>';
  if (text === '/' || text === '.') return `<mo lspace="0" rspace="0">${sign}</mo>`;
  const unary = SIGNS.has(text) && before?.kind === 'operator' && !ENDS_OPERAND.has(before.text);
  return unary ? `<mo form="prefix">${sign}</mo>` : `<mo>${sign}</mo>`;
}

/** `base` with what stands low and high on it, in the first of `tags` that has a place for them. */
function attach(base: string, low: Formula, high: Formula, tags: readonly string[]): string {
  if (low.length + high.length === 0) return base;
  const tag = tags[high.length === 0 ? 0 : low.length === 0 ? 1 : 2];
  // As in print, operators in a script have no space round them.
  const script = (formula: Formula): string =>
    formula.length > 0 ? row(formula).replaceAll('<mo>', '<mo lspace="0" rspace="0">') : '';
  return `<${tag}>${base}${script(low)}${script(high)}</${tag}>`;
}

/** Browsers stretch a fence past a plain line's height, so it may grow only round tall things. */
function fenced(open: string, inside: string, close: string, tall: boolean): string {
  const sign = (text: string, form: string): string =>
    `<mo form="${form}" stretchy="${tall}">${text}</mo>`;
  return `<mrow>${sign(open, 'prefix')}${inside}${sign(close, 'postfix')}</mrow>`;
}

function element(node: MathNode, before?: MathNode): string {
  switch (node.kind) {
    case 'identifier':
      return `<mi>${escape(node.text)}</mi>`;
    case 'number':
      return `<mn>${escape(node.text)}</mn>`;
    case 'operator':
      return operator(node.text, before);
    case 'argument':
      return `<mi class="ml-argument" mathvariant="normal">${escape(node.text)}</mi>`;
    case 'text': {
      const text = escape(node.text).replaceAll(' ', '\u00a0');
      return node.code ? `<mtext class="ml-code">${text}</mtext>` : `<mtext>${text}</mtext>`;
    }
    case 'group':
      return `<mrow>${elements(node.content)}</mrow>`;
    case 'scripts':
      return attach(row(node.base), node.sub ?? [], node.sup ?? [], ['msub', 'msup', 'msubsup']);
    case 'fraction':
      return `<mfrac>${row(node.over)}${row(node.under)}</mfrac>`;
    case 'modulo': {
      const inside = `<mo lspace="0" rspace="0.33em">mod</mo>${row(node.content)}`;
      const space = '<mspace width="0.45em"></mspace>';
      return `<mrow>${space}${fenced('(', inside, ')', isTall(node.content))}</mrow>`;
    }
    case 'fenced': {
      const [open, close] = FENCES[node.fence];
      return fenced(open, row(node.content), close, isTall(node.content));
    }
    case 'big-operator': {
      const sign = `<mo>${BIG_OPERATORS[node.operator]}</mo>`;
      const limited = attach(sign, node.lower, node.upper, ['munder', 'mover', 'munderover']);
      return `<mrow>${limited}${elements(node.operand)}</mrow>`;
    }
  }
}

function elements(formula: Formula): string {
  const growing = growingBrackets(formula);
  return formula
    .map((node, at) => {
      const markup = element(node, formula[at - 1]);
      return growing.has(at) ? markup.replace('stretchy="false"', 'stretchy="true"') : markup;
    })
    .join('');
}

/** Exactly one element. */
function row(formula: Formula): string {
  return formula.length === 1 ? elements(formula) : `<mrow>${elements(formula)}</mrow>`;
}

export function inlineMath(formula: Formula): string {
  return `<math>${elements(formula)}</math>`;
}

export function displayMath(formula: Formula): string {
  return `<math display="block">${elements(formula)}</math>`;
}

export function equations(rows: readonly Equation[]): string {
  const cell = (formula: Formula, align: string): string =>
    `<mtd columnalign="${align}">${elements(formula)}</mtd>`;
  const lines = rows.map(
    ({ left, relation, right }) =>
      `<mtr>${cell(left, 'right')}${cell(relation, 'center')}${cell(right, 'left')}</mtr>`,
  );
  return `<math display="block"><mtable displaystyle="true">${lines.join('')}</mtable></math>`;
}
