import type { BigOperator, Fence, Formula, MathNode } from '../../model/math';
import { growingBrackets, isTall } from '../../page/brackets';
import { escape, LONG_WORD, type Unprintable } from './escape';

const FENCES: Record<Fence, readonly [string, string]> = {
  norm: ['\\lvert', '\\rvert'],
  floor: ['\\lfloor', '\\rfloor'],
  ceiling: ['\\lceil', '\\rceil'],
  set: ['\\{', '\\}'],
};

const BIG_OPERATORS: Record<BigOperator, string> = {
  sum: '\\sum',
  product: '\\prod',
  union: '\\bigcup',
  intersection: '\\bigcap',
};

const FUNCTIONS =
  /^(?:log|lg|ln|exp|sin|cos|tan|sinh|cosh|tanh|arcsin|arccos|arctan|min|max|gcd|lim|det)$/;

/** TeX has 255 levels of grouping, so what lies deeper than this is written on one line. */
const DEEPEST = 24;

/** Words in a formula are a box, so a long run of them is cut up to let the line break. */
function phrase(text: string, box: (part: string) => string): string {
  return (text.length > LONG_WORD ? text.split(/(?<= )/) : [text]).map(box).join('\\allowbreak ');
}

/** The formula, for math mode. */
export function mathematics(formula: Formula, unprintable: Unprintable, depth = 0): string {
  const flat = depth > DEEPEST;
  const inner = (part: Formula): string => mathematics(part, unprintable, depth + 1);
  const script = (sign: '_' | '^', part: Formula = []): string => {
    if (part.length === 0) return '';
    return flat ? `${escape(sign, 'math')}(${inner(part)})` : `${sign}{${inner(part)}}`;
  };

  function node(item: MathNode): string {
    switch (item.kind) {
      case 'identifier':
        if (FUNCTIONS.test(item.text)) return `\\${item.text}`;
        if (item.text === 'mod') return '\\bmod';
        return /^[A-Za-z]{2,}$/.test(item.text)
          ? `\\mathit{${item.text}}`
          : escape(item.text, 'math', unprintable);
      case 'number':
        // A bare comma is punctuation, with a space after it.
        return item.text.replaceAll(',', '{,}');
      case 'operator':
        return escape(item.text, 'math', unprintable);
      case 'argument':
        return phrase(
          item.text,
          (part) => `\\text{\\mldArg{${escape(part, 'text', unprintable)}}}`,
        );
      case 'text':
        return phrase(item.text, (part) =>
          item.code
            ? `\\text{\\mldCode{${escape(part, 'code', unprintable)}}}`
            : `\\textnormal{${escape(part, 'text', unprintable)}}`,
        );
      case 'group':
        return flat ? inner(item.content) : `{${inner(item.content)}}`;
      case 'scripts': {
        // A lone sign keeps its spacing, and a closing bracket its height, only without braces.
        const base = inner(item.base);
        const bare = flat || /^(?:[^'^_]|\\[A-Za-z]+ ?)$/.test(base);
        return (bare ? base : `{${base}}`) + script('_', item.sub) + script('^', item.sup);
      }
      case 'fraction':
        return flat
          ? `(${inner(item.over)})/(${inner(item.under)})`
          : `\\frac{${inner(item.over)}}{${inner(item.under)}}`;
      case 'modulo':
        return `\\pmod{${inner(item.content)}}`;
      case 'fenced': {
        const [open, close] = FENCES[item.fence];
        const stretch = !flat && isTall(item.content);
        const content =
          item.fence === 'set' ? inner(withSuchThat(item.content)) : inner(item.content);
        return stretch ? `\\left${open} ${content} \\right${close}` : `${open} ${content} ${close}`;
      }
      case 'big-operator': {
        const limits = script('_', item.lower) + script('^', item.upper);
        return `${BIG_OPERATORS[item.operator]}${limits} ${inner(item.operand)}`;
      }
    }
  }

  // TeX itself spaces a function's name, so the blank beside one would be a second.
  const isName = (item: MathNode | undefined): boolean =>
    item?.kind === 'scripts'
      ? isName(item.base.at(-1))
      : item?.kind === 'identifier' && (FUNCTIONS.test(item.text) || item.text === 'mod');
  const isSpare = (item: MathNode, at: number): boolean =>
    item.kind === 'text' &&
    item.text === ' ' &&
    (isName(formula[at - 1]) || isName(formula[at + 1]));
  const spaced = formula.filter((item, at) => !isSpare(item, at));
  const sides = growingBrackets(flat ? [] : spaced);
  return spaced
    .map((item, at) => (sides.has(at) ? `\\${sides.get(at)}` : '') + node(item))
    .join(' ')
    .replace(/ {2,}/g, ' ');
}

/** In a set, a lone bar reads "such that" and is spaced as a relation. */
function withSuchThat(formula: Formula): Formula {
  const isBar = (node: MathNode): boolean => node.kind === 'operator' && node.text === '|';
  if (formula.filter(isBar).length !== 1) return formula;
  return formula.map((node) => (isBar(node) ? { kind: 'operator', text: '∣' } : node));
}
