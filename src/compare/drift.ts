/** `mldoc check --against`: where a manual and its code disagree. */
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { type Definition, moduleKey, modulesByKey } from '../model/definition';
import { TOP_LEVEL } from '../model/module';
import { type Change, nameOf } from './change';
import { compare } from './compare';
import {
  differsFromCode,
  missingFromCode,
  missingFromManual,
  moduleOnOneSide,
  unknownSignature,
} from './messages';

/** What one side declares. After an error in reading it, it may lack some of that. */
export interface ReadModules {
  readonly modules: readonly Definition[];
  readonly whole: boolean;
  /** Those of a manual's anchors. */
  readonly tags?: ReadonlySet<string>;
}

function memberDrift(change: Change, uncertain: ReadonlySet<string>): Diagnostic | undefined {
  const { old: manual, new: code } = change;
  if (manual && code) return differsFromCode(change, manual, code);
  const version = manual ?? code;
  if (!version || change.uncertain) return undefined;
  if (change.member?.kind === 'include' && uncertain.has(moduleKey(change.module))) {
    return unknownSignature(change, version);
  }
  return (manual ? missingFromCode : missingFromManual)(change, version);
}

function disagreements(manual: ReadModules, code: ReadModules, report: Report): Change[] {
  // An error loses a whole page of the manual, but may lose any one declaration of the code.
  const followsError = (change: Change): boolean =>
    change.change === 'removed'
      ? !code.whole
      : change.change === 'added' && !change.member && !manual.whole;
  // A manual need not say how a structure is ascribed, nor have the code's top level.
  const modules = manual.modules.map((module) => ({ ...module, opaque: false }));
  const isOptional = ({ change, module, member }: Change): boolean =>
    change === 'added' ? module.name === TOP_LEVEL : change === 'changed' && !member;
  const sides = {
    old: { modules, fromCode: false },
    new: { modules: code.modules, fromCode: true },
  };
  return compare(sides, report, { breakingUses: false }).changes.filter(
    (change) => !followsError(change) && !isOptional(change),
  );
}

/** A manual may name and document what the code does not export, so either reading can clear it. */
function upheld(
  changes: readonly Change[],
  code: ReadModules,
  withPrivate: readonly Change[],
): Change[] {
  const keyOf = ({ change, module, member }: Change): string =>
    [change, module.kind, member?.kind, member?.inArgument, nameOf({ module, member })].join();
  const again = new Set(withPrivate.map(keyOf));
  const exported = modulesByKey(code.modules);
  return [
    ...changes.filter((change) => again.has(keyOf(change))),
    ...withPrivate.filter(({ module, member }) => member && !exported.has(moduleKey(module))),
  ];
}

/** The first release's `import` listed a member whose type was not written under a tag of its name. */
function isListed(change: Change, { tags }: ReadModules): boolean {
  const { module, member } = change;
  if (!member || change.change === 'removed') return false;
  const head = module.kind === 'functor' ? `${module.name}-fn` : module.name;
  const path = [head, ...`${member.within}${member.name}`.split('.')];
  return path.some((_, at) => at > 0 && tags?.has(path.slice(0, at + 1).join('.')));
}

/** The warnings come first, so that the errors are the last thing on the screen. */
export function reportDrift(
  manual: ReadModules,
  code: ReadModules,
  readWithPrivate: () => ReadModules,
  report: Report,
): void {
  const found = disagreements(manual, code, report);
  if (found.length === 0) return;
  const withPrivate = disagreements(manual, readWithPrivate(), () => {});
  const changes = upheld(found, code, withPrivate);
  // Signatures alone say nothing of which structures and functors there are.
  const implemented = code.modules.some(({ kind }) => kind !== 'signature');
  for (const change of changes) {
    const version = change.old ?? change.new;
    if (change.member || !version) continue;
    if (implemented || change.module.kind === 'signature') report(moduleOnOneSide(change, version));
  }
  const uncertain = new Set(
    changes.flatMap((change) => (change.uncertain ? moduleKey(change.module) : [])),
  );
  for (const change of changes) {
    const drift = change.member && memberDrift(change, uncertain);
    // A manual may well list just some members of a signature of the Basis Library.
    const isFromBasis = change.old?.isFromBasis || change.new?.isFromBasis;
    if (drift)
      report(isFromBasis || isListed(change, manual) ? { ...drift, severity: 'note' } : drift);
  }
}
