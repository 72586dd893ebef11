/** Signature expressions and specifications. A specification that fails loses only itself. */
import { didYouMean } from '../../diagnostics/nearest';
import { lineAt } from '../../diagnostics/source';
import { nextToken } from './lexer';
import { obsoleteSpecification } from './messages';
import { datatypeBinding, exceptionBinding, fixity, names, typeBinding } from './parse-bindings';
import { PRIMITIVE_KEYWORDS, type Reader } from './reader';
import type { Extent, Parameter, SigBody, SigExp, Spec, SpecContent, Where } from './syntax';

const KEYWORDS = new Set([
  ...'val type eqtype datatype withtype exception structure include sharing functor'.split(' '),
  ...['infix', 'infixr', 'nonfix', 'open', 'local', ...PRIMITIVE_KEYWORDS],
]);

function where(reader: Reader): Where {
  if (reader.accept('type')) {
    const parameters = reader.typeParameters();
    const name = reader.path("a type's name");
    reader.expect('=');
    return { kind: 'type', parameters, name, type: reader.type() };
  }
  const name = reader.path("`type` or a structure's name");
  reader.expect('=');
  return { kind: 'structure', name, original: reader.path("a structure's name") };
}

/** Whether `and` goes on with a `where`, rather than with the binding that the `where` is in. */
function continuesWhere(reader: Reader, last: Where): boolean {
  if (!reader.at('and')) return false;
  if (reader.peek().text === 'type') return true;
  if (last.kind === 'type') return false;
  const { previousEnd } = reader;
  const tokens = [reader.take(), reader.take(), reader.take(), reader.take(), reader.token];
  reader.rewind(previousEnd);
  return tokens[2]?.text === '=' && tokens[3]?.kind === 'identifier' && tokens[4]?.text !== '(';
}

function wheres(reader: Reader): Where[] {
  const found: Where[] = [];
  let last: Where | undefined;
  while (reader.at('where') || (last && continuesWhere(reader, last))) {
    reader.take();
    found.push((last = where(reader)));
  }
  return found;
}

export function signatureExpression(reader: Reader): SigExp {
  if (reader.at('sig')) {
    const body = reader.inner(() => specifications(reader, reader.take(), 'end'));
    return { ...body, wheres: wheres(reader) };
  }
  const name = reader.path("`sig` or a signature's name");
  return { kind: 'named', name, wheres: wheres(reader), ...reader.since(name.start) };
}

/** Each `(...)` after a functor's name. */
export function functorParameters(reader: Reader): Parameter[] {
  const parameters: Parameter[] = [];
  while (reader.at('(')) {
    const opener = reader.take();
    if (reader.token.kind !== 'identifier') {
      parameters.push({ signature: reader.inner(() => specifications(reader, opener, ')')) });
    } else if (reader.peek().text === ':') {
      const name = reader.name("the parameter's name");
      reader.take();
      parameters.push({ name, signature: signatureExpression(reader) });
      reader.expect(')');
    } else {
      // SML/NJ reads `(S)` as `(include S)`.
      const { start } = reader.token;
      const include = { kind: 'include', signature: signatureExpression(reader) } as const;
      const extent = reader.since(start);
      const specs = [{ ...include, ...extent }];
      parameters.push({ signature: { kind: 'body', specs, wheres: [], ...extent } });
      reader.expect(')');
    }
  }
  return parameters;
}

function structureBinding(reader: Reader): SpecContent {
  const name = reader.name("a structure's name");
  if (reader.at('=') && reader.peek().text === 'struct') return { kind: 'skipped' };
  const opaque = reader.accept(':>');
  if (!opaque) reader.expect(':');
  const signature = signatureExpression(reader);
  const isDefined = reader.at('=') && reader.peek().kind === 'identifier';
  const original = isDefined && reader.take() ? reader.path("a structure's name") : undefined;
  return { kind: 'structure', name, signature, opaque, original };
}

function sharing(reader: Reader): SpecContent {
  const of = reader.accept('type') ? 'types' : 'structures';
  const what = of === 'types' ? "a type's name" : "`type` or a structure's name";
  const names = [reader.path(what)];
  reader.expect('=');
  do names.push(reader.path(what));
  while (reader.accept('='));
  return { kind: 'sharing', of, names };
}

function valueBinding(reader: Reader, keyword: string): SpecContent {
  const name = reader.valueName("a value's name");
  reader.expect(':');
  const type = reader.type();
  // Moscow ML's `prim_val f : ty = 1 "c_name"`.
  if (keyword === 'prim_val' && reader.accept('='))
    while (['number', 'string'].includes(reader.token.kind)) reader.take();
  return { kind: 'value', name, type };
}

/** What follows `keyword`, or an `and` that continues it. */
function binding(reader: Reader, keyword: string, opener: Extent, joined: boolean): SpecContent {
  switch (keyword) {
    case 'val':
    case 'prim_val':
      return valueBinding(reader, keyword);
    case 'type':
    case 'eqtype':
    case 'withtype':
      return typeBinding(reader, keyword, joined);
    case 'prim_type':
      return typeBinding(reader, 'type', joined);
    case 'prim_eqtype':
    case 'prim_EQtype':
      return typeBinding(reader, 'eqtype', joined);
    case 'datatype':
      return datatypeBinding(reader, joined);
    case 'exception':
      return exceptionBinding(reader);
    case 'structure':
      return structureBinding(reader);
    case 'include':
      return { kind: 'include', signature: signatureExpression(reader) };
    case 'sharing':
      return sharing(reader);
    case 'functor': {
      const name = reader.name("a functor's name");
      functorParameters(reader);
      if (reader.accept(':') || reader.accept(':>')) signatureExpression(reader);
      return { kind: 'verbatim', name, head: reader.since(opener.start) };
    }
    case 'open':
      if (!reader.isUnit) reader.report(opener, (span) => obsoleteSpecification(span, keyword));
      return { kind: 'verbatim', opened: names(reader), head: reader.since(opener.start) };
    default:
      return fixity(reader, keyword);
  }
}

