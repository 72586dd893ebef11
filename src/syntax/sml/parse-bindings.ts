/** The bindings that specifications and core declarations write alike. */
import type { Reader } from './reader';
import type { ConstructorSpec, SpecContent } from './syntax';

export function typeBinding(reader: Reader, keyword: 'type' | 'eqtype' | 'withtype'): SpecContent {
  const parameters = reader.typeParameters();
  const name = reader.name("a type's name");
  if (keyword === 'withtype' && !reader.at('=')) reader.expected('`=`');
  const type = reader.accept('=') ? reader.type() : undefined;
  return { kind: 'type', keyword, parameters, name, type };
}

function constructor(reader: Reader, start: number): ConstructorSpec {
  const name = reader.valueName('a constructor');
  const type = reader.accept('of') ? reader.type() : undefined;
  return { name, type, ...reader.since(start) };
}

export function datatypeBinding(reader: Reader, joined: boolean): SpecContent {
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

export function exceptionBinding(reader: Reader): SpecContent {
  const name = reader.valueName("an exception's name");
  return { kind: 'exception', name, type: reader.accept('of') ? reader.type() : undefined };
}

/** The rest of `infix`, `infixr` or `nonfix`. */
export function fixity(reader: Reader, keyword: string): SpecContent {
  if (reader.token.kind === 'number') reader.take();
  while (reader.token.kind === 'identifier' && !reader.atAbstraction()) {
    const { text } = reader.take();
    if (keyword === 'nonfix') reader.infixes.delete(text);
    else reader.infixes.add(text);
  }
  return { kind: 'skipped' };
}
