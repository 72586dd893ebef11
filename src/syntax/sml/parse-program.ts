/** A whole file, in whichever dialect it is written. */
import type { Diagnostic, Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import type { Dialect } from './lexer';
import { tooDeep, unterminated } from './messages';
import { DeclarationParser } from './parse-declarations';
import { specifications } from './parse-signature';
import { Reader } from './reader';
import { isModule, leavesOf, type Program } from './syntax';

function parseAs(source: Source, dialect: Dialect): { program: Program; problems: Diagnostic[] } {
  const reader = new Reader(source, dialect);
  const declarations = new DeclarationParser(reader).program();
  const { comments, problems } = reader;
  for (const { problem, start, end } of comments) {
    if (!problem) continue;
    // A comment that runs to the end of the file explains all that is missing there.
    if (end === source.text.length) problems.delete(reader.previousEnd);
    const span = { source, start, end: start + 2 };
    problems.set(start, problem === 'unclosed' ? unterminated(span, 'comment') : tooDeep(span));
  }
  const sound = comments.filter(({ problem }) => !problem);
  const inOrder = [...problems].sort(([a], [b]) => a - b).map(([, problem]) => problem);
  return { program: { source, dialect, declarations, comments: sound }, problems: inOrder };
}

/** In Moscow ML, `Name.sig` may hold the specifications of the signature `Name`, and no `sig`. */
function parseUnit(source: Source): Program | undefined {
  const text = /(?:^|[/\\])([A-Za-z][\w']*)\.sig$/.exec(source.name)?.[1];
  if (text === undefined) return undefined;
  const reader = new Reader(source, {});
  reader.isUnit = true;
  const { start } = reader.token;
  const { specs } = specifications(reader, reader.token, '');
  const isSound = reader.problems.size === 0 && !reader.comments.some(({ problem }) => problem);
  if (!isSound || specs.every(({ kind }) => kind === 'fixity')) return undefined;
  const extent = { start, end: reader.previousEnd };
  const signature = { kind: 'body', specs, wheres: [], ...extent } as const;
  const name = { text, start, end: start };
  const dec = { kind: 'signature', name, signature, ...extent } as const;
  return { source, dialect: {}, isUnit: true, declarations: [dec], comments: reader.comments };
}

/** What only code that SML/NJ compiles lazily would say. */
const LAZY = /\b(?:datatype|val|rec)\s+lazy\s+['(\w]|\bopen\s+Lazy\b|\blazysml\b/;

/** Reads as much as can be read. A file that is not SML '97 is tried with the extensions it hints at. */
export function parseProgram(source: Source, report: Report): Program {
  const errors = (problems: Diagnostic[]): number =>
    problems.filter(({ severity }) => severity === 'error').length;
  const lazy = source.text.includes('lazy') && LAZY.test(source.text);
  let best = parseAs(source, { lazy });
  const unit = !leavesOf(best.program.declarations).some(isModule) && parseUnit(source);
  if (unit) return unit;
  const lineComments = source.text.includes('(*)');
  const dialects: Dialect[] = lineComments ? [{ lazy, lineComments }] : [];
  if (source.text.includes('`')) dialects.push({ lazy, lineComments, quotations: true });
  for (const dialect of dialects) {
    if (errors(best.problems) === 0) break;
    const other = parseAs(source, dialect);
    if (errors(other.problems) < errors(best.problems)) best = other;
  }
  best.problems.forEach((problem) => report(problem));
  return best.program;
}
