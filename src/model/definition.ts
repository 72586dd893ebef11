/** The modules that a manual, a `manual.json` or some SML sources declare, in one form. */
import type { Place } from '../diagnostics/diagnostic';
import type { Description, Fixity, Status } from './module';
import type { Type } from '../syntax/sml/type';

/** A signature expression: a name or a body, and its `where` clauses. */
export interface Ascription {
  readonly signature?: string;
  readonly members?: readonly Member[];
  readonly where: readonly Where[];
  /** The types that have no equation, and admit equality though the signature does not say so. */
  readonly equalities?: readonly string[];
  /** The code gives no signature, so it may have members beyond these. */
  readonly partial?: boolean;
}

export type Where = { readonly name: string; readonly place: Place } & (
  | {
      readonly kind: 'type';
      readonly parameters: readonly string[];
      readonly type: Type;
      readonly inferred?: boolean;
    }
  | { readonly kind: 'structure'; readonly original: string }
);

/** What a manual says of a name, and where. */
interface Documentation {
  readonly description: Description;
  readonly page: string;
  readonly anchor: string;
}

export interface Named {
  readonly name: string;
  readonly place: Place;
  /** No comparison needs it, so it is not read back from a `manual.json`. */
  readonly documentation?: Documentation;
}

type Constructor = Named & { readonly type?: Type };

export type Member =
  | (Named & { readonly kind: 'value'; readonly type?: Type; readonly raises: readonly string[] })
  | (Named & { readonly kind: 'exception'; readonly type?: Type })
  | (Named & {
      readonly kind: 'type' | 'eqtype';
      readonly parameters: readonly string[];
      readonly type?: Type;
    })
  | (Named & {
      readonly kind: 'datatype';
      readonly parameters: readonly string[];
      readonly constructors: readonly Constructor[];
      /** It follows `and`. */
      readonly joined?: boolean;
    })
  | (Named & Pick<Fixity, 'kind' | 'keyword' | 'precedence'>)
  | (Named & { readonly kind: 'replication'; readonly original: string })
  | (Named & Ascription & { readonly kind: 'structure' })
  | (Ascription & { readonly kind: 'include'; readonly place: Place })
  | {
      readonly kind: 'sharing';
      readonly of: 'types' | 'structures';
      readonly names: readonly string[];
      readonly place: Place;
    };

/** A body that defines a signature is a module of its own, and is named where it stood. */
export interface ApiModule extends Named, Ascription {
  readonly kind: 'signature' | 'structure' | 'functor';
  readonly status?: Status;
  readonly opaque?: boolean;
  /** A functor's. With no name, its members are the arguments. */
  readonly parameter?: Ascription & { readonly name?: string };
}

export function moduleKey({ kind, name }: Pick<ApiModule, 'kind' | 'name'>): string {
  return `${kind} ${name}`;
}

/** Of two modules with one name, the first counts. */
export function modulesByKey(modules: readonly ApiModule[]): Map<string, ApiModule> {
  const found = new Map<string, ApiModule>();
  for (const module of modules) {
    if (!found.has(moduleKey(module))) found.set(moduleKey(module), module);
  }
  return found;
}
