/** Types as the index keeps them: a table in which each names its parts by their earlier rows. */
import type { LinkedType } from '../manual/entry';

/** A variable; or a head and parts, where `-1` is the meaning of what is no abbreviation. */
export type TypeRow =
  | string
  | readonly [name: string, meaning: number, ...given: number[]]
  | readonly [form: typeof FUNCTION | typeof TUPLE, ...parts: number[]]
  | readonly [labels: readonly string[], ...fields: number[]];

const FUNCTION = 0;
const TUPLE = 1;

export class TypeTable {
  readonly rows: TypeRow[] = [];
  private readonly numbers = new Map<LinkedType, number>();

  readonly numberOf = (type: LinkedType | undefined): number => {
    if (!type) return -1;
    let number = this.numbers.get(type);
    if (number === undefined)
      this.numbers.set(type, (number = this.rows.push(this.rowOf(type)) - 1));
    return number;
  };

  private rowOf(type: LinkedType): TypeRow {
    const { numberOf } = this;
    switch (type.kind) {
      case 'variable':
        return type.name;
      case 'constructor':
        return [type.name, numberOf(type.meaning), ...type.arguments.map(numberOf)];
      case 'function':
        return [FUNCTION, numberOf(type.from), numberOf(type.to)];
      case 'tuple':
        return [TUPLE, ...type.items.map(numberOf)];
      case 'record':
        return [
          type.fields.map(({ label }) => label),
          ...type.fields.map(({ type }) => numberOf(type)),
        ];
    }
  }
}

export function unpackTypes(rows: readonly TypeRow[]): LinkedType[] {
  const types: LinkedType[] = [];
  const at = (number: number | undefined): LinkedType => types[number ?? 0] as LinkedType;
  const typeOf = (row: TypeRow): LinkedType => {
    if (typeof row === 'string') return { kind: 'variable', name: row };
    const [head, ...parts] = row;
    if (head === FUNCTION) return { kind: 'function', from: at(parts[0]), to: at(parts[1]) };
    if (head === TUPLE) return { kind: 'tuple', items: parts.map(at) };
    if (typeof head === 'string')
      return {
        kind: 'constructor',
        name: head,
        arguments: parts.slice(1).map(at),
        meaning: types[parts[0] ?? -1],
      };
    return {
      kind: 'record',
      fields: head.map((label, field) => ({ label, type: at(parts[field]) })),
    };
  };
  for (const row of rows) types.push(typeOf(row));
  return types;
}
