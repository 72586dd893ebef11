/** The modules that a manual, a `manual.json` or some SML sources declare, in one form. */
import type { Place } from '../diagnostics/diagnostic';
import type { Marks } from './marks';
import type { Description, Fixity, Status } from './module';
import type { Type } from '../syntax/sml/type';

/** A signature expression: a name or a body, and its `where` clauses. With neither, it is unknown. */
export interface Ascription {
  readonly signature?: string;
  /** As `Named` has it. */
  readonly signatureSpelling?: string;
  /** The external document in which to seek `signature`. */
  readonly document?: string;
  readonly members?: readonly Member[];
  /** Beside a `signature`: its members as one module has them, on that module's page. */
  readonly writtenOut?: readonly Member[];
  /** The signature that the body defines, where it has been left in place to keep its scope. */
  readonly defines?: Named;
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
  readonly marks: Marks;
  readonly description: Description;
  readonly page: string;
  readonly anchor: string;
}

export interface Named {
  readonly name: string;
  /** As anchors and info files have it, where that differs: see `Name`. */
  readonly spelling?: string;
  readonly place: Place;
  /** No comparison needs it, so it is not read back from a `manual.json`. */
  readonly documentation?: Documentation;
  /** No page shows it, so nothing has its anchor. */
  readonly hidden?: boolean;
}

/** The place of what comes from an info file. */
export const NOWHERE: Place = { file: '' };

export function named(name: string, spelling = name, place = NOWHERE): Named {
  return name === spelling ? { name, place } : { name, spelling, place };
}

export function spellingOf({ name, spelling }: Pick<Named, 'name' | 'spelling'>): string {
  return spelling ?? name;
}

/** The signature of that name, with no `where`. */
export function ascribing(
  { name, spelling }: Pick<Named, 'name' | 'spelling'>,
  document?: string,
): Ascription {
  return { signature: name, signatureSpelling: spelling, document, where: [] };
}

type Constructor = Named & { readonly type?: Type };

export type Member =
  | (Named & { readonly kind: 'value'; readonly type?: Type; readonly raises: readonly string[] })
  | (Named & { readonly kind: 'exception'; readonly type?: Type })
  | (Named & {
      readonly kind: 'type' | 'eqtype';
      readonly parameters: readonly string[];
      readonly type?: Type;
      /** It is part of the `withtype` of the datatypes before it. */
      readonly joined?: boolean;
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
export interface Definition extends Named, Ascription {
  readonly kind: 'signature' | 'structure' | 'functor';
  readonly status?: Status;
  readonly opaque?: boolean;
  /** A functor's. With no name, its members are the arguments. */
  readonly parameter?: Ascription & { readonly name?: string };
}

export function moduleKey({ kind, name }: Pick<Definition, 'kind' | 'name'>): string {
  return `${kind} ${name}`;
}

/** Of two modules with one name, the first counts. */
export function modulesByKey(modules: readonly Definition[]): Map<string, Definition> {
  const found = new Map<string, Definition>();
  for (const module of modules) {
    if (!found.has(moduleKey(module))) found.set(moduleKey(module), module);
  }
  return found;
}
