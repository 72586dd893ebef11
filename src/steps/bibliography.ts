/** The `Bibliography` setting, for every format that shows citations. */
import type { Report } from '../diagnostics/diagnostic';
import type { Bibliography } from '../page/bibliography';
import { readText } from '../project/read';
import type { Settings } from '../project/settings/settings';

/** Gives nothing if no file is named. A file that cannot be read is reported, and adds no works. */
export async function loadBibliography(
  { bibliographies }: Settings,
  report: Report,
): Promise<Bibliography | undefined> {
  if (bibliographies.length === 0) return undefined;
  const { parseBibliography } = await import('../bibliography/parse');
  const sources = bibliographies.flatMap((file) => readText(file, report) ?? []);
  const partial = sources.length < bibliographies.length;
  return Object.assign(parseBibliography(sources, report), { partial });
}
