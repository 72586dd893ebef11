/** The difference between two releases, for people and for programs. */
import { firstFew } from '../base/english';
import { startOf } from '../diagnostics/diagnostic';
import { harmless } from '../diagnostics/display';
import { moduleKey } from '../model/definition';
import { TOP_LEVEL } from '../model/module';
import { type Change, nameOf, type Variant } from './change';
import type { ReleaseDifference } from './release';

const STEPS = {
  major: 'some changes can break a client',
  minor: 'no change is breaking',
  patch: 'the interface is the same',
};

/** The substructure, the argument or the datatype that a member's own words do not show. */
function whereabouts({ member }: Change, code = (text: string): string => text): string {
  if (!member) return '';
  const owners = [
    ...(member.datatype ? [`datatype ${code(member.within + member.datatype)}`] : []),
    ...(member.within && !member.datatype ? [code(member.within.slice(0, -1))] : []),
    ...(member.inArgument ? ['the argument'] : []),
  ];
  return owners.length > 0 ? `(in ${owners.join(' of ')})` : '';
}

function reasonOf({ reason, breaking, change }: Change): string[] {
  return reason && (breaking || change === 'changed') ? [reason] : [];
}

function linesOf(change: Change): string[] {
  const { old, new: now, breaking } = change;
  const label = `  ${change.change.padEnd(8)} ${(breaking ? 'breaking' : '').padEnd(9)} `;
  const margin = ' '.repeat(label.length);
  return [
    `${label}${(now ?? old)?.specification}  ${whereabouts(change)}`.trimEnd(),
    ...(old && now ? [`${margin.slice(4)}was ${old.specification}`] : []),
    ...reasonOf(change).map((reason) => margin + reason),
  ];
}

/** What the verdict does not cover. */
function caveats(
  { notCompared, untyped }: ReleaseDifference,
  code = (text: string): string => text,
): string[] {
  const line = (words: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${words}: ${firstFew(names.map(code))}`] : [];
  const modules = notCompared.map(({ name }) => name);
  return [
    ...line('Not compared, since one side is only a part', modules),
    ...line('Types not compared, since one side does not know them', untyped.map(nameOf)),
  ];
}

export function printRelease(difference: ReleaseDifference): string {
  const { step, changes } = difference;
  const lines: string[] = [];
  let heading: string | undefined;
  for (const change of changes) {
    const { module } = change;
    const isInModule = change.member || change.change === 'changed';
    const own =
      module.name === TOP_LEVEL ? 'top level' : isInModule ? moduleKey(module) : `${module.kind}s`;
    if (own !== heading) lines.push(...(heading ? [''] : []), (heading = own));
    lines.push(...linesOf(change));
  }
  if (lines.length > 0) lines.push('');
  lines.push(...caveats(difference));
  const count = (kind: Change['change']): string =>
    `${changes.filter(({ change }) => change === kind).length} ${kind}`;
  const breaking = changes.filter((change) => change.breaking).length;
  lines.push(`${count('added')}, ${count('removed')}, ${count('changed')}; ${breaking} breaking`);
  lines.push(`Next version: ${step} (${STEPS[step]})`);
  return `${lines.map(harmless).join('\n')}\n`;
}

/** SML's symbolic names may have backquotes in them. */
function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, space] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return fence + space + text + space + fence;
}

function bulletOf(change: Change): string {
  const { old, new: now, module, member } = change;
  const verb = { added: 'Added', removed: 'Removed', changed: 'Changed' }[change.change];
  const owner = module.name === TOP_LEVEL ? 'Top level' : codeSpan(moduleKey(module));
  const words = [
    member ? `- ${owner}: ${change.change}` : `- ${verb}`,
    ...(old && now ? [codeSpan(old.specification), 'to'] : []),
    codeSpan((now ?? old)?.specification ?? ''),
    whereabouts(change, codeSpan),
  ];
  return `${[words.join(' ').trimEnd(), ...reasonOf(change)].join('; ')}.`;
}

/** Release notes. Their headings are of the third level, to stand under a version's. */
export function printReleaseMarkdown(difference: ReleaseDifference): string {
  const { step, changes } = difference;
  const section = (title: string, belongs: (change: Change) => boolean): string[] => {
    const bullets = changes.filter(belongs).map(bulletOf);
    return bullets.length > 0 ? ['', `### ${title}`, '', ...bullets] : [];
  };
  const lines = [
    `This is a **${step}** release: ${STEPS[step]}.`,
    ...section('Breaking changes', ({ breaking }) => breaking),
    ...section('Additions', ({ breaking, change }) => !breaking && change === 'added'),
    ...section('Other changes', ({ breaking, change }) => !breaking && change !== 'added'),
    ...caveats(difference, codeSpan).flatMap((line) => ['', `${line}.`]),
  ];
  return `${lines.map(harmless).join('\n')}\n`;
}

function versionData(version: Variant | undefined): object | undefined {
  return version && { specification: version.specification, ...startOf(version.place) };
}

function subjectData({ module, member }: Pick<Change, 'module' | 'member'>): object {
  return {
    kind: member?.kind ?? module.kind,
    name: member ? member.within + member.name : module.name,
    module: member && module.name !== TOP_LEVEL ? module : undefined,
    inArgument: member?.inArgument || undefined,
  };
}

export function printReleaseJson({ step, notCompared, ...found }: ReleaseDifference): string {
  const changes = found.changes.map((each) => ({
    change: each.change,
    breaking: each.breaking,
    ...subjectData(each),
    reason: each.reason,
    old: versionData(each.old),
    new: versionData(each.new),
  }));
  const untyped = found.untyped.map(subjectData);
  return `${JSON.stringify({ version: 1, step, changes, notCompared, untyped }, undefined, 2)}\n`;
}
