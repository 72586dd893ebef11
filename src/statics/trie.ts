/**
 * Persistent maps from numbers: Okasaki and Gill's big-endian Patricia trees. Environments are made
 * of them so that the cost of `include`, `open` and `local` is that of what is new. A union skips
 * the parts that both sides share, and `mapTrie` does nothing until a value is looked up.
 */
import { Lazy } from './lazy';

/** Leaves and branches have one shape, for V8. */
interface Node<V> {
  /** A leaf's key, or the bits above `bit` that all the keys of a branch have. */
  readonly prefix: number;
  /** 0 in a leaf. */
  readonly bit: number;
  readonly value: Lazy<V> | undefined;
  readonly low: Node<V> | undefined;
  readonly high: Node<V> | undefined;
  /** The branch that has its halves, if `mapTrie` has put off making them. */
  readonly later: Lazy<Node<V>> | undefined;
}

type Branch<V> = Node<V> & { readonly low: Node<V>; readonly high: Node<V> };
export type Trie<V> = Node<V> | undefined;

export function leaf<V>(key: number, value: Lazy<V>): Node<V> {
  return { prefix: key, bit: 0, value, low: undefined, high: undefined, later: undefined };
}

function branch<V>(
  prefix: number,
  bit: number,
  low: Trie<V>,
  high: Trie<V>,
  later?: Lazy<Node<V>>,
): Node<V> {
  return { prefix, bit, value: undefined, low, high, later };
}

function halvesOf<V>(node: Node<V>): Branch<V> {
  return (node.later ? node.later.value : node) as Branch<V>;
}

function covers<V>({ prefix, bit }: Node<V>, key: number): boolean {
  return bit > 0 && (key & -(bit << 1)) === prefix;
}

export function lookUp<V>(trie: Trie<V>, key: number): Lazy<V> | undefined {
  let node = trie;
  while (node && covers(node, key))
    node = key & node.bit ? halvesOf(node).high : halvesOf(node).low;
  return node?.prefix === key ? node.value : undefined;
}

function withHalves<V>(node: Node<V>, low: Node<V>, high: Node<V>): Node<V> {
  const old = halvesOf(node);
  return low === old.low && high === old.high ? node : branch(node.prefix, node.bit, low, high);
}

function merge<V>(old: Node<V>, now: Node<V>): Node<V> {
  if (old === now) return now;
  if (old.bit === now.bit && old.prefix === now.prefix) {
    if (old.bit === 0) return now;
    const before = halvesOf(old);
    const low = merge(before.low, halvesOf(now).low);
    const high = merge(before.high, halvesOf(now).high);
    return withHalves(low === before.low && high === before.high ? old : now, low, high);
  }
  const outer = old.bit > now.bit ? old : now;
  const inner = outer === old ? now : old;
  if (outer.bit > inner.bit && covers(outer, inner.prefix)) {
    const { low, high } = halvesOf(outer);
    const isHigh = inner.prefix & outer.bit;
    const half = isHigh ? high : low;
    const merged = outer === old ? merge(half, now) : merge(old, half);
    return isHigh ? withHalves(outer, low, merged) : withHalves(outer, merged, high);
  }
  const bit = 1 << (31 - Math.clz32(old.prefix ^ now.prefix));
  const prefix = old.prefix & -(bit << 1);
  return old.prefix & bit ? branch(prefix, bit, now, old) : branch(prefix, bit, old, now);
}

/** Where both have a key, `now` wins. */
export function union<V>(old: Trie<V>, now: Trie<V>): Trie<V> {
  return old && now ? merge(old, now) : (old ?? now);
}

export function mapTrie<V>(trie: Trie<V>, change: (value: V) => V): Trie<V> {
  const halves = (node: Node<V>): Node<V> => {
    const { prefix, bit, low, high } = node as Branch<V>;
    return branch(prefix, bit, map(low), map(high));
  };
  const map = (node: Node<V>): Node<V> =>
    node.value
      ? leaf(node.prefix, node.value.map(change))
      : branch(
          node.prefix,
          node.bit,
          undefined,
          undefined,
          (node.later ?? Lazy.of(node)).map(halves),
        );
  return trie && map(trie);
}
