/** What names mean at one place: the Definition's context. */
import { didYouMean } from '../diagnostics/nearest';
import type { Span } from '../diagnostics/source';
import type {
  Extent,
  Identifier,
  ModuleDec,
  SigBody,
  Spec,
  Struct,
  Where,
} from '../syntax/sml/syntax';
import type { Cause } from './cause';
import {
  type Bindings,
  Env,
  type Gap,
  keyFor,
  type Namespace,
  type Structure,
  type Value,
} from './env';
import { Lazy } from './lazy';
import { type Site, type TypeName, unknownType } from './types';

export interface Options {
  /** Look into the bodies that signatures hide too, and into every type, to find all problems. */
  readonly thorough?: boolean;
  /** A run of values' specifications has one scope, which is right for their types and saves making many. */
  readonly hasty?: boolean;
  /** Hears of each cause as it is found. Unless `thorough`, many never are. */
  readonly onCause?: (cause: Cause) => void;
}

/** What all the scopes of one program or one manual share. */
export class Elaboration {
  /** The scope before each module, specification and `where`, and at the end of each body. */
  readonly scopes = new Map<ModuleDec | Spec | Where | SigBody | Struct, Scope>();
  /** Those of a program's top level, in order. */
  readonly modules: Bindings[ModuleDec['kind']][] = [];
  private readonly unbound = new Map<string, Cause>();
  private readonly unknownTypes = new Map<string, TypeName>();

  constructor(readonly options: Options = {}) {}

  /** One for a name, however often it is used. */
  causeFor(key: string, make: () => Cause): Cause {
    let cause = this.unbound.get(key);
    if (!cause) {
      this.unbound.set(key, (cause = { ...make(), key }));
      this.options.onCause?.(cause);
    }
    return cause;
  }

  /** Whether a name has been used where, as far as can be told, nothing could declare it. */
  hasUnbound(namespace: Namespace, name: string): boolean {
    return this.unbound.get(`${namespace} ${name}`)?.kind === 'unbound';
  }

  /** Some names that we cannot see, and that hide none that we can. */
  unseen(cause: Cause, isLibrary = true): Env {
    return Env.ofGap({ ...this.gap(cause), hidesNothing: true, isLibrary });
  }

  /** For what nothing declares. Types that are spelt alike are taken to be the same. */
  gap(cause: Cause, prefix: readonly string[] = []): Gap {
    const type = (rest: readonly string[]): TypeName => {
      const path = [...prefix, ...rest];
      let name = this.unknownTypes.get(path.join('.'));
      if (!name)
        this.unknownTypes.set(path.join('.'), (name = { path, unknown: cause, equality: 'never' }));
      return name;
    };
    return { cause, type };
  }
}

/** `List.@` has two parts, and `.` is in no symbolic name. */
export function pathOf(longName: string): string[] {
  return longName.includes('.') ? longName.split('.') : [longName];
}

/** No program may bind these again (the Definition, 2.9). */
const FIXED = new Set(['true', 'false', 'nil', '::', 'ref', '=']);

/** A value that the members of an unknown structure may hide. */
export function doubted(value: Value, cause: Cause): Value {
  if (FIXED.has(value.origin.name.text)) return value;
  return { kind: value.kind, origin: value.origin, type: Lazy.of(unknownType(cause)) };
}

/** Immutable. Each body, `local` or `let` has a level of its own, inside its parent. */
export class Scope {
  constructor(
    readonly elaboration: Elaboration,
    readonly site: Site,
    /** What this level has bound so far. */
    readonly env: Env,
    readonly parent?: Scope,
    /** All that the level binds, once that is known. A manual may specify things in any order. */
    readonly whole?: { env: Env },
  ) {}

  /** The same level, with other bindings. */
  holding(env: Env): Scope {
    return new Scope(this.elaboration, this.site, env, this.parent, this.whole);
  }

  inner(env = Env.EMPTY, whole?: { env: Env }): Scope {
    return new Scope(this.elaboration, this.site, env, this, whole);
  }

  at(site: Site): Scope {
    return new Scope(this.elaboration, site, this.env, this.parent, this.whole);
  }

  span({ start, end }: Extent): Span {
    return { source: this.site.source, start, end };
  }

  /** This level and those around it, the innermost first. */
  levels(): Scope[] {
    const levels: Scope[] = [this];
    for (let level = this.parent; level; level = level.parent) levels.push(level);
    return levels;
  }

