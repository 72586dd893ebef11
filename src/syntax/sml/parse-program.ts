/** A file's declarations: signatures in full, and structures and functors by their heads. */
import type { Diagnostic, Report } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import { lineAt, type Source } from '../../diagnostics/source';
import { nextToken, type Dialect, type Token } from './lexer';
import { syntaxError, tooDeep, unterminated } from './messages';
import { CORE_KEYWORDS, coreBinding, skipAtom, skipExpression } from './parse-core';
import { functorParameters, signatureExpression, specifications } from './parse-signature';
import { Reader } from './reader';
import type { Ascription, Dec, Program, StrExp } from './syntax';

const MODULE_KEYWORDS = ['structure', 'signature', 'functor', 'funsig'];

interface Implementation {
  readonly body: StrExp;
  readonly ascription?: Ascription;
}

class ProgramParser {
  /** Declarations that a `struct` with no `end` swallowed, on their way back out. */
  private swallowed: Dec[] = [];
  private structs = 0;

  constructor(private readonly reader: Reader) {}

  program(): Dec[] {
    const { reader } = this;
    const found: Dec[] = [];
    for (this.declarations(found, false); !reader.atEnd(); this.declarations(found, false)) {
      // After a mistake, a closer with no opener is most likely an echo of it.
      if (reader.problems.size === 0) reader.attempt(() => reader.expected('a declaration'));
      reader.take();
    }
    return found;
  }

  /** Adds to `found` all that come before a closing word or bracket. */
  private declarations(found: Dec[], hidden: boolean): void {
    const { reader } = this;
    let keyword = '';
    while (!['end', 'in', ')', ']', '}', ''].includes(reader.token.text)) {
      const { start, text } = reader.token;
      if (text === 'signature' && this.structs > 0 && reader.atLineStart()) return;
      const joined = text === 'and';
      if (!joined) keyword = text === 'abstraction' && !reader.atAbstraction() ? '' : text;

      if (keyword === 'abstraction' || MODULE_KEYWORDS.includes(keyword)) {
        reader.take();
        const dec = reader.attempt(() => this.module(keyword, start, hidden));
        if (!dec) this.recover();
        found.push(dec ?? this.skipped(start));
        for (const stray of this.swallowed.splice(0)) found.push(stray);
      } else if (CORE_KEYWORDS.has(keyword)) {
        reader.take();
        const spec = { ...coreBinding(reader, keyword, joined), ...reader.since(start) };
        found.push({ kind: 'core', spec, hidden, ...reader.since(start) });
      } else if (text === 'local' || text === 'with') {
        reader.attempt(() => reader.inner(() => this.block(found, hidden)));
      } else if (!reader.accept(';')) {
        this.expression();
        found.push(this.skipped(start));
      }
    }
  }

  private skipped(start: number): Dec {
    const extent = this.reader.since(start);
    return { kind: 'core', spec: { kind: 'skipped', ...extent }, hidden: true, ...extent };
  }

  private expression(): void {
    const { reader } = this;
    if (reader.at('sig') || reader.at('struct')) {
      const first = nextToken(reader.text, lineAt(reader.source, reader.previousEnd).start);
      const help = first && didYouMean(first.text, MODULE_KEYWORDS);
      const message = `\`${reader.token.text}\` is not part of any module's declaration`;
      reader.report(reader.token, (span) => syntaxError(span, message, help));
    }
    skipAtom(reader);
    skipExpression(reader);
  }

  /** Passes the rest of a module's declaration that failed. */
  private recover(): void {
    const { reader } = this;
    const stops = [...MODULE_KEYWORDS, 'local', 'end', 'in', ';', ''];
    while (!stops.includes(reader.token.text)) skipAtom(reader);
  }

  /** `local ... in ... end`, or the `with ... end` of an `abstype`. */
  private block(found: Dec[], hidden: boolean): void {
    const opener = this.reader.take();
    if (opener.text === 'local') {
      this.declarations(found, true);
      if (!this.close(opener, 'in')) return;
    }
    this.declarations(found, hidden);
    this.close(opener, 'end');
  }

  private close(opener: Token, closer: string): boolean {
    const isClosed = this.reader.accept(closer);
    if (!isClosed) this.reader.reportUnclosed(opener, closer);
    return isClosed;
  }

