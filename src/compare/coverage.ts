/** `mldoc check --coverage`: which members a manual describes. */
import { count } from '../base/english';
import type { Place, Report } from '../diagnostics/diagnostic';
import { describePlace } from '../diagnostics/display';
import type { Definition, Ascription, Named } from '../model/definition';
import { TOP_LEVEL } from '../model/module';
import { authored } from '../model/plain-text';
import type { Block } from '../model/text';
import { undescribed } from './messages';

export interface Coverage {
  readonly members: number;
  readonly described: number;
}

function describes(block: Block): boolean {
  return (
    block.kind !== 'note' ||
    (block.note !== 'question' && block.note !== 'since' && block.body.some(describes))
  );
}

/** A prototype with no text says no more than the type does. */
function isDescribed({ documentation }: Named): boolean {
  const says = documentation?.description.some(
    ({ prototypes, body }) =>
      authored(body).some(describes) || prototypes.some(({ result }) => result),
  );
  return says ?? false;
}

/** What code takes from the Basis Library has no place of its own, and so has its module's. */
function isFromBasis({ name, place }: Named, module: Definition): boolean {
  const isAtModule = describePlace(place) === describePlace(module.place);
  return (
    isAtModule && 'source' in place && place.source.text.slice(place.start, place.end) !== name
  );
}

/** Counts each member where it is written, and not again where a signature or `open` brings it. */
export function measureCoverage(modules: readonly Definition[], report: Report): Coverage {
  const members = new Map<
    string,
    { kind: string; name: string; place: Place; described: boolean }
  >();
  const visit = (ascription: Ascription | undefined, prefix: string, module: Definition): void => {
    for (const member of ascription?.members ?? []) {
      if (member.kind === 'include' || member.kind === 'sharing' || member.kind === 'fixity')
        continue;
      if (member.hidden || isFromBasis(member, module)) continue;
      const { place } = member;
      const kind = member.kind === 'replication' ? 'datatype' : member.kind;
      const name = prefix + member.name;
      const parts = member.kind === 'datatype' ? member.constructors : [];
      const key = `${describePlace(place)} ${member.name}`;
      const entry = members.get(key) ?? { kind, name, place, described: false };
      entry.described ||= isDescribed(member) || (parts.length > 0 && parts.every(isDescribed));
      members.set(key, entry);
      if (member.kind === 'structure') visit(member, `${name}.`, module);
    }
  };
  for (const module of modules) {
    const prefix = module.name === TOP_LEVEL ? '' : `${module.name}.`;
    visit(module.parameter, prefix, module);
    visit(module, prefix, module);
  }
  const bare = [...members.values()].filter(({ described }) => !described);
  for (const { place, kind, name } of bare) report(undescribed(place, kind, name));
  return { members: members.size, described: members.size - bare.length };
}

export function isUnder({ members, described }: Coverage, percent: number): boolean {
  return members > 0 && (100 * described) / members < percent;
}

/** Rounded down, so that only a whole manual shows 100%. */
export function describeCoverage(coverage: Coverage, threshold = 0): string {
  const { members, described } = coverage;
  const share = members === 0 ? 100 : Math.floor((1000 * described) / members) / 10;
  const verdict = isUnder(coverage, threshold) ? `, which is under ${threshold}%` : '';
  return `${described} of ${count(members, 'member')} described (${share}%)${verdict}\n`;
}
