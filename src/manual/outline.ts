/** The manual as a tree, from its files' inclusions. */
import { addTo } from '../base/lists';
import { MAX_NESTING } from '../diagnostics/limits';
import { unspell } from '../model/name';
import { sectionAnchor } from './anchors';
import type { Item, Run, Unit } from './unit';

export interface OutlinePage {
  readonly path: string;
  readonly title: string;
  readonly summary: string;
  /** The page that first includes it. */
  readonly parent?: OutlinePage;
  readonly children: readonly OutlinePage[];
  /** Its place among its parent's children or, with no parent, among the `tops`. */
  readonly position: number;
  /** How many sections of other pages enclose it. */
  readonly depth: number;
  readonly previous?: OutlinePage;
  readonly next?: OutlinePage;
}

/** A line of the contents. A page that has no heading of its own is listed by its title. */
export interface Heading {
  readonly page: string;
  readonly anchor?: string;
  readonly runs: readonly Run[];
  readonly children: readonly Heading[];
}

export type Included =
  | { readonly kind: 'missing' }
  | { readonly kind: 'too-deep' }
  | { readonly kind: 'cycle'; readonly pages: readonly string[] }
  | { readonly kind: 'page'; readonly page: OutlinePage };

interface Draft extends OutlinePage {
  readonly children: Draft[];
  next?: Draft;
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function inclusionsIn(items: readonly Item[]): string[] {
  return items.flatMap((item) =>
    'items' in item ? inclusionsIn(item.items) : item.kind === 'file' ? item.path : [],
  );
}

export class Outline {
  /** In reading order. */
  readonly pages: readonly OutlinePage[];
  /** The pages that nothing includes, the root first. */
  readonly tops: readonly OutlinePage[];
  /** The top page that reaches most others. A heap of unrelated pages has none. */
  readonly root?: OutlinePage;
  readonly title: string;
  readonly contents: readonly Heading[];

  private readonly units = new Map<string, Unit>();
  /** By the name alone, in lower case, and with every accent composed. */
  private readonly byBaseName = new Map<string, Unit[]>();
  private readonly placed = new Map<string, Draft>();
  private readonly faults = new Map<string, Included>();
  private readonly open: string[] = [];
  private last?: Draft;

  constructor(units: readonly Unit[]) {
    for (const unit of units) {
      if (unit.title === undefined) continue;
      this.units.set(unit.path, unit);
      const key = baseName(unit.path).normalize('NFC').toLowerCase();
      addTo(this.byBaseName, key, unit);
    }
    const [root, order] = this.chooseRoot();
    const tops: Draft[] = [];
    const contents: Heading[][] = [];
    for (const unit of order) {
      if (this.placed.has(unit.path)) continue;
      contents.push(this.place(unit, undefined, tops, 0, unit === root));
    }
    this.pages = [...this.placed.values()];
    this.tops = tops;
    this.root = root && this.placed.get(root.path);
    this.title = this.root?.title ?? 'Reference Manual';
    this.contents = contents.flat();
  }

  page(path: string): OutlinePage | undefined {
    return this.placed.get(path);
  }

  /** What comes of `from` including `path`. The page found may be elsewhere than `path` says. */
  included(from: string, path: string): Included {
    const page = this.page(this.find(path)?.path ?? '');
    if (!page) return { kind: 'missing' };
    return this.faults.get(`${from}\n${page.path}`) ?? { kind: 'page', page };
  }

  /** Projects rely on symbolic links that were lost, and on file systems that ignore case. */
  private find(path: string): Unit | undefined {
    const exact = this.units.get(path);
    if (exact) return exact;
    const wanted = path.normalize('NFC').toLowerCase();
    const namesakes = this.byBaseName.get(baseName(wanted)) ?? [];
    if (namesakes.length === 1) return namesakes[0];
    return namesakes.find((unit) => unit.path.normalize('NFC').toLowerCase() === wanted);
  }

  /** The root, and every unit in the order in which to try it as a top page. */
  private chooseRoot(): [Unit | undefined, Unit[]] {
    const units = [...this.units.values()];
    const targets = new Map(
      units.map((unit) => [
        unit,
        inclusionsIn(unit.items).flatMap((path) => this.find(path) ?? []),
      ]),
    );
    const included = new Set([...targets.values()].flat());
    const tops = units.filter((unit) => !included.has(unit));
    const reach = (top: Unit): number => {
      const seen = new Set([top]);
      for (const unit of seen) for (const target of targets.get(unit) ?? []) seen.add(target);
      return seen.size;
    };
    let root = units.length === 1 ? units[0] : tops.find((unit) => unit.path === 'index');
    let most = root ? reach(root) : 1;
    for (const top of tops) {
      const reached = reach(top);
      if (reached > most) [root, most] = [top, reached];
    }
    // Pages that only a cycle includes come last, so that each still gets a place.
    return [root, [...(root ? [root] : []), ...tops, ...units]];
  }

  private place(
    unit: Unit,
    parent: Draft | undefined,
    siblings: Draft[],
    depth: number,
    isRoot = false,
  ): Heading[] {
    const page: Draft = {
      path: unit.path,
      title: unspell(unit.title ?? ''),
      // A build notes which pages look at it.
      get summary() {
        return unit.details?.summary ?? '';
      },
      parent,
      children: [],
      position: siblings.length,
      depth,
      previous: this.last,
    };
    if (this.last) this.last.next = page;
    this.last = page;
    siblings.push(page);
    this.placed.set(page.path, page);

    let count = 0;
    const walk = (items: readonly Item[], level: number): Heading[] =>
      items.flatMap((item): Heading | Heading[] => {
        if (item.kind === 'file') return this.include(page, item.path, level);
        if (!('items' in item)) return [];
        const anchor = sectionAnchor(item.label ?? count);
        count++;
        const children = walk(item.items, level + 1);
        const runs = item.runs ?? [{ text: unspell(item.title) }];
        return item.hidden ? children : { page: page.path, anchor, runs, children };
      });
    this.open.push(page.path);
    const headings = walk(unit.items, depth);
    this.open.pop();
    const needsLine = count === 0 && !(isRoot && headings.length > 0);
    return needsLine
      ? [{ page: page.path, runs: [{ text: page.title }], children: headings }]
      : headings;
  }

  private include(from: Draft, path: string, depth: number): Heading[] {
    const unit = this.find(path);
    if (!unit) return [];
    const key = `${from.path}\n${unit.path}`;
    const start = this.open.indexOf(unit.path);
    if (start >= 0)
      this.faults.set(key, { kind: 'cycle', pages: [...this.open.slice(start), unit.path] });
    else if (this.placed.has(unit.path)) return [];
    else if (Math.max(depth, this.open.length) >= MAX_NESTING)
      this.faults.set(key, { kind: 'too-deep' });
    else return this.place(unit, from, from.children, depth);
    return [];
  }
}
