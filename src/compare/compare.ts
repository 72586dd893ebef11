/** The differences between two sets of modules, which `mldoc diff` and `mldoc check` both report. */
import { ascending } from '../base/lists';
import type { Report } from '../diagnostics/diagnostic';
import { type Definition, moduleKey, modulesByKey } from '../model/definition';
import { TOP_LEVEL } from '../model/module';
import { withinBudget } from '../statics/abbreviations';
import { structuresIn } from '../statics/walk';
import type { Change, Variant } from './change';
import { demandsOf } from './demands';
import { both, type Both, type ModuleSet, Comparand, type Compared, OTHER } from './comparand';
import { formOf } from './judge';
import type { Findings } from './findings';
import { compareMembers } from './members';
import { tooLargeToCompare } from './messages';
import { showModule } from './specification';

function moduleVersion(module: Definition): Variant {
  return { specification: showModule(module), place: module.place };
}

function leavesTypesOpen({ result }: Compared): boolean {
  return structuresIn(result.env).some(
    ({ env }) =>
      env.gap ??
      env.entries('type').some(([, { name }]) => !name.definition && formOf(name) !== 'datatype'),
  );
}

/** An opaque ascription hides what the types that a signature leaves open really are. */
function ascriptionChange(modules: Both<Compared>): Change[] {
  const { old, new: now } = both((side) => modules[side].definition);
  if (!old.opaque === !now.opaque) return [];
  if (!leavesTypesOpen(modules.old) || !leavesTypesOpen(modules.new)) return [];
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

function onOneSide(module: Definition, isOld: boolean, other: Comparand): Change[] {
  // A substructure on a page of its own is compared as a part of its parent.
  const parent = `structure ${module.name.replace(/\..*/, '')}`;
  if (module.name.includes('.') && other.modules.has(parent)) return [];
  return [
    {
      change: isOld ? 'removed' : 'added',
      module: { kind: module.kind, name: module.name },
      breaking: isOld,
      [isOld ? 'old' : 'new']: moduleVersion(module),
    },
  ];
}

function rank({ kind, name }: Definition): string {
  return name === TOP_LEVEL ? '' : `${['signature', 'structure', 'functor'].indexOf(kind)} ${name}`;
}

/**
 * The changes come by module, in the order of their kinds and names. A change to a signature is
 * given once. With `breakingUses` it is given again for each use that makes it break clients.
 */
export function compare(
  declarations: Both<ModuleSet>,
  report: Report,
  { breakingUses }: { breakingUses: boolean },
): Pick<Findings, 'changes' | 'untyped'> {
  const comparands = both((side) => new Comparand(declarations[side], declarations[OTHER[side]]));
  const all = modulesByKey([...declarations.new.modules, ...declarations.old.modules]).values();
  const signatures = new Map<string, Findings>();
  const results: Pick<Findings, 'changes' | 'untyped'>[] = [];
  let asksMore = false;
  for (const module of [...all].sort((one, other) => ascending(rank(one), rank(other)))) {
    const { kind, name } = module;
    const own = both((side) => comparands[side].modules.get(moduleKey(module)));
    // Code has a top level, even if there is nothing in it.
    const lacking = own.old ? comparands.new : comparands.old;
    if (!(own.old && own.new) && !(name === TOP_LEVEL && lacking.fromCode)) {
      results.push({ changes: onOneSide(module, !!own.old, lacking), untyped: [] });
      continue;
    }
    const modules = both((side) =>
      comparands[side].module(own[side] ?? { ...module, partial: false }),
    );
    const found = withinBudget(() => compareMembers(modules));
    if (!found) {
      report(tooLargeToCompare(module));
      break;
    }
    if (kind === 'signature') {
      signatures.set(name, found);
      asksMore ||= found.changes.some(({ breaking }) => !breaking);
    }
    const demands = breakingUses && asksMore ? demandsOf({ kind, name }, found, signatures) : [];
    results.push({
      ...found,
      changes: [...ascriptionChange(modules), ...found.changes, ...demands],
    });
  }
  return {
    changes: results.flatMap(({ changes }) => changes),
    untyped: results.flatMap(({ untyped }) => untyped),
  };
}
