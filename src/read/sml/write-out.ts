/** An environment as the signature that a compiler would print, with the comments of its members. */
import type { Source, Span } from '../../diagnostics/source';
import { withoutMarks } from '../../model/marks';
import type {
  Constructor,
  Declaration,
  Description,
  SignatureBody,
  SignatureExpression,
} from '../../model/module';
import { type Name, plainName, smlName } from '../../model/name';
import type { Reference } from '../../model/text';
import { isEqualityName } from '../../statics/abbreviations';
import type { Cause } from '../../statics/cause';
import {
  Env,
  type Key,
  type Structure,
  type StructureBinding,
  type TypeBinding,
  type Value,
} from '../../statics/env';
import { speller } from '../../statics/naming';
import { pathOf } from '../../statics/scope';
import { type Origin, resolved, type Type } from '../../statics/types';
import { MOST_STRUCTURES } from '../../statics/walk';
import { type Obstacle, type Speller, writeTypes } from '../../statics/write-type';
import { innermost } from '../../syntax/sml/syntax';
import type { Type as Written } from '../../syntax/sml/type';
import { isCompact } from './declarations';
import { equationOf, namedSignature } from './equations';
import { type Item, Items } from './items';
import type { SmlLibrary, Vantage } from './library';
import type { Unknown } from './trail';

/** A substructure takes three of a page's levels of elements. */
const DEEPEST = 64;

const OBSTACLES = {
  undetermined: 'nothing that can be seen determines this type',
  unnameable: 'this has a type that cannot be named from outside',
  'too-complex': 'this type is too large to show',
};

/** Makes a member fit the layout of the pages. `within` are the substructures around it. */
export type Adapt = (item: Item, origin: Origin, within: readonly string[]) => void;

/** Writes out the structures of one module. */
export class WriteOut {
  private structures = 0;
  /** The last, since a run of values has one place. */
  private spelling?: { place: Vantage; source: Source; spell: Speller };

  /** `title` is what messages call the module. With `null`, another has given them already. */
  constructor(
    private readonly library: SmlLibrary,
    private readonly title: string | null | undefined,
    private readonly adapt?: Adapt,
  ) {}

  /** By the name of its signature if the manual has that, and otherwise in full. */
  structure(
    { env, view }: Structure,
    place: Vantage,
    within: readonly string[] = [],
  ): SignatureExpression {
    const named = this.library.signatureOf(view);
    for (const each of named && view ? [view, named.view] : [])
      this.library.trail.drawOn(each.site.source);
    return named
      ? namedSignature(env, named, place, view?.written.wheres ?? [])
      : this.body(env, place, within);
  }

  body(env: Env, outer: Vantage, within: readonly string[] = []): SignatureBody {
    const { library } = this;
    const items = new Items();
    const isTooMuch = ++this.structures > MOST_STRUCTURES || within.length > DEEPEST;
    const place = { ...outer, scope: outer.scope.inner(Env.EMPTY, { env }) };
    for (const { signature } of env.gaps) {
      if (signature === undefined) continue;
      const name = plainName(signature, place.span);
      const unknown = { kind: 'named', name, realisations: [] } as const;
      items.add({ declaration: { kind: 'include', signature: unknown }, span: place.span });
    }
    if (!isTooMuch) this.members(env, env.keys(), place, within, items);
    const { body } = items;
    const cause = isTooMuch
      ? library.elaborated.elaboration.causeFor(`size ${this.title}`, () => ({
          kind: 'too-complex',
          span: place.span,
          message: 'this has too many substructures to show',
        }))
      : env.gaps.find(({ signature }) => signature === undefined)?.cause;
    if (cause && this.title) {
      library.partial.add(body);
      this.omit('structure', [this.title, ...within].join('.'), cause);
    }
    return body;
  }

  /** Adds some of the members of `env`. The innermost level of the scope has those before them. */
  members(
    env: Env,
    keys: readonly Key[],
    start: Vantage,
    within: readonly string[],
    items: Items,
  ): void {
    let place = start;
    const listed = new Set<string>();
    for (const key of keys) {
      const { namespace, name: text } = key;
      const binding = env.get(namespace, text);
      if (!binding || !('origin' in binding) || (namespace === 'value' && listed.has(text)))
        continue;
      const span = this.library.spanOf(binding.origin, place.span);
      const name = smlName(text, span);
      const note = this.library.commentary.at(binding.origin);
      const add = (declaration: Declaration, description?: Description, lender?: Origin): void => {
        const item = { declaration, span, note, description, lender, from: undefined };
        this.adapt?.(item, binding.origin, within);
        items.add(item);
      };
      const { scope } = place;
      const after =
        namespace === 'type' || namespace === 'structure'
          ? { ...place, scope: scope.holding(scope.env.plus(env.just(key))) }
          : place;
      switch (binding.kind) {
        case 'type': {
          const declaration = this.type(name, binding, env, place, after, items.endsInDatatype);
          if (declaration.kind !== 'type')
            for (const each of binding.constructors ?? []) listed.add(each.origin.name.text);
          add(declaration);
          break;
        }
        case 'structure': {
          const inner = { ...place, path: [...place.path, text] };
          const signature = this.structure(binding.meaning.value, inner, [...within, text]);
          const description = this.describe(binding, note?.description);
          add({ kind: 'structure', name, opaque: false, signature }, description);
          break;
        }
        case 'fixity':
          add({ kind: 'fixity', name, keyword: binding.keyword, precedence: binding.precedence });
          break;
        case 'value':
        case 'constructor':
        case 'exception': {
          const said =
            note?.description.length || !binding.original
              ? note
              : this.library.commentary.at(binding.original);
          const borrowed = said && said !== note ? withoutMarks(said.description) : undefined;
          const declaration = this.value(name, binding, said?.raisedBy(text) ?? [], place, within);
          add(declaration, borrowed, borrowed && binding.original);
          break;
        }
        default:
      }
      place = after;
    }
  }