const CLOSERS = new Set(['end', 'in', 'signature', 'funsig', '']);

function atBoundary({ token: { text } }: Reader, closer: string): boolean {
  return (
    KEYWORDS.has(text) || CLOSERS.has(text) || text === closer || text === 'and' || text === ';'
  );
}

/** Passes the rest of a specification that failed. */
function skipSpecification(reader: Reader, closer: string): void {
  let signatures = 0;
  let parentheses = 0;
  while (!reader.atEnd() && !reader.at('signature')) {
    const isInside = signatures > 0 || (parentheses > 0 && reader.at(')'));
    if (!isInside && !reader.at('and') && atBoundary(reader, closer)) return;
    const { text } = reader.take();
    if (text === 'sig' || text === 'struct' || text === 'let') signatures++;
    else if (text === 'end') signatures--;
    else if (text === '(') parentheses++;
    else if (text === ')') parentheses--;
    else if (text === 'where' || text === 'and') reader.accept('type');
  }
}

/**
 * A misspelt keyword reads as part of the type above it. This gives the start of the line at
 * fault, if the specification that began at `start` has run on into it.
 */
function overrunLine(reader: Reader, start: number): number | undefined {
  const line = lineAt(reader.source, reader.token.start).start;
  const first = line > start ? nextToken(reader.text, line) : undefined;
  return first?.kind === 'identifier' && first.end <= reader.previousEnd ? first.start : undefined;
}

class BodyParser {
  readonly specs: Spec[] = [];
  /** The keyword that an `and` would continue. */
  private keyword: string | undefined;

  constructor(
    private readonly reader: Reader,
    private readonly closer: string,
  ) {}

  parse(): void {
    const { reader } = this;
    while (!CLOSERS.has(reader.token.text) && !reader.at(this.closer)) {
      const { start } = reader.token;
      if (reader.strayDeclarations.has(start)) return;
      if (reader.accept(';')) continue;
      const help = reader.token.kind === 'identifier' ? this.mend() : undefined;
      if (reader.attempt(() => this.specification(), help)) continue;
      if (reader.token.start === start) reader.take();
      skipSpecification(reader, this.closer);
      this.specs.push({ kind: 'skipped', ...reader.since(start) });
      this.keyword = undefined;
    }
  }

  private mend(): string | undefined {
    return didYouMean(this.reader.token.text, KEYWORDS);
  }

  private specification(): true {
    const { reader } = this;
    const before = reader.previousEnd;
    const joined = reader.at('and');
    const keyword = joined ? this.keyword : reader.token.text;
    if (keyword === undefined || !KEYWORDS.has(keyword)) {
      return reader.expected(`a specification or \`${this.closer}\``);
    }
    if (keyword === 'withtype' && !joined && this.keyword !== 'datatype') {
      reader.fail('`withtype` must follow a `datatype`');
    }
    if (keyword === 'local') return this.local();
    const opener = reader.take();
    let content = binding(reader, keyword, opener, joined);

    if (keyword === 'structure' || keyword === 'functor') {
      if (reader.at('=')) {
        reader.strayDeclarations.add(opener.start);
        reader.rewind(before);
        return true;
      }
    } else if (keyword !== 'include' && !atBoundary(reader, this.closer)) {
      const limit = overrunLine(reader, opener.start);
      if (limit === undefined) reader.expected(`a specification or \`${this.closer}\``);
      else {
        reader.rewind(opener.end);
        content = reader.upTo(limit, () => binding(reader, keyword, opener, joined));
      }
    }
    this.specs.push(Object.assign(content, reader.since(opener.start)));
    this.keyword = content.kind === 'replication' ? undefined : keyword;
    if (keyword === 'include') this.furtherIncludes();
    return true;
  }

  /** `include A B C`. */
  private furtherIncludes(): void {
    const { reader } = this;
    while (reader.token.kind === 'identifier') {
      const signature = signatureExpression(reader);
      this.specs.push({ kind: 'include', signature, ...reader.since(signature.start) });
    }
  }

  private local(): true {
    const { reader } = this;
    const opener = reader.take();
    if (!reader.isUnit) reader.report(opener, (span) => obsoleteSpecification(span, 'local'));
    reader.inner(() => {
      const hidden = specifications(reader, opener, 'in').specs;
      this.specs.push({ kind: 'skipped', hidden, ...reader.since(opener.start) });
      for (const spec of specifications(reader, opener, 'end').specs) this.specs.push(spec);
    });
    this.keyword = undefined;
    return true;
  }
}

/** The specifications up to `closer`, which is taken too. */
export function specifications(reader: Reader, opener: Extent, closer: string): SigBody {
  const start = reader.previousEnd;
  const parser = new BodyParser(reader, closer);
  parser.parse();
  const isClosed = reader.at(closer);
  const end = isClosed ? reader.take().start : reader.previousEnd;
  if (!isClosed) reader.reportUnclosed(opener, closer);
  return { kind: 'body', specs: parser.specs, wheres: [], start, end };
}
