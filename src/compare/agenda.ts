/**
 * Which members of two versions of a module need comparing. Those of a signature that both name do
 * not, since that signature is compared itself, unless a `where` defines them.
 */
import { MAX_NESTING } from '../diagnostics/limits';
import { aliasChain, TooComplex } from '../statics/abbreviations';
import type { Env, Key } from '../statics/env';
import { type Clause, outlinesApart } from '../statics/outline';
import { pathOf } from '../statics/scope';
import { typesIn } from '../statics/walk';
import type { Where } from '../syntax/sml/syntax';
import { both, type Both, type Region, type Side, SIDES } from './comparand';

export interface Wanted extends Key<'type' | 'value' | 'structure' | 'fixity'> {
  /** On each side, the datatype that has it as a constructor. */
  readonly datatype: { old?: string; new?: string };
  /** It is wanted only because a `where` defines it, or a type inside it. */
  onlyRealised: boolean;
}

/** The paths of the types that `where` clauses define, as a tree. */
interface Realised {
  /** Each with the sides on which its equality shows through a signature. */
  readonly types: Map<string, Side[]>;
  readonly structures: Map<string, Realised>;
}

export function noneRealised(): Realised {
  return { types: new Map(), structures: new Map() };
}

/** Two parts at one path. */
export interface Paired {
  readonly parts: Both<Region>;
  /** The substructures that lead there, from the module or from a functor's argument. */
  readonly within: readonly string[];
  readonly inArgument: boolean;
  readonly realised: Realised;
}

/** A `where` that names an alias, or a shared type, defines the type that it stands for. */
function pathsDefinedBy(where: Where, env: Env): (readonly string[])[] {
  const written = pathOf(where.name.text);
  const inner = where.kind === 'structure' && env.descend(written);
  const paths = inner ? typesIn(inner).map(({ path }) => [...written, ...path]) : [written];
  return paths.map((path) => {
    const name = env.typeName(path);
    const defined = (name ? aliasChain(name) : []).find(
      ({ definedBy }) => typeof definedBy === 'object' && definedBy.where === where,
    );
    return name && defined ? defined.path.slice(name.path.length - path.length) : path;
  });
}

function noteRealised(root: Realised, path: readonly string[], sides: Side[] = []): void {
  let level = root;
  for (const name of path.slice(0, -1)) {
    const inner = level.structures.get(name) ?? noneRealised();
    level.structures.set(name, inner);
    level = inner;
  }
  const name = path.at(-1) ?? '';
  level.types.set(name, [...(level.types.get(name) ?? []), ...sides]);
}

interface Agenda {
  readonly wanted: readonly Wanted[];
  readonly clauses: Both<readonly Clause[]>;
  /** The signatures that both name, whose members are left out. */
  readonly common: ReadonlySet<string>;
}

/** Throws `TooComplex`. */
export function agendaOf({ parts, within, realised }: Paired): Agenda {
  if (within.length > MAX_NESTING) throw new TooComplex();
  const apart = outlinesApart(parts.old, parts.new);
  const clauses = both((side) => apart.clauses[side === 'old' ? 0 : 1]);
  const wanted = new Map<string, Wanted>();
  const want = (namespace: Wanted['namespace'], name: string, onlyRealised = false): Wanted => {
    const key = `${namespace} ${name}`;
    const entry = wanted.get(key) ?? { namespace, name, datatype: {}, onlyRealised };
    entry.onlyRealised &&= onlyRealised;
    wanted.set(key, entry);
    return entry;
  };
  for (const side of SIDES) {
    const { env, equalities = [] } = parts[side];
    for (const name of equalities) noteRealised(realised, pathOf(name), [side]);
    for (const clause of clauses[side]) {
      const { kind } = clause;
      if (kind === 'value' || kind === 'exception') want('value', clause.name.text);
      else if (kind === 'structure') want(kind, clause.name.text);
      else if (kind === 'fixity') for (const { text } of clause.names) want(kind, text);
      else if (kind === 'type' || kind === 'datatype' || kind === 'replication') {
        const { name } = want('type', clause.name.text);
        for (const { origin } of env.get('type', name)?.constructors ?? [])
          want('value', origin.name.text).datatype[side] = name;
      } else if (kind === 'where')
        for (const path of pathsDefinedBy(clause.where, env)) {
          noteRealised(realised, path);
          want(path.length > 1 ? 'structure' : 'type', path[0] ?? '', true);
        }
    }
  }
  for (const name of realised.types.keys()) want('type', name, true);
  for (const name of realised.structures.keys()) want('structure', name, true);
  return { wanted: [...wanted.values()], clauses, common: apart.common };
}