  private omit(kind: Unknown['kind'], name: string, cause: Cause): void {
    const { trail } = this.library;
    trail.drawOn(cause.span.source);
    trail.now.unknowns.push({ kind, name, cause });
  }

  /** A substructure's own comment, and what opens and closes its body. */
  private describe(
    { origin: { site, node } }: StructureBinding,
    own: Description = [],
  ): Description | undefined {
    const body = 'body' in node ? innermost(node.body) : undefined;
    if (body?.kind !== 'struct' || ('body' in node && node.body.kind === 'ascribed'))
      return undefined;
    const { opening, closing } = this.library.commentary.around(site.source, body);
    return [
      ...own,
      ...[opening, closing].flatMap((blocks) =>
        blocks.length > 0 ? { prototypes: [], body: blocks } : [],
      ),
    ];
  }

  private write(type: Type, { origin }: Value, place: Vantage): Written[] | Obstacle {
    const { source } = origin.site;
    if (this.spelling?.place !== place || this.spelling.source !== source)
      this.spelling = {
        place,
        source,
        spell: speller({ homes: place.homes, scope: place.scope, source }),
      };
    return writeTypes([type], this.spelling.spell);
  }

  /** The type of a constructor's argument. `null` says that it takes none. */
  private argument(constructor: Value, place: Vantage): Written | null | undefined {
    const type = resolved(constructor.type.value);
    if (type.kind !== 'function') return type.kind === 'constructed' ? null : undefined;
    const written = this.write(type.from, constructor, place);
    return Array.isArray(written) ? written[0] : undefined;
  }

  private value(
    name: Name,
    value: Value,
    raises: Reference[],
    place: Vantage,
    within: readonly string[],
  ): Declaration {
    const { span } = name;
    const argument = value.kind === 'exception' ? this.argument(value, place) : undefined;
    if (argument !== undefined)
      return { kind: 'exception', name, type: argument ? { type: argument, span } : undefined };
    const written = this.write(value.type.value, value, place);
    const type = Array.isArray(written) ? written[0] : undefined;
    if (!Array.isArray(written) && this.title !== null) {
      const key = [this.title ?? [], within, name.text].flat().join('.');
      const cause: Cause =
        typeof written === 'string'
          ? { kind: 'undetermined', span, message: OBSTACLES[written], key }
          : written;
      this.omit('value', key, cause);
    }
    return { kind: 'value', name, type: type && { type, span }, raises, definedAt: undefined };
  }

  private type(
    name: Name,
    binding: TypeBinding,
    env: Env,
    before: Vantage,
    after: Vantage,
    mayJoin: boolean,
  ): Declaration {
    const { node } = binding.origin;
    const equation = equationOf(binding.name, [...before.path, name.text], before);
    // A later binding may have hidden one of its constructors.
    const isWhole = binding.constructors?.every(
      ({ origin }) => env.get('value', origin.name.text)?.origin === origin,
    );
    if (equation?.type.kind === 'constructor') {
      const original = before.scope.find('type', pathOf(equation.type.name));
      const isReplication = original
        ? isWhole && original.constructors
        : !binding.constructors && 'original' in node;
      if (isReplication)
        return { kind: 'replication', name, original: plainName(equation.type.name, name.span) };
    }
    const constructors = isWhole ? this.constructors(binding, after, name.span) : undefined;
    if (constructors) {
      const joined = mayJoin && 'joined' in node && node.joined === true;
      const compact = constructors.length > 1 && isCompact(binding.origin.site.source, node);
      const parameters = this.parametersOf(binding);
      return { kind: 'datatype', name, parameters, constructors, joined, compact };
    }
    if (!equation) {
      const keyword = isEqualityName(binding.name) ? 'eqtype' : 'type';
      return { kind: 'type', keyword, name, parameters: binding.name.parameters ?? [] };
    }
    const keyword = 'keyword' in node && node.keyword === 'withtype' ? 'withtype' : 'type';
    const { parameters, type } = equation;
    return { kind: 'type', keyword, name, parameters, type: { type, span: name.span } };
  }

  /** As its constructors have them, which for a replication is as its original has. */
  private parametersOf({ constructors: [first] = [] }: TypeBinding): string[] {
    const type = first?.type.value;
    const result = type?.kind === 'function' ? type.to : type;
    return result?.kind === 'constructed'
      ? result.arguments.flatMap((each) => (each.kind === 'variable' && each.name) || [])
      : [];
  }

  private constructors(
    { constructors = [] }: TypeBinding,
    place: Vantage,
    at: Span,
  ): Constructor[] | undefined {
    const written: Constructor[] = [];
    for (const constructor of constructors) {
      const argument = this.argument(constructor, place);
      if (argument === undefined) return undefined;
      const { origin, datatype } = constructor;
      const name = smlName(origin.name.text, this.library.spanOf(origin, at));
      const description =
        (datatype && this.library.commentary.at(datatype))?.constructors?.get(name.text) ?? [];
      const type = argument ? { type: argument, span: name.span } : undefined;
      written.push({ name, type, description });
    }
    return written;
  }
}
