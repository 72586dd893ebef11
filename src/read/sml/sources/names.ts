/** Names at the top level of a program, by which one file depends on another. */
import type { Export } from '../../../syntax/groups/plan';

export type Namespace = Export['namespace'] | 'type' | 'value' | 'fixity';

export interface Name {
  readonly namespace: Namespace;
  readonly name: string;
}

export type IsBasisName = (namespace: Namespace, name: string) => boolean;

export function keyOf({ namespace, name }: Name): string {
  return `${namespace} ${name}`;
}

export function namesModule(namespace: string): namespace is Export['namespace'] {
  return namespace === 'signature' || namespace === 'structure' || namespace === 'functor';
}

/** Stands for whatever an `open` or an `include` binds. */
export const OPENED: Name = { namespace: 'value', name: 'open' };
