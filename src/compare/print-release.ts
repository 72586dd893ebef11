/** The difference between two releases, for people and for programs. */
import { harmless } from '../diagnostics/display';
import type { Place } from '../diagnostics/diagnostic';
import { positionOf } from '../diagnostics/source';
import { moduleKey } from '../model/definition';
import type { Change, Version } from './change';
import type { ReleaseDifference } from './release';

const STEPS = {
  major: 'some changes can break a client',
  minor: 'no change is breaking',
  patch: 'the interface is the same',
};

/** The substructure, the argument or the datatype that a member's own words do not show. */
function whereabouts({ member }: Change): string {
  if (!member) return '';
  const owners = [
    ...(member.datatype ? [`datatype ${member.within}${member.datatype}`] : []),
    ...(member.within && !member.datatype ? [member.within.slice(0, -1)] : []),
    ...(member.inArgument ? ['the argument'] : []),
  ];
  return owners.length > 0 ? `  (in ${owners.join(' of ')})` : '';
}

function linesOf(change: Change): string[] {
  const { old, new: now, reason, breaking } = change;
  const label = `  ${change.change.padEnd(8)} ${(breaking ? 'breaking' : '').padEnd(9)} `;
  const margin = ' '.repeat(label.length);
  const first = `${label}${(now ?? old)?.specification}${whereabouts(change)}`;
  return [
    first,
    ...(old && now ? [`${margin.slice(4)}was ${old.specification}`] : []),
    ...(reason && (breaking || change.change === 'changed') ? [`${margin}${reason}`] : []),
  ];
}

export function printRelease({ step, changes, notCompared }: ReleaseDifference): string {
  const lines: string[] = [];
  let heading: string | undefined;
  for (const change of changes) {
    const own =
      change.member || change.change === 'changed'
        ? moduleKey(change.module)
        : `${change.module.kind}s`;
    if (own !== heading) lines.push(...(heading ? [''] : []), (heading = own));
    lines.push(...linesOf(change));
  }
  if (lines.length > 0) lines.push('');
  if (notCompared.length > 0) {
    const names = notCompared.slice(0, 3).map(({ name }) => name);
    const more = notCompared.length - names.length;
    lines.push(
      `Not compared, since one side is only a part: ${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}`,
    );
  }
  const count = (kind: Change['change']): string =>
    `${changes.filter(({ change }) => change === kind).length} ${kind}`;
  const breaking = changes.filter((change) => change.breaking).length;
  lines.push(`${count('added')}, ${count('removed')}, ${count('changed')}; ${breaking} breaking`);
  lines.push(`Next version: ${step} (${STEPS[step]})`);
  return `${lines.map(harmless).join('\n')}\n`;
}

function locate(place: Place): object {
  return 'source' in place ? positionOf(place) : place;
}

function versionData(version: Version | undefined): object | undefined {
  return version && { specification: version.specification, ...locate(version.place) };
}

export function printReleaseJson({ step, changes, notCompared }: ReleaseDifference): string {
  const data = changes.map(({ change, breaking, module, member, reason, old, new: now }) => ({
    change,
    breaking,
    kind: member?.kind ?? module.kind,
    name: member ? member.within + member.name : module.name,
    module: member && module,
    inArgument: member?.inArgument || undefined,
    reason,
    old: versionData(old),
    new: versionData(now),
  }));
  return `${JSON.stringify({ version: 1, step, changes: data, notCompared }, undefined, 2)}\n`;
}
