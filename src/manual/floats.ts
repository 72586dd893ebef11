/** The numbers of tables, figures and listings, which count through the manual as it is read. */
import { inclusionsIn, type Outline, type OutlinePage } from './outline';
import type { Label, Unit } from './unit';

export function floatNumbers(
  outline: Outline,
  units: ReadonlyMap<string, Unit>,
): Map<Label, number> {
  const numbers = new Map<Label, number>();
  const counts = new Map<Label['kind'], number>();
  const visit = (page: OutlinePage): void => {
    const { labels = [], items = [] } = units.get(page.path) ?? {};
    const inclusions = inclusionsIn(items);
    const unread = new Set(page.children);
    let passed = 0;
    const readUpTo = (end: number): void => {
      for (; passed < Math.min(end, inclusions.length); passed++) {
        const found = outline.included(page.path, inclusions[passed] ?? '');
        if (found.kind === 'page' && unread.delete(found.page)) visit(found.page);
      }
    };
    for (const label of labels) {
      readUpTo(label.after ?? 0);
      const number = (counts.get(label.kind) ?? 0) + 1;
      counts.set(label.kind, number);
      numbers.set(label, number);
    }
    readUpTo(Infinity);
  };
  outline.tops.forEach(visit);
  return numbers;
}
