/**
 * The core language. Expressions are only passed over, by their brackets; of a declaration, we read
 * what its own words say of the name that it binds.
 */
import { isSymbolic, type Token } from './lexer';
import { unterminated } from './messages';
import { datatypeBinding, exceptionBinding, fixity, typeBinding } from './parse-bindings';
import type { Reader } from './reader';
import type { Identifier, SpecContent } from './syntax';
import type { Type } from './type';

export const CORE_KEYWORDS = new Set(
  'val fun type datatype withtype abstype exception open infix infixr nonfix'.split(' '),
);
const MODULE_KEYWORDS = new Set(['structure', 'signature', 'functor', 'funsig']);
const CLOSER_OF = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ...['let', 'local', 'abstype', 'struct', 'sig'].map((word) => [word, 'end'] as const),
]);
const CLOSERS = new Set(CLOSER_OF.values());
const SEPARATORS = new Set(['local', 'in', 'with', 'and', ';', 'sig', 'struct', '']);

function endsExpression(reader: Reader): boolean {
  const { text } = reader.token;
  return (
    CORE_KEYWORDS.has(text) ||
    MODULE_KEYWORDS.has(text) ||
    CLOSERS.has(text) ||
    SEPARATORS.has(text) ||
    reader.atAbstraction()
  );
}

/** Passes one token, or all that lies between a bracket or `let` and its partner. */
export function skipAtom(reader: Reader): void {
  const open: Token[] = [];
  do {
    const { token } = reader;
    const innermost = open.at(-1);
    if (innermost) {
      const closer = CLOSER_OF.get(innermost.text) ?? '';
      const isLost = reader.atEnd() || (MODULE_KEYWORDS.has(token.text) && reader.atLineStart());
      if (isLost || (CLOSERS.has(token.text) && token.text !== closer)) {
        reader.reportUnclosed(innermost, closer);
        if (isLost) return;
        // A closer that is not this opener's may be the next one's, or the enclosing structure's.
        if (token.text === 'end' || closer !== 'end') open.pop();
        else reader.take();
        continue;
      }
      if (token.text === closer) open.pop();
    }
    if (token.problem) reader.report(token, (span) => unterminated(span, 'string'));
    if (CLOSER_OF.has(token.text)) open.push(token);
    reader.take();
  } while (open.length > 0);
}

/** Passes everything up to the next declaration, or the end of what encloses this one. */
export function skipExpression(reader: Reader): void {
  while (!endsExpression(reader)) skipAtom(reader);
}

/** The type of an argument such as `()` or `(x : int, y : int)`, in which every part states one. */
function annotatedArgument(reader: Reader): Type {
  reader.expect('(');
  if (reader.accept(')')) return { kind: 'constructor', name: 'unit', arguments: [] };
  const items: Type[] = [];
  do {
    if (!reader.accept('_')) reader.name('a variable');
    reader.expect(':');
    items.push(reader.type().type);
  } while (reader.accept(','));
  reader.expect(')');
  return items.length === 1 && items[0] ? items[0] : { kind: 'tuple', items };
}

const MAX_TYPED_ARGUMENTS = 16;

function isInfix(reader: Reader, { kind, text }: Token): boolean {
  return kind === 'identifier' && (isSymbolic(text) || reader.infixes.has(text));
}

/** The name in `(a ++ b) c`. */
function parenthesisedOperator(reader: Reader): Identifier | undefined {
  const { previousEnd } = reader;
  reader.take();
  if (!endsExpression(reader)) skipAtom(reader);
  const { token } = reader;
  reader.rewind(previousEnd);
  return isInfix(reader, token) ? token : undefined;
}

function functionHead(reader: Reader): SpecContent {
  const { start } = reader.token;
  const isPrefix = reader.at('op') || !isInfix(reader, reader.peek());
  let name = reader.at('(') ? parenthesisedOperator(reader) : undefined;
  const types: (Type | undefined)[] = [];
  if (isPrefix && (reader.at('op') || reader.token.kind === 'identifier')) {
    name = reader.valueName("a function's name");
  } else types.push(undefined);

  for (let atoms = 0; !reader.at('=') && !reader.at(':') && !endsExpression(reader); atoms++) {
    if (atoms === 1 && !types[0] && types.length === 2 && isInfix(reader, reader.token)) {
      if (name?.start !== start) name = reader.token;
    }
    const type = reader.at('(') ? reader.guess(() => annotatedArgument(reader)) : undefined;
    if (!type) skipAtom(reader);
    types.push(type);
  }
  const result = reader.accept(':') ? reader.guess(() => reader.type()) : undefined;
  if (!name) return { kind: 'skipped' };
  const head = reader.since(start);
  if (!result || types.length > MAX_TYPED_ARGUMENTS || !types.every((type) => !!type)) {
    return { kind: 'verbatim', name, head };
  }
  const type = types.reduceRight((to, from): Type => ({ kind: 'function', from, to }), result.type);
  return { kind: 'value', name, type: { ...head, type } };
}

function valueHead(reader: Reader): SpecContent {
  reader.accept('rec');
  if (!reader.at('op') && reader.token.kind !== 'identifier') return { kind: 'skipped' };
  const name = reader.valueName("a value's name");
  const type = reader.accept(':') ? reader.type() : undefined;
  if (!reader.at('=')) return { kind: 'skipped' };
  return type ? { kind: 'value', name, type } : { kind: 'verbatim', name, head: name };
}

function head(reader: Reader, keyword: string, joined: boolean): SpecContent {
  switch (keyword) {
    case 'val':
    case 'fun':
      reader.typeParameters();
      return keyword === 'val' ? valueHead(reader) : functionHead(reader);
    case 'type':
    case 'withtype':
      return typeBinding(reader, keyword);
    case 'datatype':
      return datatypeBinding(reader, joined);
    case 'abstype': {
      const inner = datatypeBinding(reader, joined);
      if (inner.kind !== 'datatype') return inner;
      return { kind: 'type', keyword: 'type', parameters: inner.parameters, name: inner.name };
    }
    case 'exception':
      return exceptionBinding(reader);
    case 'open': {
      const start = reader.previousEnd - keyword.length;
      skipExpression(reader);
      return { kind: 'verbatim', head: reader.since(start) };
    }
    default:
      return fixity(reader, keyword);
  }
}

/** Takes what follows `keyword`, or an `and` that continues it. It is not ours to check. */
export function coreBinding(reader: Reader, keyword: string, joined: boolean): SpecContent {
  const content = reader.guess(() => head(reader, keyword, joined));
  skipExpression(reader);
  return content ?? { kind: 'skipped' };
}
