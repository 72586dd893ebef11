/** The differences between two sets of modules, which `mldoc diff` and `mldoc check` both report. */
import type { Report } from '../diagnostics/diagnostic';
import { type ApiModule, moduleKey, modulesByKey } from '../model/definition';
import type { Change, Version } from './change';
import { rootOf } from './flatten';
import { type Item, itemKey } from './item';
import { compareMembers, type Finding, type Pair } from './members';
import { tooLargeToCompare } from './messages';
import { Side } from './side';
import { showModule } from './specification';

function moduleVersion(module: ApiModule): Version {
  return { specification: showModule(module), place: module.place };
}

/** An opaque ascription hides what the types that a signature leaves abstract really are. */
function ascriptionChange({ modules, flats }: Pair): Change[] {
  const { old, new: now } = modules;
  const isAbstract = (item: Item): boolean =>
    item.kind === 'include' ||
    (item.kind === 'type' && item.form !== 'datatype' && !item.definition);
  const hides = [...flats.new.items.values()].some(
    (item) => item.prefix.startsWith(rootOf(now)) && isAbstract(item),
  );
  if (!old.opaque === !now.opaque || !hides) return [];
  return [
    {
      change: 'changed',
      module: { kind: now.kind, name: now.name },
      breaking: now.opaque === true,
      reason: `its signature is ${now.opaque ? 'opaque' : 'transparent'}`,
      old: moduleVersion(old),
      new: moduleVersion(now),
    },
  ];
}

/** Leaves out what is reported for a signature from the modules that use it. */
function withoutEchoes(findings: readonly Finding[], breakingUses: boolean): Change[] {
  const reported = new Map(
    findings.flatMap(({ change, items }) => items.map((item) => [itemKey(item), change] as const)),
  );
  const isEcho = ({ change, items }: Finding): boolean =>
    items.every((item) =>
      item.uses.some(({ signature, prefix }) => {
        const root = rootOf({ kind: 'signature', name: signature });
        const original = reported.get(itemKey(item, root + item.prefix.slice(prefix.length)));
        if (!original || original === change) return false;
        const same =
          original.old?.specification === change.old?.specification &&
          original.new?.specification === change.new?.specification;
        return same && !(breakingUses && change.breaking && !original.breaking);
      }),
    );
  return findings
    .filter((finding) => finding.items.length === 0 || !isEcho(finding))
    .map(({ change }) => change);
}

/**
 * The changes come by module, in the order of their kinds and names. A change to a signature is
 * given once. With `breakingUses` it is given again for each use that makes it break clients.
 */
export function compare(
  old: readonly ApiModule[],
  now: readonly ApiModule[],
  report: Report,
  { breakingUses }: { breakingUses: boolean },
): Change[] {
  const sides = { old: new Side(old, modulesByKey(now)), new: new Side(now, modulesByKey(old)) };
  const rank = (module: ApiModule): string =>
    `${['signature', 'structure', 'functor'].indexOf(module.kind)} ${module.name}`;
  const all = [...modulesByKey([...now, ...old]).values()].sort((one, other) =>
    rank(one) < rank(other) ? -1 : 1,
  );
  let tooLarge: ApiModule | undefined;
  const findings = all.flatMap((module): Finding[] => {
    const key = moduleKey(module);
    const [before, after] = [sides.old.modules.get(key), sides.new.modules.get(key)];
    if (!before || !after) {
      // A substructure on a page of its own is compared as a part of its parent.
      const parent = `structure ${module.name.replace(/\..*/, '')}`;
      if (module.name.includes('.') && (before ? sides.new : sides.old).modules.has(parent))
        return [];
      const change: Change = {
        change: before ? 'removed' : 'added',
        module: { kind: module.kind, name: module.name },
        breaking: !after,
        [before ? 'old' : 'new']: moduleVersion(module),
      };
      return [{ change, items: [] }];
    }
    const [oldFlat, newFlat] = [sides.old.flat(before), sides.new.flat(after)];
    if (!oldFlat || !newFlat) {
      tooLarge ??= oldFlat ? after : before;
      return [];
    }
    const pair = { modules: { old: before, new: after }, flats: { old: oldFlat, new: newFlat } };
    const own = ascriptionChange(pair).map((change) => ({ change, items: [] }));
    return [...own, ...compareMembers(sides, pair)];
  });
  if (tooLarge) report(tooLargeToCompare(tooLarge));
  return withoutEchoes(findings, breakingUses);
}
