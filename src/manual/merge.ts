import { addTo } from '../base/lists';
import type { Place, Report } from '../diagnostics/diagnostic';
import { repeatedLabel, repeatedModule, repeatedSource } from './messages';
import { placeKey, printSharedView, type Unit } from './unit';

/** The name to show for the source of a page. */
type SourceName = (path: string) => string;

/** One definition of a name: the `nth` in its unit. */
interface Occurrence {
  readonly unit: Unit;
  readonly key: string;
  readonly nth: number;
}

class Places {
  private readonly known = new Map<Unit, Map<string, Place[]>>();

  constructor(private readonly sourceName: SourceName) {}

  fileOf(unit: Unit): string {
    return unit.source?.name ?? this.sourceName(unit.path);
  }

  of({ unit, key, nth }: Occurrence): Place {
    let places = this.known.get(unit);
    if (!places) this.known.set(unit, (places = this.read(unit)));
    return places.get(key)?.[nth] ?? { file: this.fileOf(unit) };
  }

  private read(unit: Unit): Map<string, Place[]> {
    const { source } = unit;
    const lineStarts = [
      0,
      ...Array.from(source?.text.matchAll(/\n/g) ?? [], ({ index }) => index + 1),
    ];
    const places = new Map<string, Place[]>();
    for (const [key, line, column] of unit.text?.().places ?? []) {
      const start = (lineStarts[line - 1] ?? 0) + column - 1;
      const place = source
        ? { source, start, end: start + 1 }
        : { file: this.fileOf(unit), line, column };
      addTo(places, key, place);
    }
    return places;
  }
}

function reportRepeats(units: readonly Unit[], places: Places, report: Report): void {
  const firsts = new Map<string, Occurrence>();
  for (const unit of units) {
    const counts = new Map<string, number>();
    const repeat = (key: string): [again: Occurrence, first: Occurrence] | undefined => {
      const occurrence = { unit, key, nth: counts.get(key) ?? 0 };
      counts.set(key, occurrence.nth + 1);
      // Each package has names of its own.
      const within = `${key} ${unit.package?.name ?? ''}`;
      const first = firsts.get(within);
      if (!first) firsts.set(within, occurrence);
      return first && [occurrence, first];
    };
    // A copied file repeats a structure and its signature alike, which is one mistake.
    const byRival = new Map<Unit, { at: [Occurrence, Occurrence]; what: string[] }>();
    for (const { kind, name } of unit.definitions) {
      const at = repeat(placeKey(kind, name));
      const what = `the ${kind} \`${name}\``;
      if (at && !byRival.get(at[1].unit)?.what.push(what))
        byRival.set(at[1].unit, { at, what: [what] });
    }
    for (const [rival, { at, what }] of byRival) {
      const listed = what.length > 4 ? [...what.slice(0, 3), `${what.length - 3} more`] : what;
      report(repeatedModule(places.of(at[0]), places.of(at[1]), places.fileOf(rival), listed));
    }
    const check = (kind: 'label' | 'tag', name: string): void => {
      const at = repeat(placeKey(kind, name));
      if (at) report(repeatedLabel(places.of(at[0]), places.of(at[1]), `the ${kind} \`${name}\``));
    };
    for (const { name } of unit.labels) check('label', name);
    for (const tag of unit.tags) check('tag', tag);
  }
}

/** Puts units in the one order that a master info file has, and reports what they define twice. */
export function mergeUnits(
  units: readonly Unit[],
  report: Report,
  sourceName: SourceName = (path) => `ML-Doc/${path}.mldoc`,
): Unit[] {
  const places = new Places(sourceName);
  const byPath = new Map<string, Unit>();
  for (const unit of units) {
    const earlier = byPath.get(unit.path);
    if (!earlier) byPath.set(unit.path, unit);
    else if (printSharedView([earlier]) !== printSharedView([unit])) {
      report(repeatedSource(places.fileOf(unit)));
    }
  }
  const merged = [...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  reportRepeats(merged, places, report);
  return merged;
}
