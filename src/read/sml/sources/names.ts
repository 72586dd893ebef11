/** Names at the top level of a program, by which one file depends on another. */
import type { Export } from '../../../syntax/groups/plan';

export type TopNamespace = Export['namespace'] | 'type' | 'value' | 'fixity';

export interface TopName {
  readonly namespace: TopNamespace;
  readonly name: string;
}

export type IsBasisName = (namespace: TopNamespace, name: string) => boolean;

export function keyOf({ namespace, name }: TopName): string {
  return `${namespace} ${name}`;
}

export function namesModule(namespace: string): namespace is Export['namespace'] {
  return namespace === 'signature' || namespace === 'structure' || namespace === 'functor';
}

/** Stands for whatever an `open` or an `include` binds. */
export const OPENED: TopName = { namespace: 'value', name: 'open' };
