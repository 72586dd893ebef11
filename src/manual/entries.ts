/** What the indexes and search list, in reading order. */
import { unspell } from '../model/name';
import { anchorContext, descriptionAnchor, moduleAnchor } from './anchors';
import type { Entry, Topic } from './entry';
import type { Manual } from './manual';
import { type Member, type Named, type Sig, spellingOf, type Unit, type UnitEntry } from './unit';

function memberEntries(members: readonly Member[], context: string, owner: string): UnitEntry[] {
  const entry = (
    kind: 'value' | 'type' | 'constructor' | 'exception' | 'structure',
    named: Named,
  ): UnitEntry => ({
    kind,
    name: named.name,
    owners: [owner],
    anchor: descriptionAnchor(context, kind, spellingOf(named)),
  });
  return members.flatMap((member) => {
    switch (member.kind) {
      case 'include':
        return [];
      case 'structure':
        return [
          entry('structure', member),
          ...sigEntries(
            member.signature,
            `${context}.${spellingOf(member)}`,
            `${owner}.${member.name}`,
          ),
        ];
      case 'datatype':
        return [
          entry('type', member),
          ...member.constructors.map((each) => entry('constructor', each)),
        ];
      case 'eqtype':
        return entry('type', member);
      default:
        return entry(member.kind, member);
    }
  });
}

function sigEntries(sig: Sig, context: string, owner: string): UnitEntry[] {
  return sig.kind === 'body' ? memberEntries(sig.members, context, owner) : [];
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
    if (kind !== 'signature') return [own, ...sigEntries(definition.signature, context, name)];
    const members = memberEntries(definition.members, context, name).map((entry) => ({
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

export function entriesOf(manual: Manual): Entry[] {
  return unitsInOrder(manual).flatMap((unit) =>
    (unit.text?.().entries ?? entriesFromNames(unit)).map((entry): Entry => {
      const { kind, name, anchor, type, summary, text, signature, within = '' } = entry;
      const others = signature === undefined ? [] : manual.implementationsOf(signature);
      const more = others.map(({ definition }) => definition.name + within);
      const owners = more.length > 0 ? [...new Set([...entry.owners, ...more])] : entry.owners;
      return { kind, name, owners, page: unit.path, anchor, type, summary, text };
    }),
  );
}

export function topicsOf(manual: Manual): Topic[] {
  return unitsInOrder(manual).flatMap(
    (unit) => unit.text?.().topics.map((topic) => ({ ...topic, page: unit.path })) ?? [],
  );
}
