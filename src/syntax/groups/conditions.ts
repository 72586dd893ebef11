/** The `#if` lines of a CM description. */
import type { Report } from '../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Span } from '../../diagnostics/source';
import { badDescription } from './messages';

/** What a current SML/NJ defines on 64-bit Unix. */
const VARIABLES = new Map([
  ['NEW_CM', 1],
  ['SMLNJ_VERSION', 110],
  ['SMLNJ_MINOR_VERSION', 99],
  ['OPSYS_UNIX', 1],
  ['ARCH_AMD64', 1],
  ['SIZE_64', 1],
  ['LITTLE_ENDIAN', 1],
]);

type Operator = (a: number, b: number) => number | boolean;

/** From the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { orelse: (a, b) => a || b, '||': (a, b) => a || b },
  { andalso: (a, b) => a && b, '&&': (a, b) => a && b },
  {
    '=': (a, b) => a === b,
    '==': (a, b) => a === b,
    '<>': (a, b) => a !== b,
    '!=': (a, b) => a !== b,
  },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  {
    '*': (a, b) => a * b,
    div: (a, b) => Math.floor(a / b),
    '/': (a, b) => Math.floor(a / b),
    mod: (a, b) => a % b,
    '%': (a, b) => a % b,
  },
];

/** Gives NaN for what does not parse. */
function evaluate(text: string): number {
  const tokens = text.match(/[\w']+|&&|\|\||[<>=!]=|<>|\S/g) ?? [];
  if (tokens.length > MAX_NESTING) return NaN;
  let isValid = true;
  const accept = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const closed = (value: number): number => {
    isValid &&= accept(')');
    return value;
  };
  const atom = (): number => {
    const token = tokens.shift() ?? '';
    if (token === '(') return closed(level(0));
    if (token === '!' || token === 'not') return Number(!atom());
    if (token === '-' || token === '~') return -atom();
    if (token === 'defined') {
      const isBracketed = accept('(');
      // A description asks for a module to see whether some library has it: take it that one does.
      const isModule = ['structure', 'signature', 'functor', 'funsig'].some(accept);
      const value = Number(VARIABLES.has(tokens.shift() ?? '') || isModule);
      return isBracketed ? closed(value) : value;
    }
    isValid &&= /^\w/.test(token);
    return /^\d+$/.test(token) ? Number(token) : (VARIABLES.get(token) ?? Number(token === 'true'));
  };
  const level = (at: number): number => {
    const operators = LEVELS[at];
    if (!operators) return atom();
    let value = level(at + 1);
    while (Object.hasOwn(operators, tokens[0] ?? ''))
      value = Number(operators[tokens.shift() ?? '']?.(value, level(at + 1)));
    return value;
  };
  const value = level(0);
  return isValid && tokens.length === 0 ? value : NaN;
}

/** Follows the directives of one file, in order. */
export class Conditions {
  private readonly open: { span: Span; isActive: boolean; isSettled: boolean }[] = [];

  constructor(private readonly report: Report) {}

  get isActive(): boolean {
    return this.open.at(-1)?.isActive ?? true;
  }

  /** `line` has no comments. */
  follow(line: string, span: Span): void {
    const [, keyword = '', rest = ''] = /^#\s*([a-z]*)(.*)/s.exec(line) ?? [];
    if (keyword === 'if') this.open.push({ span, isActive: false, isSettled: !this.isActive });
    const branch = this.open.at(-1);
    if (keyword === 'error' || keyword === 'line') return;
    if (!['if', 'elif', 'else', 'endif'].includes(keyword)) {
      this.report(badDescription(span, `\`#${keyword}\` is not a directive of CM`));
    } else if (!branch) this.report(badDescription(span, `this \`#${keyword}\` has no \`#if\``));
    else if (keyword === 'endif') this.open.pop();
    else {
      const value = branch.isSettled ? 0 : keyword === 'else' ? 1 : evaluate(rest);
      if (Number.isNaN(value)) this.report(badDescription(span, 'cannot read this condition'));
      branch.isActive = Boolean(value);
      branch.isSettled ||= branch.isActive;
    }
  }

  finish(): void {
    for (const { span } of this.open)
      this.report(badDescription(span, 'this `#if` has no `#endif`'));
  }
}
