/** The syntax of Config.cfg. What its names mean is in `schema.ts`. */
import path from 'node:path';
import type { Diagnostic, Report } from '../../diagnostics/diagnostic';
import { MAX_EXPANSION, MAX_NESTING } from '../../diagnostics/limits';
import type { Source, Span } from '../../diagnostics/source';
import { firstFile } from '../../files/access';
import { from, realPath } from '../../files/paths';
import { readText } from '../../files/read';
import { settingsCycle, settingsSyntax, settingsTooDeep, settingsTooLarge } from './messages';
import { type SettingToken, tokenAt } from './tokens';

export type Datum =
  /** A word is a name, a number, `TRUE` or `FALSE`: the setting decides which it takes. */
  | { readonly kind: 'word' | 'string'; readonly text: string; readonly span: Span }
  | { readonly kind: 'group'; readonly pairs: readonly Pair[]; readonly span: Span }
  | { readonly kind: 'list'; readonly items: readonly Datum[]; readonly span: Span };

export interface Pair {
  readonly name: string;
  readonly span: Span;
  readonly value: Datum;
}

/** What the files of one run of `include` share. */
interface Inclusions {
  readonly report: Report;
  /** Where an included file is sought if it is not beside the file that names it. */
  readonly root: string;
  readonly open: { readonly name: string; readonly real: string }[];
  readonly files: Set<string>;
  budget: number;
}

