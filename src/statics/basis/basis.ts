/** The Standard ML Basis Library, which is in scope everywhere. */
import type { Source } from '../../diagnostics/source';
import type { ModuleDec, SpecOf } from '../../syntax/sml/syntax';
import { Env, type Namespace, type Value } from '../env';
import { Lazy } from '../lazy';
import { BASIS, CLASSES, PRIMITIVES } from '../primitives';
import { Elaboration, Scope } from '../scope';
import { fixities } from '../signatures';
import { elaborateType } from '../type-declarations';
import {
  arrow,
  constructed,
  GENERIC,
  type Origin,
  type Site,
  type Type,
  type TypeName,
  variable,
} from '../types';
import { elaborateUnordered, type UnorderedModule } from '../unordered';
import { ALIASES, MODULES, TOP_LEVEL, TREES } from './pages.baked';

const { int, word, real, string, char } = CLASSES;

/** The classes over which each overloaded name ranges (the Definition, appendix E). */
const OVERLOADED = new Map(
  Object.entries({
    '+ - *': int | word | real,
    'div mod': int | word,
    '/': real,
    '~': int | word | real,
    abs: int | real,
    '< > <= >=': int | word | real | string | char,
  }).flatMap(([names, classes]) => names.split(' ').map((name) => [name, classes] as const)),
);

/** The sizes that some compiler has. MLton has a bare `IntN` and `WordN` for each up to 32. */
function sizesOf(family: string): number[] {
  if (family.includes('Real')) return [32, 64];
  if (/^(?:Int|Word)\{N\}$/.test(family))
    return [...Array.from({ length: 32 }, (_, at) => at + 1), 63, 64];
  return [8, 16, 32, 64];
}

const pages = new Map<Source, { readonly page: string; readonly family?: string }>();

/** For a name of the Basis Library: its page in the published manual, and any family, as `Int{N}`. */
export function basisPageOf({
  source,
}: Site): { readonly page: string; readonly family?: string } | undefined {
  return pages.get(source);
}

function sourceOn(page: string, family?: string): Source {
  const source = { name: `${page}.sml`, text: '' };
  pages.set(source, { page, family });
  return source;
}

function modules(): UnorderedModule[] {
  const all = MODULES.map(([kind, name, page, start, end]) => ({
    kind,
    name,
    page,
    json: () => TREES.toString('utf8', start, end),
    source: sourceOn(page),
  }));
  const members = all
    .filter(({ name }) => name.includes('{N}'))
    .flatMap(({ kind, name, page, json }) => {
      const source = sourceOn(page, name);
      return sizesOf(name).map((size) => ({
        kind,
        name: name.replace('{N}', String(size)),
        source,
        dec: () => JSON.parse(json().replaceAll('{N}', String(size))) as ModuleDec,
      }));
    });
  return [
    ...all.map(({ json, ...module }) => ({
      ...module,
      dec: () => JSON.parse(json()) as ModuleDec,
    })),
    ...members,
  ];
}

function overload(type: Type, classes: number | undefined): Type {
  if (classes === undefined) return type;
  const member = variable(GENERIC);
  member.overloads = classes;
  const replace = (part: Type): Type =>
    part.kind === 'function'
      ? arrow(replace(part.from), replace(part.to))
      : part.kind === 'record'
        ? {
            kind: 'record',
            fields: part.fields.map(({ label, type }) => ({ label, type: replace(type) })),
          }
        : part.kind === 'constructed' && part.name !== PRIMITIVES.bool
          ? member
          : part;
  return replace(type);
}

function withRef(env: Env, site: Site): Env {
  const name = { text: 'ref', start: 0, end: 0 };
  const origin: Origin = { site, within: [], name, node: { name, start: 0, end: 0 } };
  const content = variable(GENERIC, "'a");
  const type = Lazy.of(arrow(content, constructed(PRIMITIVES.ref, [content])));
  const ref: Value = { kind: 'constructor', origin, datatype: origin, type };
  return env
    .with('type', 'ref', { kind: 'type', origin, name: PRIMITIVES.ref, constructors: [ref] })
    .with('value', 'ref', ref);
}

/** Every compiler makes these admit equality, though their signature does not say so. */
const EQUALITY_VECTORS = /^(?:Word|Int|Bool|LargeInt|LargeWord)\d*Vector\.vector$/;

function adopt(name: TypeName): TypeName {
  const path = name.path.join('.');
  if (EQUALITY_VECTORS.test(path)) name.equality = 'with-arguments';
  return Object.values(PRIMITIVES).find((each) => each.path.join('.') === path) ?? name;
}

function load(): Env {
  const site = { source: sourceOn('top-level-chapter') };
  const scope = Lazy.later(() => new Scope(new Elaboration({ hasty: true }), site, env));
  const own = elaborateUnordered(modules(), { binder: BASIS, path: [], adopt }, () => scope.value);
  let env: Env = withRef(own, site);
  for (const [namespace, name, structure] of ALIASES)
    env = env.withLazy(namespace, name, () => own.descend([structure]) ?? Env.EMPTY);
  for (const node of JSON.parse(TOP_LEVEL) as SpecOf<'value' | 'fixity'>[]) {
    if (node.kind === 'fixity') env = env.plus(fixities(node, site));
    else if (node.type) {
      const { name, type: written } = node;
      const type = Lazy.later(() =>
        overload(elaborateType(written, scope.value), OVERLOADED.get(name.text)),
      );
      env = env.with('value', name.text, {
        kind: 'value',
        origin: { site, within: [], name, node },
        type,
      });
    }
  }
  return env;
}

const BASIS_ENV = Lazy.later(load);

export function basis(): Env {
  return BASIS_ENV.value;
}

export function isBasisName(namespace: Namespace, name: string): boolean {
  return basis().has(namespace, name);
}

const HOMES = new Map(ALIASES.map(([namespace, name, home]) => [`${namespace} ${name}`, home]));

/** The structure behind a name of the top level: `List` for the value `rev`. */
export function basisHomeOf(namespace: Namespace, name: string): string | undefined {
  return HOMES.get(`${namespace} ${name}`);
}
