/** In a site of several packages, a name means what it means to the package whose page has it. */
import type { PackageOf } from '../model/document';
import { placeKey, type Unit } from './unit';

/** The units, with only the definitions that a package can name. Pages of no package can name all. */
export function unitsSeenFrom(units: readonly Unit[], from: PackageOf | undefined): Unit[] {
  const order = [from?.name, ...(from?.needs ?? [])];
  const rank = ({ package: of }: Unit): number => {
    if (!of) return 0;
    if (!from) return of.isDependency ? 2 : 1;
    return order.indexOf(of.name);
  };
  const taken = new Set<string>();
  const seen = new Map<Unit, Unit['definitions']>();
  for (const unit of units.filter((each) => rank(each) >= 0).sort((a, b) => rank(a) - rank(b))) {
    const free = unit.definitions.filter(({ kind, name }) => !taken.has(placeKey(kind, name)));
    for (const { kind, name } of free) taken.add(placeKey(kind, name));
    seen.set(unit, free);
  }
  return units.map((unit) => ({ ...unit, definitions: seen.get(unit) ?? [] }));
}
