/**
 * Persistent maps from numbers: Okasaki and Gill's big-endian Patricia trees. Environments are made
 * of them so that the cost of `include`, `open` and `local` is that of what is new. A union skips
 * the parts that both sides share, and `mapTrie` does nothing until a value is looked up.
 */
import { Lazy } from './lazy';

interface Leaf<V> {
  readonly prefix: number;
  readonly bit: 0;
  readonly value: Lazy<V>;
}

interface Branch<V> {
  /** The bits above `bit`, which all its keys have. */
  readonly prefix: number;
  readonly bit: number;
  readonly halves: Lazy<Halves<V>>;
}

interface Halves<V> {
  readonly low: Node<V>;
  readonly high: Node<V>;
}

type Node<V> = Leaf<V> | Branch<V>;
export type Trie<V> = Node<V> | undefined;

export function leaf<V>(key: number, value: Lazy<V>): Trie<V> {
  return { prefix: key, bit: 0, value };
}

function prefixAbove(key: number, bit: number): number {
  return key & -(bit << 1);
}

function covers<V>(node: Node<V>, key: number): node is Branch<V> {
  return node.bit > 0 && prefixAbove(key, node.bit) === node.prefix;
}

export function lookUp<V>(trie: Trie<V>, key: number): Lazy<V> | undefined {
  let node = trie;
  while (node && covers(node, key)) {
    const { low, high }: Halves<V> = node.halves.value;
    node = key & node.bit ? high : low;
  }
  return node && 'value' in node && node.prefix === key ? node.value : undefined;
}

function withHalves<V>(branch: Branch<V>, low: Node<V>, high: Node<V>): Node<V> {
  const old = branch.halves.value;
  if (low === old.low && high === old.high) return branch;
  return { prefix: branch.prefix, bit: branch.bit, halves: Lazy.of({ low, high }) };
}

function merge<V>(old: Node<V>, now: Node<V>): Node<V> {
  if (old === now) return now;
  if (old.bit === now.bit && old.prefix === now.prefix) {
    if (!('halves' in old && 'halves' in now)) return now;
    const before = old.halves.value;
    const low = merge(before.low, now.halves.value.low);
    const high = merge(before.high, now.halves.value.high);
    return withHalves(low === before.low && high === before.high ? old : now, low, high);
  }
  const outer = old.bit > now.bit ? old : now;
  const inner = outer === old ? now : old;
  if (outer.bit > inner.bit && covers(outer, inner.prefix)) {
    const { low, high } = outer.halves.value;
    const into = (half: Node<V>): Node<V> => (outer === old ? merge(half, now) : merge(old, half));
    return inner.prefix & outer.bit
      ? withHalves(outer, low, into(high))
      : withHalves(outer, into(low), high);
  }
  const bit = 1 << (31 - Math.clz32(old.prefix ^ now.prefix));
  const halves = old.prefix & bit ? { low: now, high: old } : { low: old, high: now };
  return { prefix: prefixAbove(old.prefix, bit), bit, halves: Lazy.of(halves) };
}

/** Where both have a key, `now` wins. */
export function union<V>(old: Trie<V>, now: Trie<V>): Trie<V> {
  return old && now ? merge(old, now) : (old ?? now);
}

export function mapTrie<V>(trie: Trie<V>, change: (value: V) => V): Trie<V> {
  const halves = ({ low, high }: Halves<V>): Halves<V> => ({ low: map(low), high: map(high) });
  const map = (node: Node<V>): Node<V> =>
    'value' in node
      ? { prefix: node.prefix, bit: 0, value: node.value.map(change) }
      : { prefix: node.prefix, bit: node.bit, halves: node.halves.map(halves) };
  return trie && map(trie);
}
