/** What the indexes and search list, in reading order. */
import { type Ascription, type Named, spellingOf } from '../model/definition';
import { gather } from '../model/gather';
import { unspell } from '../model/name';
import { anchorContext, descriptionAnchor, moduleAnchor } from './anchors';
import type { Entry, Topic } from './entry';
import type { Manual } from './manual';
import type { NameKind } from './target';
import type { Unit, UnitEntry } from './unit';

function memberEntries({ members = [] }: Ascription, context: string, owner: string): UnitEntry[] {
  const entry = (kind: NameKind, named: Named): UnitEntry => ({
    kind,
    name: named.name,
    owners: [owner],
    anchor: descriptionAnchor(context, kind, spellingOf(named)),
  });
  return members.flatMap((member) => {
    switch (member.kind) {
      case 'include':
      case 'sharing':
      case 'fixity':
        return [];
      case 'structure':
        return [
          entry('structure', member),
          ...memberEntries(member, `${context}.${spellingOf(member)}`, `${owner}.${member.name}`),
        ];
      case 'datatype':
        return [
          entry('type', member),
          ...member.constructors.map((each) => entry('constructor', each)),
        ];
      case 'eqtype':
      case 'replication':
        return entry('type', member);
      case 'type':
      case 'value':
      case 'exception':
        return entry(member.kind, member);
    }
  });
}

/** For a unit that the original tools made. */
function entriesFromNames(unit: Unit): UnitEntry[] {
  if (unit.definitions.length === 0) {
    return [{ kind: 'section', name: unspell(unit.title ?? unit.path), owners: [], anchor: '' }];
  }
  return unit.definitions.flatMap((definition) => {
    const { kind, name } = definition;
    const spelling = spellingOf(definition);
    const context = anchorContext(kind, spelling);
    const own: UnitEntry = { kind, name, owners: [], anchor: moduleAnchor(kind, spelling) };
    if (kind !== 'signature') return [own, ...memberEntries(definition, context, name)];
    const members = memberEntries(definition, context, name).map((entry) => ({
      ...entry,
      signature: name,
      within: entry.owners[0]?.slice(name.length),
    }));
    return [own, ...members];
  });
}

function unitsInOrder(manual: Manual): Unit[] {
  const units = new Map(manual.units.map((unit) => [unit.path, unit]));
  return manual.outline.pages.flatMap(({ path }) => units.get(path) ?? []);
}

/** `onEach` sees each with what its unit says of it. */
export function entriesOf(
  manual: Manual,
  onEach?: (entry: Entry, stored: UnitEntry) => void,
): Entry[] {
  return gather(unitsInOrder(manual), (unit) => {
    const view = manual.seenFrom(unit.path);
    return (unit.text?.().entries ?? entriesFromNames(unit)).map((stored) => {
      const { kind, name, anchor, type, summary, text, deprecated, since, isWhole } = stored;
      const { signature, within = '' } = stored;
      const others = signature === undefined ? [] : view.implementationsOf(signature);
      const more = others.map((other) => other.name + within);
      const isKnown = more.every((owner) => stored.owners.includes(owner));
      const owners = isKnown ? stored.owners : [...new Set([...stored.owners, ...more])];
      const page = unit.path;
      const entry = {
        kind,
        name,
        owners,
        page,
        anchor,
        type,
        summary,
        text,
        deprecated,
        since,
        isWhole,
      };
      onEach?.(entry, stored);
      return entry;
    });
  });
}

export function topicsOf(manual: Manual): Topic[] {
  return unitsInOrder(manual).flatMap(
    (unit) => unit.text?.().topics.map((topic) => ({ ...topic, page: unit.path })) ?? [],
  );
}