const NAME = /^\p{L}[\p{L}\p{N}_'.-]*$/u;
const NUMBER = /^[-~]?(?:\d+|0[xX][\da-fA-F]+)$/;
/** Opening a file costs about as much as reading this many characters. */
const COST_OF_OPENING = 4096;

/** Reads one file, and stops at its first error: what follows one cannot be trusted. */
class Parser {
  private token: SettingToken;

  constructor(
    private readonly source: Source,
    private readonly reading: Inclusions,
  ) {
    this.token = tokenAt(source, 0, reading.report);
  }

  /** Adds to `pairs` all up to the end of the file, or of the group that `opening` began. */
  pairs(pairs: Pair[], depth: number, opening?: SettingToken): boolean {
    for (;;) {
      const name = this.take();
      if (opening ? isSign(name, '}') : name.kind === 'end') return true;
      if (name.kind !== 'word' || !NAME.test(name.text)) {
        this.notAName(name, pairs.at(-1), opening);
        return false;
      }
      const value = this.value(name, depth);
      if (!value) return false;
      if (name.text !== 'include') pairs.push({ name: name.text, span: name.span, value });
      else if (!this.include(value, pairs, depth)) return false;
    }
  }

  private take(): SettingToken {
    const { token } = this;
    if (token.kind !== 'broken')
      this.token = tokenAt(this.source, token.span.end, this.reading.report);
    return token;
  }

  private fail(diagnostic: Diagnostic): undefined {
    if (this.token.kind !== 'broken') this.reading.report(diagnostic);
    return undefined;
  }

  private notAName(
    token: SettingToken,
    last: Pair | undefined,
    opening: SettingToken | undefined,
  ): undefined {
    if (token.kind === 'end' && opening) return this.fail(neverClosed(opening));
    if (isSign(token, '}'))
      return this.fail(settingsSyntax(token.span, 'this `}` closes no group'));
    // A setting with no value takes the name on the next line for one.
    if (last?.value.kind === 'word' && last.span.source === this.source) {
      const gap = this.source.text.slice(last.span.end, last.value.span.start);
      if (gap.includes('\n')) return this.fail(noValue(last.name, last.span));
    }
    const help = /^(?:\(\*|\/\/|--)/.test(token.text)
      ? 'a comment starts with `#`'
      : isSign(token, ',') || isSign(token, ';')
        ? 'only white space separates settings'
        : 'each setting is a name and one value';
    return this.fail(settingsSyntax(token.span, 'expected the name of a setting', help));
  }

  private value(name: SettingToken, depth: number): Datum | undefined {
    const token = this.take();
    const { kind, text, span } = token;
    if (kind === 'string') return { kind, text, span };
    if (kind === 'word' && (NAME.test(text) || NUMBER.test(text))) return { kind, text, span };
    if (isSign(token, '=') || (kind === 'word' && text === ':')) {
      const help = 'only white space stands between a name and its value';
      return this.fail(settingsSyntax(span, `unexpected \`${text}\``, help));
    }
    if (kind === 'word') {
      const help = `write it in straight double quotes: \`"${text.replace(/^['‘“]|['’”]$/g, '')}"\``;
      return this.fail(settingsSyntax(span, `\`${text}\` is neither a name nor a number`, help));
    }
    if (!isSign(token, '{') && !isSign(token, '[')) return this.fail(noValue(name.text, name.span));
    if (depth >= MAX_NESTING) return this.fail(settingsTooDeep(span));
    if (text === '[') return this.list(name, token, depth + 1);
    const pairs: Pair[] = [];
    return this.pairs(pairs, depth + 1, token) ? { kind: 'group', pairs, span } : undefined;
  }

  private list(name: SettingToken, opening: SettingToken, depth: number): Datum | undefined {
    const items: Datum[] = [];
    while (!isSign(this.token, ']')) {
      if (this.token.kind === 'end' || isSign(this.token, '}'))
        return this.fail(neverClosed(opening));
      const item = this.value(name, depth);
      if (!item) return undefined;
      items.push(item);
      if (isSign(this.token, ',')) this.take();
    }
    this.take();
    return { kind: 'list', items, span: opening.span };
  }

  private include(value: Datum, pairs: Pair[], depth: number): boolean {
    const { reading } = this;
    const { span } = value;
    const refuse = (diagnostic: Diagnostic): false => {
      reading.report(diagnostic);
      return false;
    };
    if (value.kind !== 'string') {
      return refuse(settingsSyntax(span, '`include` takes the name of a file, in double quotes'));
    }
    const beside = from(path.dirname(this.source.name), value.text);
    const file = firstFile([beside, from(reading.root, value.text)]) ?? beside;
    const real = realPath(file);
    const cycle = reading.open.findIndex((open) => open.real === real);
    if (cycle >= 0) {
      return refuse(
        settingsCycle(span, [...reading.open.slice(cycle).map(({ name }) => name), file]),
      );
    }
    if (depth >= MAX_NESTING) return refuse(settingsTooDeep(span));
    const source = readText({ file, namedAt: span }, reading.report);
    if (!source) return false;
    reading.budget -= source.text.length + COST_OF_OPENING;
    if (reading.budget < 0) return refuse(settingsTooLarge(span));
    return parseFile(source, reading, pairs, depth + 1);
  }
}

function isSign(token: SettingToken, sign: string): boolean {
  return token.kind === 'sign' && token.text === sign;
}

function noValue(name: string, span: Span): Diagnostic {
  return settingsSyntax(span, `\`${name}\` has no value`);
}

function neverClosed({ text, span }: SettingToken): Diagnostic {
  const help = `end it with \`${text === '{' ? '}' : ']'}\``;
  return settingsSyntax(span, `this \`${text}\` is never closed`, help);
}

function parseFile(source: Source, reading: Inclusions, pairs: Pair[], depth: number): boolean {
  reading.files.add(source.name);
  reading.open.push({ name: source.name, real: realPath(source.name) });
  const parsed = new Parser(source, reading).pairs(pairs, depth);
  reading.open.pop();
  return parsed;
}

/** The pairs of a file, with those of each included file in its place, and all the files read. */
export function parseSettings(
  source: Source,
  root: string,
  report: Report,
): { pairs: Pair[]; files: string[] } | undefined {
  const reading: Inclusions = { report, root, open: [], files: new Set(), budget: MAX_EXPANSION };
  const pairs: Pair[] = [];
  return parseFile(source, reading, pairs, 0) ? { pairs, files: [...reading.files] } : undefined;
}

/** What a number stands for, be it written as a word or as a string. */
export function numberOf(text: string): number | undefined {
  if (!NUMBER.test(text)) return undefined;
  return /^[-~]/.test(text) ? -Number(text.slice(1)) : Number(text);
}
