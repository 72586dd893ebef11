/** A file's declarations. A value's is only passed over: see `UnreadValues`. */
import { didYouMean } from '../../diagnostics/nearest';
import { lineAt } from '../../diagnostics/source';
import { nextToken, type Token } from './lexer';
import { syntaxError } from './messages';
import { BINDING_KEYWORDS, simpleBinding, typeBinding } from './parse-bindings';
import { functorParameters, signatureExpression } from './parse-signature';
import type { Reader } from './reader';
import { MODULE_KEYWORDS, skipAtom, skipExpression } from './skip';
import { type Ascription, type Dec, type Extent, innermost, isModule, type StrExp } from './syntax';

const CLOSERS = new Set(['end', 'in', 'with', ')', ']', '}', '']);

export class DeclarationParser {
  /** Declarations that a `struct` with no `end` swallowed, on their way back out. */
  private swallowed: Dec[] = [];
  private structs = 0;

  constructor(private readonly reader: Reader) {}

  program(): Dec[] {
    const { reader } = this;
    const found: Dec[] = [];
    for (this.declarations(found); !reader.atEnd(); this.declarations(found)) {
      // After a mistake, a closer with no opener is most likely an echo of it.
      if (reader.problems.size === 0) reader.attempt(() => reader.expected('a declaration'));
      reader.take();
    }
    return found;
  }

  /** Adds to `found` all that come before a closing word or bracket. */
  private declarations(found: Dec[] = [], continued = ''): Dec[] {
    const { reader } = this;
    let keyword = continued;
    while (!CLOSERS.has(reader.token.text)) {
      const { start, text } = reader.token;
      if (text === 'signature' && this.structs > 0 && reader.atLineStart()) break;
      const joined = text === 'and';
      if (!joined) keyword = text === 'abstraction' && !reader.atAbstraction() ? '' : text;

      if (keyword === 'abstraction' || MODULE_KEYWORDS.has(keyword)) {
        reader.take();
        const dec = reader.attempt(() => this.module(keyword, start, joined));
        if (!dec) this.recover();
        found.push(dec ?? { kind: 'skipped', ...reader.since(start) });
        for (const stray of this.swallowed.splice(0)) found.push(stray);
      } else if (text === '_' && reader.peek().text === 'overload') found.push(this.values());
      else if (keyword === 'val' || keyword === 'fun' || keyword === 'prim_val') {
        found.push(this.values());
      } else if (BINDING_KEYWORDS.has(keyword) || /^prim_(?:eq|EQ)?type$/.test(keyword)) {
        found.push(this.simple(keyword, joined));
      } else if (text === 'local' || text === 'abstype') {
        reader.attempt(() => reader.inner(() => found.push(this.block())));
      } else if (!reader.accept(';')) found.push(this.expression());
    }
    return found;
  }

  private values(): Dec {
    const { reader } = this;
    const bindings: Extent[] = [];
    const { start } = reader.token;
    do {
      const keyword = reader.take();
      skipExpression(reader);
      bindings.push(reader.since(keyword.start));
    } while (reader.at('and'));
    return { kind: 'values', bindings, start, end: reader.previousEnd };
  }

  /** The core language is not ours to check, so a mistake loses the binding and is no error. */
  private simple(keyword: string, joined: boolean): Dec {
    const { reader } = this;
    const { start } = reader.take();
    const content = reader.guess(() =>
      keyword.startsWith('prim_')
        ? typeBinding(reader, keyword === 'prim_type' ? 'type' : 'eqtype', joined)
        : simpleBinding(reader, keyword, joined),
    );
    skipExpression(reader);
    return { ...(content ?? { kind: 'skipped' }), ...reader.since(start) };
  }

  private expression(): Dec {
    const { reader } = this;
    const { start } = reader.token;
    if (reader.at('sig') || reader.at('struct')) {
      const first = nextToken(reader.text, lineAt(reader.source, reader.previousEnd).start);
      const help = first && didYouMean(first.text, MODULE_KEYWORDS);
      const message = `\`${reader.token.text}\` is not part of any module's declaration`;
      reader.report(reader.token, (span) => syntaxError(span, message, help));
    }
    skipAtom(reader);
    skipExpression(reader);
    return { kind: 'values', bindings: [], ...reader.since(start) };
  }

  /** Passes the rest of a module's declaration that failed. */
  private recover(): void {
    const { reader } = this;
    const stops = [...MODULE_KEYWORDS, 'local', 'end', 'in', ';', ''];
    while (!stops.includes(reader.token.text)) skipAtom(reader);
  }

