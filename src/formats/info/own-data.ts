/** Our own data, which info files carry in comment lines. See docs/info-format.md. */
import {
  anyOf,
  boolean,
  lazy,
  list,
  number,
  oneOf,
  optional,
  record,
  type Shape,
  string,
  tuple,
} from './shape';
import { DEFINITION, restore, store, type Stored } from './definitions';
import { withShownTypes } from './upgrade';
import type { UnitNames, UnitText } from '../../manual/unit';

export const FORMAT_VERSION = 1;
export const HEADER = '#mldoc-info ';
export const NAMES_LINE = '#mldoc-names ';
export const TEXT_LINE = '#mldoc-text ';
export const END_LINE = '#mldoc-end';

const formula: Shape = list(lazy(() => mathNode));
const mathNode = anyOf(
  record({ kind: oneOf('identifier', 'number', 'operator', 'argument', 'text'), text: string }),
  record({ kind: oneOf('group', 'modulo'), content: formula }),
  record({
    kind: oneOf('fenced'),
    fence: oneOf('norm', 'floor', 'ceiling', 'set'),
    content: formula,
  }),
  record({ kind: oneOf('scripts'), base: formula, sub: optional(formula), sup: optional(formula) }),
  record({ kind: oneOf('fraction'), over: formula, under: formula }),
  record({
    kind: oneOf('big-operator'),
    operator: oneOf('sum', 'product', 'union', 'intersection'),
    lower: formula,
    upper: formula,
    operand: formula,
  }),
);
/** Its depth is counted apart from that of its section. */
const wholeFormula: Shape = (value) => formula(value, 0);

const item: Shape = anyOf(
  record({ kind: oneOf('file'), path: string }),
  record({
    kind: oneOf('section', 'interface'),
    title: string,
    label: optional(string),
    runs: list(record({ text: string, code: optional(boolean), formula: optional(wholeFormula) })),
    hidden: optional(boolean),
    items: list(lazy(() => item)),
  }),
);

const unitNames = record({
  path: string,
  title: string,
  empty: boolean,
  items: list(item),
  tags: list(string),
  labels: list(
    record({
      name: string,
      kind: oneOf('section', 'interface', 'table', 'figure', 'code'),
      after: optional(number),
    }),
  ),
  definitions: list(DEFINITION),
  details: record({
    summary: string,
    productions: list(string),
    hasTopics: boolean,
    version: optional(string),
  }),
});

const unitText = record({
  definitions: optional(list(DEFINITION)),
  entries: list(
    record({
      kind: oneOf(
        'signature',
        'structure',
        'functor',
        'type',
        'constructor',
        'exception',
        'value',
        'section',
      ),
      name: string,
      owners: list(string),
      signature: optional(string),
      within: optional(string),
      anchor: string,
      type: optional(string),
      summary: optional(string),
      text: optional(string),
      deprecated: optional(string),
      since: optional(string),
      isWhole: optional(boolean),
    }),
  ),
  topics: list(
    record({
      levels: list(record({ key: string, view: string })),
      index: optional(oneOf('id', 'raises')),
      see: optional(string),
      anchor: string,
      section: string,
      inQuestion: optional(boolean),
    }),
  ),
  places: list(tuple(string, number, number)),
});

function parseAs<T>(shape: Shape, json: string): T | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return shape(value, 0) ? (value as T) : undefined;
  } catch {
    return undefined;
  }
}

type WithStored<T, Definitions> = Omit<T, 'definitions'> & { readonly definitions: Definitions };

export function parseNames(json: string): UnitNames | undefined {
  const names = parseAs<WithStored<UnitNames, Stored[]>>(unitNames, json);
  return names && { ...names, definitions: names.definitions.map(restore) };
}

export function parseText(json: string, names: UnitNames): UnitText | undefined {
  const text = parseAs<WithStored<UnitText, Stored[] | undefined>>(unitText, json);
  if (!text) return undefined;
  const definitions =
    text.definitions?.map(restore) ?? withShownTypes(names.definitions, text.entries);
  return { ...text, definitions };
}

/** A unit's two lines, by its `text`, once they are known. The master info file has them again. */
export const printedLines = new WeakMap<() => UnitText, Buffer>();

export function printOwn(data: UnitNames | UnitText): string {
  return JSON.stringify({ ...data, definitions: data.definitions.map(store) });
}
