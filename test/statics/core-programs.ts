/** Well-typed core programs. Each is built to a type, which its text then hardly mentions. */
import type { Dice } from './support';

type Type = readonly [head: string, ...parts: Type[]];
type Variables = readonly { name: string; type: Type; isGeneric?: boolean }[];

const [INT, REAL, STRING, BOOL, WORD, UNIT]: Type[] = [
  ['int'],
  ['real'],
  ['string'],
  ['bool'],
  ['word'],
  ['unit'],
];

export const PRELUDE = `datatype 'a tree = Leaf | Node of 'a tree * 'a  exception Stop of int
  infixr 5 +:  fun x +: xs = x :: xs  infix 1 |>  fun x |> f = f x`;

function admitsEquality([head, ...parts]: Type): boolean {
  return (
    head === 'ref' || (!['real', '->', "'a", "'b"].includes(head) && parts.every(admitsEquality))
  );
}

function isInstance(general: Type, type: Type, chosen = new Map()): boolean {
  const [head, ...parts] = general;
  if (!head.startsWith("'"))
    return (
      head === type[0] && parts.every((part, at) => isInstance(part, type[at + 1] as Type, chosen))
    );
  if (!chosen.has(head)) chosen.set(head, String(type));
  return chosen.get(head) === String(type) && (head !== "''c" || admitsEquality(type));
}

export class CoreProgram {
  private count = 0;

  constructor(private readonly dice: Dice) {}

  /** Functions alone, so that running it does nothing. */
  declarations(count: number) {
    let variables: Variables = [];
    return Array.from({ length: count }, (_, at) => {
      const [from, to] = [this.type(2), this.type(2)];
      const [pattern, inside] = this.pattern(from, variables);
      const name = `f${at}`;
      const body = this.expression(to, [...inside, { name, type: ['->', from, to] }], 4);
      variables = [...variables, { name, type: ['->', from, to], isGeneric: true }];
      return `fun ${name} ${pattern} = ${body}`;
    }).join('\n');
  }

  private type(depth: number): Type {
    const { dice } = this;
    if (depth === 0 || dice.below(3) === 0)
      return dice.pick([INT, REAL, STRING, BOOL, WORD, UNIT, ["'a"], ["'a"], ["'b"], ["''c"]]);
    const head = dice.pick(['list', 'option', 'ref', 'tree', '*', '*', '->', '{}']);
    return /\w/.test(head)
      ? [head, this.type(depth - 1)]
      : [head, this.type(depth - 1), this.type(depth - 1)];
  }

  private pattern(type: Type, outer: Variables): [string, Variables] {
    const [head, first, second] = type as [string, Type, Type];
    const name = `x${this.count++}`;
    const bound = [...outer, { name, type }];
    if (!first || head === '->' || this.dice.below(3) === 0) return [name, bound];
    const [a, some] = this.pattern(first, bound);
    const [b, all] = second ? this.pattern(second, some) : ['', some];
    const forms = {
      list: `${a} :: _`,
      option: `SOME ${a}`,
      ref: `ref ${a}`,
      tree: `Node (_, ${a})`,
      '*': `(${a}, ${b})`,
      '{}': `{q = ${b}, p = ${a}}`,
    };
    return [`(${name} as ${forms[head]})`, all];
  }

  private expression(type: Type, variables: Variables, depth: number): string {
    const { dice } = this;
    const fitting = variables.filter((each) =>
      each.isGeneric ? isInstance(each.type, type) : String(each.type) === String(type),
    );
    if (fitting.length > 0 && (depth <= 0 || dice.below(3) === 0)) return dice.pick(fitting).name;
    const of = (wanted: Type, scope = variables) => this.expression(wanted, scope, depth - 1);
    if (depth <= 0 || dice.below(3) === 0) return `(${this.made(type, variables, of)})`;
    const other =
      variables.length > 0 && dice.below(3) > 0
        ? dice.pick(variables.filter((each) => !each.isGeneric)).type
        : this.type(1);
    const [pattern, inside] = this.pattern(other, variables);
    const name = `g${this.count++}`;
    const form = dice.one(
      () => `if ${of(BOOL)} then ${of(type)} else ${of(type)}`,
      () => `case ${of(other)} of ${pattern} => ${of(type, inside)}`,
      () => `let val ${pattern} = ${of(other)} in ${of(type, inside)} end`,
      () => `let fun ${name} ${pattern} = ${of(type, inside)} in ${name} ${of(other)} end`,
      () => `let fun ${name} x = x in ${name} ${of(other)}; ${name} ${of(type)} end`,
      () => `${of(['->', other, type])} ${of(other)}`,
      () => `${of(other)} |> ${of(['->', other, type])}`,
      () => `${of(type)} handle Stop _ => ${of(type)}`,
      () => `#p {p = ${of(type)}, q = ${of(other)}}`,
      () => `case (${of(other)}, ${of(type)}) of {2 = y, ...} => y`,
      () => `foldl (fn (${pattern}, y) => ${of(type, inside)}) ${of(type)} ${of(['list', other])}`,
      () =>
        dice.one(
          () => `! ${of(['ref', type])}`,
          () => `hd ${of(['list', type])}`,
          () => `getOpt (${of(['option', type])}, ${of(type)})`,
        ),
    );
    return `(${form})`;
  }

  /** An expression whose form follows from its type. */
  private made(
    type: Type,
    variables: Variables,
    of: (type: Type, scope?: Variables) => string,
  ): string {
    const { dice } = this;
    const [head, first, second] = type as [string, Type, Type];
    const near = (kinds: (type: Type) => boolean) =>
      variables.filter((each) => !each.isGeneric && kinds(each.type)).map(({ name }) => name);
    const twice = (names: string[], operator: string, otherwise: string) => {
      const name = dice.pick([...names, '']);
      return name ? `${name} ${operator} ${name}` : otherwise;
    };
    const same = near((each) => String(each) === String(type));
    switch (head) {
      case 'int':
        return twice(same, dice.pick(['+', 'div']), '~1');
      case 'real':
        return twice(same, '/', '1.5');
      case 'word':
        return `Word.notb (${twice(same, '*', '0w1')})`;
      case 'string':
        return twice(same, '^', '"s"');
      case 'bool':
        return dice.one(
          () => twice(near(admitsEquality), '=', 'true'),
          () =>
            twice(
              near(([each]) => each === 'int'),
              '<',
              'false',
            ),
        );
      case 'unit':
        return '';
      case 'list':
        return dice.one(
          () => '[]',
          () => `[${of(first)}]`,
          () => `${of(first)} +: nil @ []`,
        );
      case 'option':
        return dice.one(
          () => 'NONE',
          () => `SOME ${of(first)}`,
        );
      case 'tree':
        return dice.one(
          () => 'Leaf',
          () => `Node (Leaf, ${of(first)})`,
        );
      case 'ref':
        return `ref ${of(first)}`;
      case '*':
        return `${of(first)}, ${of(second)}`;
      case '{}':
        return `{p = ${of(first)}, q = ${of(second)}}`;
      case '->': {
        const [pattern, inside] = this.pattern(first, variables);
        return `fn ${pattern} => ${of(second, inside)}`;
      }
      default:
        return 'raise Stop 0';
    }
  }
}
