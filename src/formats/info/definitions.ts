/** Definitions as info files store them. Names and types have one form, whose types are optional. */
import type { Definition, Ascription, Member, Named, Where } from '../../model/definition';
import { ascribing, named, NOWHERE } from '../../model/definition';
import { parseTypeOnce } from '../../syntax/sml/parse-type';
import { printType } from '../../syntax/sml/print-type';
import type { Type } from '../../syntax/sml/type';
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
} from './shape';

type Fixity = Extract<Member, { kind: 'fixity' }>;

/** Any stored node. `DEFINITION` says which fields each kind has. */
export interface Stored {
  readonly kind?: string;
  readonly name?: string;
  readonly spelling?: string;
  readonly hidden?: boolean;
  readonly document?: string;
  readonly signature?: Stored;
  readonly argument?: Stored;
  readonly parameter?: string;
  readonly members?: readonly Stored[];
  /** Apart from the members, where a reader of version 1 would refuse them. */
  readonly fixities?: readonly Stored[];
  readonly where?: readonly Stored[];
  readonly constructors?: readonly Stored[];
  readonly parameters?: readonly string[];
  readonly type?: string;
  readonly original?: string;
  readonly joined?: boolean;
  readonly keyword?: Fixity['keyword'];
  readonly precedence?: number;
  readonly of?: 'types' | 'structures';
  readonly names?: readonly string[];
}

const name = { name: string, spelling: optional(string), hidden: optional(boolean) };
const typed = {
  ...name,
  type: optional(string),
  parameters: optional(list(string)),
  joined: optional(boolean),
  original: optional(string),
};
const where = optional(list(record(typed)));
const fixity = record({ ...name, keyword: oneOf('infix', 'infixr', 'nonfix'), precedence: number });
const body = { members: list(lazy(() => member)), fixities: optional(list(fixity)), where };
const namedSig = record({ kind: oneOf('named'), ...name, document: optional(string), where });
const sig = anyOf(
  namedSig,
  record({ kind: oneOf('body'), ...body }),
  record({ kind: oneOf('unknown'), where }),
);

const member: Shape = anyOf(
  record({ kind: oneOf('value', 'type', 'eqtype', 'exception'), ...typed }),
  record({ kind: oneOf('datatype'), ...typed, constructors: list(record(typed)) }),
  record({ kind: oneOf('structure'), ...name, signature: sig }),
  record({ kind: oneOf('include'), signature: namedSig }),
  record({ kind: oneOf('sharing'), of: oneOf('types', 'structures'), names: list(string) }),
);

export const DEFINITION = anyOf(
  record({ kind: oneOf('signature'), ...name, ...body }),
  record({ kind: oneOf('structure'), ...name, signature: sig }),
  record({
    kind: oneOf('functor'),
    ...name,
    parameter: optional(string),
    argument: sig,
    signature: sig,
  }),
);

function some<T>(items: readonly T[] | undefined): readonly T[] | undefined {
  return items?.length ? items : undefined;
}

function storeNamed(
  whole: Named & {
    type?: Type;
    parameters?: readonly string[];
    joined?: boolean;
    original?: string;
  },
  kind?: string,
): Stored {
  const { name, spelling, hidden, parameters, type, joined, original } = whole;
  return {
    kind,
    name,
    spelling,
    hidden,
    parameters: some(parameters),
    type: type && printType(type),
    joined: joined || undefined,
    original,
  };
}

function storeBody({ members, where }: Ascription): Stored {
  const fixities = members?.filter((each) => each.kind === 'fixity');
  return {
    members: members?.filter((each) => each.kind !== 'fixity').map(storeMember),
    fixities: some(
      fixities?.map((each) => ({
        ...storeNamed(each),
        keyword: each.keyword,
        precedence: each.precedence,
      })),
    ),
    where: some(where.map((each) => storeNamed(each))),
  };
}

function storeSignature(whole: Ascription): Stored {
  const { signature: name, signatureSpelling: spelling, document, members } = whole;
  const kind = members ? 'body' : name === undefined ? 'unknown' : 'named';
  return { kind, name, spelling, document, ...storeBody(whole) };
}

