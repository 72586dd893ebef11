/** What `extract-sig -comments` needs to put descriptions into words. */
import type { Report } from '../diagnostics/diagnostic';
import { describerOf } from '../formats/sigs/describe';
import type { Describe } from '../formats/sigs/file';
import { extractUnit } from '../manual/extract';
import { Manual } from '../manual/manual';
import type { Unit } from '../manual/unit';
import type { Document } from '../model/document';
import { findSources } from '../project/sources';
import { loadBibliography } from './bibliography';
import type { Job } from './format';
import { SourceReader } from './read';

/** The command has no info file, and a float's number or a section's title may lie in any source. */
const NEEDS_OTHERS = /<(?:FLOAT|SECREF)/i;

export function describers({ project, settings }: Job, report: Report): (of: Document) => Describe {
  const bibliography = loadBibliography(settings, report);
  let whole: Manual | undefined;
  const readAll = (): Unit[] => {
    const quiet: Report = () => {};
    const reader = new SourceReader(project, quiet);
    return findSources(project, quiet).flatMap((source) => {
      const document = reader.read(source, quiet);
      return document ? extractUnit(document) : [];
    });
  };
  return (document) => {
    if (NEEDS_OTHERS.test(document.source.text)) whole ??= new Manual(readAll());
    const manual = whole?.outline.page(document.path) ? whole : new Manual([extractUnit(document)]);
    return describerOf(document, manual, bibliography);
  };
}
