/** The value of the condition of an `#if` line in a CM description. */
import { MAX_NESTING } from '../../diagnostics/limits';

export const CM_NAMESPACES = ['structure', 'signature', 'functor', 'funsig'] as const;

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
    mod: (a, b) => a - b * Math.floor(a / b),
    '%': (a, b) => a % b,
  },
];

const COMPARISONS = 2;

/** Gives NaN for what does not parse. */
export function evaluate(
  text: string,
  isDefined: (namespace: string, name: string) => boolean,
): number {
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
    // A number cannot be negated so, and `not A > 1` therefore means `not (A > 1)`.
    if (token === '!' || token === 'not') return Number(!level(COMPARISONS));
    if (token === '-' || token === '~') return -atom();
    if (token === 'defined') {
      const isBracketed = accept('(');
      const namespace = CM_NAMESPACES.find(accept);
      const name = tokens.shift() ?? '';
      const value = Number(namespace ? isDefined(namespace, name) : VARIABLES.has(name));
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
