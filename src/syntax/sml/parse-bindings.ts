/** The bindings that specifications and core declarations write alike. */
import type { Reader } from './reader';
import type { ConstructorSpec, Identifier, SpecContent } from './syntax';

type Content<Kind> = Extract<SpecContent, { kind: Kind }>;

export function typeBinding(
  reader: Reader,
  keyword: 'type' | 'eqtype' | 'withtype',
  joined: boolean,
): Content<'type'> {
  const parameters = reader.typeParameters();
  const name = reader.name("a type's name");
  if (keyword === 'withtype' && !reader.at('=')) reader.expected('`=`');
  const type = reader.accept('=') ? reader.type() : undefined;
  return { kind: 'type', keyword, parameters, name, type, joined };
}

function constructor(reader: Reader, start: number): ConstructorSpec {
  const name = reader.valueName('a constructor');
  const type = reader.accept('of') ? reader.type() : undefined;
  return { name, type, ...reader.since(start) };
}

export function datatypeBinding(
  reader: Reader,
  joined: boolean,
): Content<'datatype' | 'replication'> {
  // SML/NJ's lazy datatypes have the types of plain ones.
  if (reader.at('lazy') && reader.peek().text !== '=') reader.take();
  const parameters = reader.typeParameters();
  const name = reader.name("a datatype's name");
  reader.expect('=');
  if (reader.accept('datatype')) {
    return { kind: 'replication', name, original: reader.path('the name of a datatype') };
  }
  // Successor ML allows a bar before the first constructor.
  reader.accept('|');
  const constructors: ConstructorSpec[] = [];
  do constructors.push(constructor(reader, reader.token.start));
  while (reader.accept('|'));
  return { kind: 'datatype', parameters, name, constructors, joined };
}

export function exceptionBinding(reader: Reader): Content<'exception'> {
  const name = reader.valueName("an exception's name");
  return { kind: 'exception', name, type: reader.accept('of') ? reader.type() : undefined };
}

/** The names that follow `open` or a fixity. */
export function names(reader: Reader): Identifier[] {
  const found: Identifier[] = [];
  while ((reader.token.kind === 'identifier' || reader.at('=')) && !reader.atSoftKeyword())
    found.push(reader.take());
  return found;
}

/** The rest of `infix`, `infixr` or `nonfix`. */
export function fixity(reader: Reader, word: string): Content<'fixity'> {
  const keyword = word === 'infix' || word === 'infixr' ? word : 'nonfix';
  const precedence = reader.token.kind === 'number' ? Number(reader.take().text) : 0;
  return { kind: 'fixity', keyword, precedence, names: names(reader) };
}

export const BINDING_KEYWORDS = new Set(
  'type datatype withtype exception open infix infixr nonfix'.split(' '),
);

/** What follows one of `BINDING_KEYWORDS` in a declaration, or an `and` that continues it. */
export function simpleBinding(
  reader: Reader,
  keyword: string,
  joined: boolean,
):
  | Content<'type' | 'datatype' | 'replication' | 'exception' | 'fixity'>
  | { kind: 'open'; names: Identifier[] } {
  switch (keyword) {
    case 'type':
    case 'withtype':
      return typeBinding(reader, keyword, joined);
    case 'datatype':
    case 'abstype':
      return datatypeBinding(reader, joined);
    case 'exception': {
      const binding = exceptionBinding(reader);
      if (!reader.accept('=')) return binding;
      reader.accept('op');
      return { ...binding, original: reader.path("an exception's name") };
    }
    case 'open':
      return { kind: 'open', names: names(reader) };
    default:
      return fixity(reader, keyword);
  }
}