  /** `local ... in ... end`, or `abstype ... with ... end`. */
  private block(): Dec {
    const { reader } = this;
    const opener = reader.token;
    const kind = opener.text === 'local' ? 'local' : 'abstype';
    const hidden: Dec[] = [];
    if (kind === 'local') reader.take();
    else hidden.push(this.simple(kind, false));
    this.declarations(hidden, kind === 'local' ? '' : 'datatype');
    const goesOn = this.close(opener, kind === 'local' ? 'in' : 'with');
    const shown = goesOn ? this.declarations() : [];
    if (goesOn) this.close(opener, 'end');
    return { kind, hidden, shown, ...reader.since(opener.start) };
  }

  private close(opener: Token, closer: string): boolean {
    const isClosed = this.reader.accept(closer);
    if (!isClosed) this.reader.reportUnclosed(opener, closer);
    return isClosed;
  }

  private module(keyword: string, start: number, joined: boolean): Dec {
    const { reader } = this;
    const name = reader.name(`the ${keyword}'s name`);
    const parameters = keyword.startsWith('fun') ? functorParameters(reader) : [];
    if (keyword === 'signature' || keyword === 'funsig') {
      reader.expect('=');
      const signature = signatureExpression(reader);
      const extent = reader.since(start);
      return keyword === 'funsig'
        ? { kind: 'skipped', ...extent }
        : { kind: 'signature', name, joined, signature, ...extent };
    }
    const declared = this.ascription(keyword === 'abstraction');
    const { end: bodyStart } = reader.expect('=');
    const written = reader.attempt(() => this.structureExpression());
    if (!written) this.recover();
    const bare: StrExp = written ?? { kind: 'unknown', ...reader.since(bodyStart) };
    const end = this.swallowed.length > 0 ? innermost(bare).end : reader.previousEnd;
    const body: StrExp = declared
      ? { kind: 'ascribed', ...declared, body: bare, start: declared.signature.start, end }
      : bare;
    const common = { name, joined, body, start, end };
    return keyword === 'functor'
      ? { kind: 'functor', parameters, ...common }
      : { kind: 'structure', ...common };
  }

  private ascription(alwaysOpaque = false): Ascription | undefined {
    const { reader } = this;
    if (!reader.at(':') && !reader.at(':>')) return undefined;
    const opaque = reader.take().text === ':>' || alwaysOpaque;
    return { opaque, signature: signatureExpression(reader) };
  }

  private structureExpression(): StrExp {
    return this.ascribed(this.reader.inner(() => this.structureAtom()));
  }

  private ascribed(body: StrExp): StrExp {
    const { reader } = this;
    const ascription = this.ascription();
    if (!ascription) return body;
    const extent = reader.since(body.start);
    return reader.inner(() => this.ascribed({ kind: 'ascribed', ...ascription, body, ...extent }));
  }

  private structureAtom(): StrExp {
    const { reader } = this;
    if (reader.at('struct')) return this.struct();
    if (reader.at('let') || reader.at('(')) {
      const opener = reader.take();
      const declarations = opener.text === 'let' ? this.declarations() : undefined;
      if (declarations) reader.expect('in');
      const body = this.structureExpression();
      this.close(opener, declarations ? 'end' : ')');
      return declarations
        ? { kind: 'let', declarations, body, ...reader.since(opener.start) }
        : body;
    }
    const name = reader.path("`struct`, a structure's name or a functor's application");
    if (!reader.at('(')) return { kind: 'named', name, ...reader.since(name.start) };
    const given: StrExp[] = [];
    while (reader.at('(')) given.push(this.argument());
    return { kind: 'application', functor: name, arguments: given, ...reader.since(name.start) };
  }

  private argument(): StrExp {
    const { reader } = this;
    const opener = reader.take();
    const isExpression =
      reader.token.kind === 'identifier' || ['struct', 'let', '('].includes(reader.token.text);
    const argument: StrExp = isExpression
      ? this.structureExpression()
      : {
          kind: 'struct',
          declarations: this.declarations(),
          start: opener.end,
          end: reader.token.start,
        };
    this.close(opener, ')');
    return argument;
  }

  private struct(): StrExp {
    const { reader } = this;
    const opener = reader.take();
    this.structs++;
    const declarations = this.declarations();
    while ([')', ']', '}', 'with'].includes(reader.token.text)) {
      reader.attempt(() => reader.expected('a declaration or `end`'));
      reader.take();
      this.declarations(declarations);
    }
    this.structs--;
    let end = reader.token.start;
    if (!this.close(opener, 'end')) {
      const stray = declarations.findIndex((dec) => isModule(dec) && reader.atLineStart(dec.start));
      if (stray >= 0) this.swallowed = declarations.splice(stray);
      ({ end } = declarations.at(-1) ?? opener);
    }
    return { kind: 'struct', declarations, start: opener.end, end };
  }
}
