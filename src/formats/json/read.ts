/** The modules of a `manual.json`. Fields and kinds of member that it does not know are skipped. */
import type { Definition, Ascription, Member, Named, Where } from '../../model/definition';
import type { Place, Report } from '../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Source } from '../../diagnostics/source';
import { BASIS_LIBRARY } from '../../manual/library';
import { parseType } from '../../syntax/sml/parse-type';
import type { Type } from '../../syntax/sml/type';
import { FORMAT, VERSION } from './format';
import { badManualJson, newerManualJson } from './messages';

class Fault extends Error {}

/** A JSON value that knows its path, so that a fault can be named. */
class JsonValue {
  constructor(
    private readonly value: unknown,
    private readonly path = '',
    private readonly depth = 0,
  ) {}

  fail(expected: string): never {
    throw new Fault(`${this.path ? `\`${this.path}\`` : 'the whole'} must be ${expected}`);
  }

  field(name: string): JsonValue {
    const { value, path } = this;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) this.fail('an object');
    return new JsonValue(
      (value as Record<string, unknown>)[name],
      path ? `${path}.${name}` : name,
      this.depth,
    );
  }

  optional(name: string): JsonValue | undefined {
    const field = this.field(name);
    return field.value === undefined ? undefined : field;
  }

  items(): JsonValue[] {
    if (!Array.isArray(this.value)) this.fail('an array');
    if (this.depth > MAX_NESTING)
      throw new Fault(`it is nested more than ${MAX_NESTING} levels deep`);
    return this.value.map((item, at) => new JsonValue(item, `${this.path}[${at}]`, this.depth + 1));
  }

  text(): string {
    return typeof this.value === 'string' ? this.value : this.fail('a string');
  }

  texts(): string[] {
    return this.items().map((item) => item.text());
  }

  count(least: 0 | 1 = 1): number {
    return Number.isSafeInteger(this.value) && Number(this.value) >= least
      ? Number(this.value)
      : this.fail(least ? 'a positive integer' : 'a whole number');
  }

  oneOf<const T>(...choices: T[]): T {
    const found = choices.find((choice) => choice === this.value);
    return (
      found ?? this.fail(choices.map((choice) => `\`${JSON.stringify(choice)}\``).join(' or '))
    );
  }

  type(): Type {
    const parsed = parseType(this.text());
    return 'type' in parsed ? parsed.type : this.fail(`an SML type (${parsed.error.message})`);
  }
}

function placeOf(value: JsonValue): Place {
  const source = value.field('source');
  const [line, column] = [source.field('line').count(), source.field('column').count()];
  return { file: source.field('file').text(), line, column };
}

function named(value: JsonValue): Named {
  return { name: value.field('name').text(), place: placeOf(value) };
}

function where(value: JsonValue): Where {
  const kind = value.field('kind').oneOf('type', 'structure');
  if (kind === 'structure')
    return { kind, ...named(value), original: value.field('original').text() };
  return {
    kind,
    ...named(value),
    parameters: value.field('parameters').texts(),
    type: value.field('type').type(),
    inferred: value.optional('inferred')?.oneOf(true, false),
  };
}

/** Whether the manual or the Basis Library has a signature. */
type Knows = (signature: string) => boolean;

/** Beside a `signature`, `members` only repeat what it has. They are all that is known of a dependency's. */
function ascription(value: JsonValue, knows: Knows): Ascription {
  const signature = value.optional('signature')?.text();
  const isBody = signature === undefined || (!knows(signature) && !!value.optional('members'));
  const members = isBody
    ? value
        .field('members')
        .items()
        .flatMap((each) => member(each, knows))
    : undefined;
  if (isBody && signature !== undefined) return { members, where: [] };
  return {
    signature,
    members,
    where: value.field('where').items().map(where),
    equalities: value.optional('equalities')?.texts(),
  };
}

function typed(value: JsonValue): Named & { type?: Type } {
  return { ...named(value), type: value.optional('type')?.type() };
}

function member(value: JsonValue, knows: Knows): Member | [] {
  const kind = value.field('kind').text();
  switch (kind) {
    case 'value':
      return {
        kind,
        ...named(value),
        type: value.field('type').type(),
        raises: value.field('raises').texts(),
      };
    case 'untyped':
      return { kind: 'value', ...named(value), raises: value.optional('raises')?.texts() ?? [] };
    case 'fixity': {
      const keyword = value.field('keyword').oneOf('infix', 'infixr', 'nonfix');
      return { kind, ...named(value), keyword, precedence: value.field('precedence').count(0) };
    }
    case 'exception':
      return { kind, ...typed(value) };
    case 'type':
    case 'eqtype':
      return { kind, ...typed(value), parameters: value.field('parameters').texts() };
    case 'datatype': {
      const constructors = value.field('constructors').items().map(typed);
      const parameters = value.field('parameters').texts();
      return { kind, ...named(value), parameters, constructors };
    }
    case 'replication':
      return { kind, ...named(value), original: value.field('original').text() };
    case 'structure':
      return { kind, ...named(value), ...ascription(value, knows) };
    case 'include':
      return { kind, place: placeOf(value), ...ascription(value, knows) };
    case 'sharing': {
      const of = value.field('of').oneOf('types', 'structures');
      return { kind, place: placeOf(value), of, names: value.field('names').texts() };
    }
    default:
      return [];
  }
}

function apiModule(value: JsonValue, knows: Knows): Definition {
  const kind = value.field('kind').oneOf('signature', 'structure', 'functor');
  const argument = kind === 'functor' ? value.field('parameter') : undefined;
  const parameter = argument && {
    name: argument.optional('name')?.text(),
    ...ascription(argument, knows),
  };
  const opaque = value.optional('opaque')?.oneOf(true, false);
  return { kind, ...named(value), opaque, parameter, ...ascription(value, knows) };
}

function parse(source: Source, report: Report): JsonValue | undefined {
  try {
    return new JsonValue(JSON.parse(source.text));
  } catch (thrown) {
    const offset = /at position (\d+)/.exec(String(thrown))?.[1];
    const place = offset
      ? { source, start: Number(offset), end: Number(offset) }
      : { file: source.name };
    return void report(badManualJson(place, 'its syntax is wrong, or it is cut short'));
  }
}

/** Gives nothing after an error. */
export function readManual(source: Source, report: Report): Definition[] | undefined {
  const root = parse(source, report);
  if (!root) return undefined;
  try {
    root.field('format').oneOf(FORMAT);
    const version = root.field('version').count();
    if (version > VERSION) return void report(newerManualJson(source.name, version, VERSION));
    const modules = root.field('modules').items();
    const signatures = new Set(
      modules.flatMap((each) =>
        each.field('kind').text() === 'signature' ? each.field('name').text() : [],
      ),
    );
    const knows: Knows = (name) => signatures.has(name) || BASIS_LIBRARY.env.has('signature', name);
    return modules.map((each) => apiModule(each, knows));
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    return void report(badManualJson({ file: source.name }, thrown.message));
  }
}
