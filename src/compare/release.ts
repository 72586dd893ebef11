/** `mldoc diff`: what changed between two releases, and what that means for the version number. */
import type { Report } from '../diagnostics/diagnostic';
import { type Definition, moduleKey, modulesByKey } from '../model/definition';
import { TOP_LEVEL } from '../model/module';
import type { Change } from './change';
import { compare } from './compare';
import type { ModuleSet } from './comparand';
import { noSignature } from './messages';

export interface Snapshot extends ModuleSet {
  /** A `page` is one source of a manual, and a `file` is one file of SML. */
  readonly form: 'manual' | 'page' | 'sources' | 'file';
}

export interface ReleaseDifference {
  readonly step: 'major' | 'minor' | 'patch';
  readonly changes: readonly Change[];
  /** The modules of one side, of which the other says nothing either way. */
  readonly notCompared: readonly Change['module'][];
  /** The values that both sides have, but whose type one of them does not know. */
  readonly untyped: readonly Pick<Change, 'module' | 'member'>[];
}

/** Whether a release would have a module if it existed, given what the `other` side is. */
function wouldHave(
  { modules, form }: Snapshot,
  other: Snapshot,
): (kind: Definition['kind']) => boolean {
  if (form === 'manual' || form === other.form) return () => true;
  if (form === 'page') return () => other.form === 'file';
  const isManual = other.form === 'manual' || other.form === 'page';
  if (!isManual || modules.some(({ kind }) => kind !== 'signature')) return () => true;
  return (kind) => kind === 'signature' && (form === 'sources' || other.form === 'page');
}

export function compareReleases(old: Snapshot, now: Snapshot, report: Report): ReleaseDifference {
  const speaksOf = { added: wouldHave(old, now), removed: wouldHave(now, old) };
  const changes: Change[] = [];
  const notCompared: Change['module'][] = [];
  const found = compare({ old, new: now }, report, { breakingUses: true });
  for (const change of found.changes) {
    const { kind, name } = change.module;
    // A manual with no page for the top level says nothing of it.
    const counts =
      change.member ||
      change.change === 'changed' ||
      (name !== TOP_LEVEL && speaksOf[change.change](kind));
    if (counts) changes.push(change);
    else notCompared.push(change.module);
  }
  const before = modulesByKey(old.modules);
  for (const module of modulesByKey(now.modules).values()) {
    const earlier = before.get(moduleKey(module));
    const bare = earlier && [module, earlier].find(({ partial }) => partial);
    if (bare) report(noSignature(bare));
  }
  const harmless = changes.length > 0 ? 'minor' : 'patch';
  const step = changes.some(({ breaking }) => breaking) ? 'major' : harmless;
  return { step, changes, notCompared, untyped: found.untyped };
}
