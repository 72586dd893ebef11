/** Mathematics on one line, as people type it: `x_i^2`, `(a + b)/2`, `∑[i=1..n] x_i`. */
import type { BigOperator, Fence, Formula, MathNode } from '../../model/math';
import { between, type TextRun, squeeze } from './roff';

const FENCES: Record<Fence, readonly [string, string]> = {
  norm: ['|', '|'],
  floor: ['floor(', ')'],
  ceiling: ['ceiling(', ')'],
  set: ['{', '}'],
};

const BIG_OPERATORS: Record<BigOperator, string> = {
  sum: '∑',
  product: '∏',
  union: '⋃',
  intersection: '⋂',
};

const OPENING = /^[([{⟨¬∀∃√]$/;
const CLOSING = /^[)\]}⟩!'′]$/;
const SEPARATING = /^[,;]$/;
/** Signs that take no space on either side. */
const CLOSE_SET = /^[/.]$/;
/** Signs that stand where a value does. */
const CONSTANT = /^[∞∅…⋯]$/;

function signOf(node: MathNode | undefined): string | undefined {
  return node?.kind === 'operator' && !CONSTANT.test(node.text) ? node.text : undefined;
}

/** Whether a value ends with this node, so that a sign after it stands between two. */
function endsValue(node: MathNode | undefined): boolean {
  const sign = signOf(node);
  return node !== undefined && (sign === undefined || CLOSING.test(sign));
}

/** Whether a space goes before the node at `index`. Scripts and limits are `tight`. */
function isSpaced(formula: Formula, index: number, tight: boolean): boolean {
  const [before, left, right] = [formula[index - 2], formula[index - 1], formula[index]];
  if (!left || !right) return false;
  const [leftSign, rightSign] = [signOf(left), signOf(right)];
  if (rightSign !== undefined) {
    if (CLOSING.test(rightSign) || SEPARATING.test(rightSign)) return false;
    if (CLOSE_SET.test(rightSign)) return false;
  }
  if (leftSign !== undefined && !CLOSING.test(leftSign)) {
    if (tight || OPENING.test(leftSign) || CLOSE_SET.test(leftSign)) return false;
    return endsValue(before) || !/^[-−+±∓~]$/.test(leftSign);
  }
  if (rightSign !== undefined) {
    return OPENING.test(rightSign) ? left.kind === 'scripts' : !tight;
  }
  if (right.kind === 'scripts' && CLOSING.test(signOf(right.base[0]) ?? '')) return false;
  return !(left.kind === 'number' && right.kind === 'identifier' && right.text.length === 1);
}

/** Whether the formula reads as one thing beside `^`, `_` or `/`. */
function isAtom(formula: Formula): boolean {
  const [node] = formula;
  if (!node || formula.length > 1) return formula.length === 0 || isParenthesised(formula);
  if (node.kind === 'group') return isAtom(node.content);
  return !['fraction', 'big-operator', 'scripts'].includes(node.kind);
}

function isParenthesised(formula: Formula): boolean {
  let depth = 0;
  return formula.every((node, index) => {
    if (signOf(node) === '(') depth++;
    if (signOf(node) === ')') depth--;
    return index === formula.length - 1 ? depth === 0 && signOf(node) === ')' : depth > 0;
  });
}

function atomRuns(formula: Formula, tight: boolean): TextRun[] {
  const runs = sequenceRuns(formula, tight);
  return isAtom(formula) ? runs : between('(', runs, ')');
}

/** A script binds more tightly than a fraction's bar, so `2^k` needs no parentheses there. */
function termRuns(formula: Formula, tight: boolean): TextRun[] {
  const isPower = formula.length === 1 && formula[0]?.kind === 'scripts';
  return isPower ? sequenceRuns(formula, tight) : atomRuns(formula, tight);
}

function scriptRuns(mark: string, script: Formula | undefined): TextRun[] {
  return script?.length ? [{ text: mark }, ...atomRuns(script, true)] : [];
}

function nodeRuns(node: MathNode, tight: boolean): TextRun[] {
  switch (node.kind) {
    case 'identifier':
      return [{ text: node.text, italic: node.text.length === 1 }];
    case 'argument':
      return [{ text: node.text, italic: true, literal: true }];
    case 'number':
      return [{ text: node.text }];
    case 'operator':
      return [{ text: node.text.replace('−', '-').replace('∗', '*'), literal: true }];
    case 'text':
      return [{ text: node.text, bold: node.code, literal: node.code }];
    case 'group':
      return sequenceRuns(node.content, tight);
    case 'scripts':
      return [
        ...atomRuns(node.base, tight),
        ...scriptRuns('_', node.sub),
        ...scriptRuns('^', node.sup),
      ];
    case 'fraction':
      return [...termRuns(node.over, tight), { text: '/' }, ...termRuns(node.under, tight)];
    case 'modulo':
      return between('(mod ', sequenceRuns(node.content, tight), ')');
    case 'fenced': {
      const [open, close] = FENCES[node.fence];
      return between(open, sequenceRuns(node.content, tight), close);
    }
    case 'big-operator': {
      const upper =
        node.upper.length > 0 ? [{ text: '..' }, ...sequenceRuns(node.upper, true)] : [];
      const limits = [...sequenceRuns(node.lower, true), ...upper];
      const isSum = node.operand.some((part) => /^[-−+]$/.test(signOf(part) ?? ''));
      return [
        { text: BIG_OPERATORS[node.operator] },
        ...(limits.length > 0 ? between('[', limits, ']') : []),
        { text: ' ' },
        ...(isSum ? atomRuns : sequenceRuns)(node.operand, tight),
      ];
    }
  }
}

/** A fraction keeps its extent, where a factor or a division stands next to it. */
function needsParentheses(formula: Formula, index: number): boolean {
  if (formula[index]?.kind !== 'fraction') return false;
  const next = formula[index + 1];
  const isFactor = next !== undefined && next.kind !== 'text' && (signOf(next) ?? '(') === '(';
  return isFactor || signOf(formula[index - 1]) === '/';
}

function sequenceRuns(formula: Formula, tight: boolean): TextRun[] {
  return squeeze(
    formula.flatMap((node, index) => {
      const bare = nodeRuns(node, tight);
      const runs = needsParentheses(formula, index) ? between('(', bare, ')') : bare;
      return isSpaced(formula, index, tight) ? [{ text: ' ' }, ...runs] : runs;
    }),
  );
}

export function formulaRuns(formula: Formula): TextRun[] {
  return sequenceRuns(formula, false);
}