  private module(keyword: string, start: number, hidden: boolean): Dec {
    const { reader } = this;
    const name = reader.name(`the ${keyword}'s name`);
    if (keyword === 'signature') {
      reader.expect('=');
      const signature = signatureExpression(reader);
      return { kind: 'signature', name, hidden, signature, ...reader.since(start) };
    }
    const parameters = keyword.startsWith('fun') ? functorParameters(reader) : [];
    if (keyword === 'funsig') {
      reader.expect('=');
      signatureExpression(reader);
      return { kind: 'funsig', name, hidden, ...reader.since(start) };
    }
    const declared = this.ascription(keyword === 'abstraction');
    reader.expect('=');
    const implementation = reader.attempt(() => this.structureExpression());
    if (!implementation) this.recover();
    const ascription = declared ?? implementation?.ascription;
    const end = this.swallowed.length > 0 && implementation ? implementation.body.end : undefined;
    const extent = { start, end: end ?? reader.previousEnd };
    const common = { name, hidden, ascription, body: implementation?.body, ...extent };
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

  private structureExpression(): Implementation {
    let result = this.reader.inner(() => this.structureAtom());
    for (let ascription; (ascription = this.ascription());) result = { ...result, ascription };
    return result;
  }

  private structureAtom(): Implementation {
    const { reader } = this;
    if (reader.at('struct')) return { body: this.struct() };
    if (reader.at('let') || reader.at('(')) {
      const opener = reader.take();
      if (opener.text === 'let') {
        this.declarations([], true);
        reader.expect('in');
      }
      const result = this.structureExpression();
      this.close(opener, opener.text === 'let' ? 'end' : ')');
      return result;
    }
    const name = reader.path("`struct`, a structure's name or a functor's application");
    if (!reader.at('(')) return { body: { kind: 'named', name, ...reader.since(name.start) } };
    while (reader.at('(')) this.argument();
    return { body: { kind: 'application', functor: name, ...reader.since(name.start) } };
  }

  private argument(): void {
    const { reader } = this;
    const opener = reader.take();
    if (reader.token.kind === 'identifier' || ['struct', 'let', '('].includes(reader.token.text)) {
      this.structureExpression();
    } else this.declarations([], true);
    this.close(opener, ')');
  }

  private struct(): StrExp {
    const { reader } = this;
    const opener = reader.take();
    const declarations: Dec[] = [];
    this.structs++;
    this.declarations(declarations, false);
    while ([')', ']', '}'].includes(reader.token.text)) {
      reader.attempt(() => reader.expected('a declaration or `end`'));
      reader.take();
      this.declarations(declarations, false);
    }
    this.structs--;
    const { start } = reader.token;
    if (this.close(opener, 'end'))
      return { kind: 'struct', declarations, start: opener.end, end: start };

    const stray = declarations.findIndex(
      (dec) => dec.kind !== 'core' && reader.atLineStart(dec.start),
    );
    if (stray >= 0) this.swallowed = declarations.splice(stray);
    return {
      kind: 'struct',
      declarations,
      start: opener.end,
      end: (declarations.at(-1) ?? opener).end,
    };
  }
}

function parseAs(source: Source, dialect: Dialect): { program: Program; problems: Diagnostic[] } {
  const reader = new Reader(source, dialect);
  const declarations = new ProgramParser(reader).program();
  const { comments, problems } = reader;
  for (const { problem, start, end } of comments) {
    if (!problem) continue;
    // A comment that runs to the end of the file explains all that is missing there.
    if (end === source.text.length) problems.delete(reader.previousEnd);
    const span = { source, start, end: start + 2 };
    problems.set(start, problem === 'unclosed' ? unterminated(span, 'comment') : tooDeep(span));
  }
  return {
    program: { source, declarations, comments: comments.filter(({ problem }) => !problem) },
    problems: [...problems].sort(([a], [b]) => a - b).map(([, problem]) => problem),
  };
}

/** In Moscow ML, `Name.sig` may hold the specifications of the signature `Name`, and no `sig`. */
function parseUnit(source: Source): Program | undefined {
  const text = /(?:^|[/\\])([A-Za-z][\w']*)\.sig$/.exec(source.name)?.[1];
  if (text === undefined) return undefined;
  const reader = new Reader(source, {});
  const { start } = reader.token;
  const { specs } = specifications(reader, reader.token, '');
  const isSound = reader.problems.size === 0 && !reader.comments.some(({ problem }) => problem);
  if (specs.length === 0 || !isSound) return undefined;
  const extent = { start, end: reader.previousEnd };
  const signature = { kind: 'body', specs, wheres: [], ...extent } as const;
  const name = { text, start, end: start };
  const dec = { kind: 'signature', name, hidden: false, signature, ...extent } as const;
  return { source, declarations: [dec], comments: reader.comments };
}

/** Reads as much as can be read. A file that is not SML '97 is tried with the extensions it hints at. */
export function parseProgram(source: Source, report: Report): Program {
  const errors = (problems: Diagnostic[]): number =>
    problems.filter(({ severity }) => severity === 'error').length;
  let best = parseAs(source, {});
  const unit = best.program.declarations.every(({ kind }) => kind === 'core') && parseUnit(source);
  if (unit) return unit;
  const lineComments = source.text.includes('(*)');
  const dialects: Dialect[] = lineComments ? [{ lineComments }] : [];
  if (source.text.includes('`')) dialects.push({ lineComments, quotations: true });
  for (const dialect of dialects) {
    if (errors(best.problems) === 0) break;
    const other = parseAs(source, dialect);
    if (errors(other.problems) < errors(best.problems)) best = other;
  }
  best.problems.forEach((problem) => report(problem));
  return best.program;
}
