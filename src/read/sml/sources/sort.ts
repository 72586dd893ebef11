/** A stable topological sort that breaks each cycle at its weakest edges. */

export interface Vertex<T> {
  readonly item: T;
  /** Its place in the given order. */
  readonly at: number;
  /** What should come before it. */
  readonly edges: { readonly to: Vertex<T>; readonly strength: number }[];
}

interface Visit<T> {
  readonly node: Vertex<T>;
  readonly index: number;
  low: number;
  nextEdge: number;
  isPlaced: boolean;
}

/**
 * Tarjan's strongly connected components, by the edges stronger than `floor`, with no recursion.
 * Each comes after those that it needs, and so does each node within it but for edges back.
 */
function components<T>(nodes: readonly Vertex<T>[], floor: number): Vertex<T>[][] {
  const members = new Set(nodes);
  const visits = new Map<Vertex<T>, Visit<T>>();
  const found: Vertex<T>[][] = [];
  const path: Visit<T>[] = [];
  const finished: Visit<T>[] = [];
  const enter = (node: Vertex<T>): void => {
    const visit = { node, index: visits.size, low: visits.size, nextEdge: 0, isPlaced: false };
    visits.set(node, visit);
    path.push(visit);
  };
  const leave = (visit: Visit<T>): void => {
    finished.push(visit);
    const parent = path.at(-1);
    if (parent) parent.low = Math.min(parent.low, visit.low);
    if (visit.low < visit.index) return;
    const component = finished.splice(
      finished.findLastIndex(({ index }) => index < visit.index) + 1,
    );
    for (const each of component) each.isPlaced = true;
    found.push(component.map(({ node }) => node));
  };
  for (const start of nodes) {
    if (!visits.has(start)) enter(start);
    for (let visit; (visit = path.at(-1));) {
      const edge = visit.node.edges[visit.nextEdge++];
      if (!edge) {
        path.pop();
        leave(visit);
      } else if (edge.strength > floor && members.has(edge.to)) {
        const other = visits.get(edge.to);
        if (!other) enter(edge.to);
        else if (!other.isPlaced) visit.low = Math.min(visit.low, other.index);
      }
    }
  }
  return found;
}

/** Strengths are small whole numbers, from 1: there is a pass for each. */
export function sorted<T>(nodes: readonly Vertex<T>[], floor = 0): T[] {
  return components(nodes, floor).flatMap((component) =>
    component.length > 1 ? sorted(component, floor + 1) : component.map(({ item }) => item),
  );
}
