import type { Report } from '../../diagnostics/diagnostic';
import { isBasisName } from '../../statics/basis/basis';
import { documentsOf, type Imported } from './documents';
import { type LibraryOptions, SmlLibrary } from './library';
import { planOf } from './sources/plan';
import type { PlanOptions } from './sources/loader';

export type ReadOptions = LibraryOptions & Omit<PlanOptions, 'isBasisName'>;

/** Reads and elaborates some SML, and makes no page yet. */
export function openSml(
  sources: readonly string[],
  report: Report,
  options: ReadOptions,
): SmlLibrary {
  const plan = planOf(sources, { ...options, isBasisName }, report);
  return new SmlLibrary(plan, { ...options, layout: 'library' }, report);
}

/** The manual that some SML amounts to. A source is a file, a folder, a `.cm` or an `.mlb` file. */
export function readSml(
  sources: readonly string[],
  report: Report,
  options: ReadOptions = {},
): Imported {
  return documentsOf(planOf(sources, { ...options, isBasisName }, report), options, report);
}