  /** What a short name means. One that means nothing yet is sought among later specifications. */
  get<N extends Namespace>(namespace: N, name: string): Bindings[N] | undefined {
    const key = keyFor(namespace, name);
    let slot = this.env.slot(key);
    for (let level = this.parent; level && !slot; level = level.parent) slot = level.env.slot(key);
    slot ??= this.whole?.env.slot(key);
    for (let level = this.parent; level && !slot; level = level.parent)
      slot = level.whole?.env.slot(key);
    return slot?.value as Bindings[N] | undefined;
  }

  find<N extends Namespace>(namespace: N, path: readonly string[]): Bindings[N] | undefined {
    const head = path[0] ?? '';
    if (path.length < 2) return this.get(namespace, head);
    return this.get('structure', head)?.meaning.value.env.find(namespace, path, 1);
  }

  /** The innermost thing that may bind names that we do not know of. */
  get gap(): Gap | undefined {
    return this.env.gaps[0] ?? this.parent?.gap;
  }

  /** Why a name means nothing here. `inside` is the structure that should have had it. */
  unbound(namespace: Namespace, name: Identifier, inside?: Env): Cause {
    const { text } = name;
    return this.elaboration.causeFor(`${namespace} ${text}`, () => ({
      kind: !inside && this.gap ? 'unseen' : 'unbound',
      span: this.span(name),
      message: `the ${namespace} \`${text}\` is not known`,
      help: () => {
        const keys = (inside ? [inside] : this.levels().map(({ env }) => env)).flatMap((env) =>
          env.keys(),
        );
        const names = keys.flatMap((key) => (key.namespace === namespace ? key.name : []));
        return didYouMean(pathOf(text).at(-1) ?? '', names);
      },
    }));
  }

  /** The structure of that name, or one of which nothing is known. */
  structure(name: Identifier, path: readonly string[] = pathOf(name.text)): Structure {
    const last = path[path.length - 1] ?? '';
    const inside = path.length > 1 ? this.structure(name, path.slice(0, -1)).env : undefined;
    const text = inside ? path.join('.') : last;
    // A manual may give a substructure a page of its own, under its long name.
    const found = inside
      ? (inside.get('structure', last) ?? this.get('structure', text))
      : this.get('structure', last);
    if (found) return found.meaning.value;
    const inGap = (inside ?? this.includedGap())?.descend([last]);
    if (inGap) return { env: inGap };
    const cause = this.unbound(
      'structure',
      { text, start: name.start, end: name.start + text.length },
      inside,
    );
    return { env: Env.ofGap(this.elaboration.gap(cause, path)) };
  }

  /** The nearest level that includes an unknown signature, which is then the likeliest home. */
  private includedGap(): Env | undefined {
    const own = [this.env, this.whole?.env].find((env) => env?.gaps[0]?.signature !== undefined);
    return own ?? this.parent?.includedGap();
  }

  /** The type of that name, or one of which nothing is known. */
  type(name: Identifier): { readonly name: TypeName; readonly constructors?: readonly Value[] } {
    const path = pathOf(name.text);
    const last = path[path.length - 1] ?? '';
    const inside = path.length > 1 ? this.structure(name, path.slice(0, -1)).env : undefined;
    const found = (inside ?? this).get('type', last);
    if (found) return found;
    const inGap = (inside ?? this.includedGap())?.typeName([last]);
    return { name: inGap ?? this.elaboration.gap(this.unbound('type', name, inside)).type(path) };
  }

  /** The value of that name, or why it is not known. */
  value(name: Identifier): Value | Cause {
    if (!name.text.includes('.')) return this.shortValue(name.text) ?? this.unbound('value', name);
    const path = pathOf(name.text);
    const { env } = this.structure(name, path.slice(0, -1));
    return (
      env.get('value', path.at(-1) ?? '') ?? env.gaps[0]?.cause ?? this.unbound('value', name, env)
    );
  }

  shortValue(name: string, key = keyFor('value', name)): Value | undefined {
    const own = this.env.slot(key)?.value as Value | undefined;
    if (own || !key) return own;
    const outer = this.parent?.shortValue(name, key);
    const { gap } = this.env;
    return outer && gap ? doubted(outer, gap.cause) : outer;
  }
}