function storeMember(whole: Exclude<Member, Fixity>): Stored {
  const { kind } = whole;
  switch (whole.kind) {
    case 'sharing':
      return { kind, of: whole.of, names: whole.names };
    case 'include':
      return { kind, signature: storeSignature(whole) };
    case 'structure':
      return { ...storeNamed(whole, kind), signature: storeSignature(whole) };
    case 'datatype':
      return {
        ...storeNamed(whole, kind),
        constructors: whole.constructors.map((each) => storeNamed(each)),
      };
    case 'replication':
      return { ...storeNamed(whole, 'datatype'), constructors: [] };
    case 'value':
    case 'exception':
    case 'type':
    case 'eqtype':
      return storeNamed(whole, kind);
  }
}

export function store(definition: Definition): Stored {
  const { kind, parameter } = definition;
  const head = storeNamed(definition, kind);
  if (kind === 'signature') return { ...head, ...storeBody(definition) };
  const argument = parameter && storeSignature(parameter);
  return { ...head, parameter: parameter?.name, argument, signature: storeSignature(definition) };
}

/** A text that is no type stands for one that is unknown. */
export function readType(text: string | undefined): Type | undefined {
  if (text === undefined) return undefined;
  const parsed = parseTypeOnce(text);
  return 'type' in parsed ? parsed.type : { kind: 'constructor', name: text, arguments: [] };
}

function restoreNamed({ name = '', spelling, hidden }: Stored): Named {
  return hidden ? { ...named(name, spelling), hidden } : named(name, spelling);
}

function restoreWhere({ name = '', parameters = [], type: text, original }: Stored): Where | [] {
  if (original !== undefined) return { kind: 'structure', name, place: NOWHERE, original };
  const type = readType(text);
  return type ? { kind: 'type', name, place: NOWHERE, parameters, type } : [];
}

function restoreSignature(stored: Stored = {}): Ascription {
  const where = stored.where?.flatMap(restoreWhere) ?? [];
  if (stored.kind === 'named')
    return { ...ascribing(restoreNamed(stored), stored.document), where };
  if (stored.kind === 'unknown') return { where };
  const members = stored.members?.map(restoreMember);
  for (const each of stored.fixities ?? []) {
    const { keyword = 'infix', precedence = 0 } = each;
    members?.push({ kind: 'fixity', ...restoreNamed(each), keyword, precedence });
  }
  // One that is written out keeps the name of its signature.
  const isWrittenOut = stored.kind === 'body' && stored.name !== undefined;
  return { ...(isWrittenOut && ascribing(restoreNamed(stored), stored.document)), members, where };
}

function restoreMember(stored: Stored): Member {
  const { kind, parameters = [], joined, original } = stored;
  const head = restoreNamed(stored);
  if (kind === 'include') return { kind, place: NOWHERE, ...restoreSignature(stored.signature) };
  if (kind === 'structure') return { kind, ...head, ...restoreSignature(stored.signature) };
  if (kind === 'sharing')
    return { kind, of: stored.of ?? 'types', names: stored.names ?? [], place: NOWHERE };
  const type = readType(stored.type);
  if (kind === 'value') return { kind, ...head, type, raises: [] };
  if (kind === 'exception') return { kind, ...head, type };
  if (kind === 'type' || kind === 'eqtype') return { kind, ...head, parameters, type, joined };
  if (original !== undefined) return { kind: 'replication', ...head, original };
  const constructors = (stored.constructors ?? []).map((each) => ({
    ...restoreNamed(each),
    type: readType(each.type),
  }));
  return { kind: 'datatype', ...head, parameters, constructors, joined };
}

/** `stored` has the shape `DEFINITION`. */
export function restore(stored: Stored): Definition {
  const kind = stored.kind as Definition['kind'];
  const parameter =
    kind === 'functor'
      ? { name: stored.parameter, ...restoreSignature(stored.argument) }
      : undefined;
  return {
    kind,
    ...restoreNamed(stored),
    parameter,
    ...restoreSignature(kind === 'signature' ? stored : stored.signature),
  };
}
