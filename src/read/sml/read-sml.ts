import type { Report } from '../../diagnostics/diagnostic';
import { documentsOf, type Imported } from './documents';
import type { Convention } from './file';
import { Loader } from './loader';

/**
 * The manual that some SML amounts to. A source is a file, a folder, a `.cm` or an `.mlb` file.
 * With no `convention`, each file's way of commenting is detected.
 */
export function readSml(
  sources: readonly string[],
  report: Report,
  convention?: Convention,
): Imported {
  const loader = new Loader(report, convention);
  const exported = new Set(sources.flatMap((source) => loader.load(source)));
  return documentsOf(loader.modules, exported, report);
}
