/** `--format man`: a page for each signature, structure, functor and chapter. */
import { SPECIFICATION_WIDTH } from '../../formats/man/blocks';
import { ManPages } from '../../formats/man/manual';
import { layOutPage } from '../../page/lay-out';
import { today } from '../../project/today';
import { loadBibliography } from '../bibliography';
import type { Format } from '../format';

export const format: Format = [
  {
    tool: 'Man',
    edition: 'all',
    ownOnly: true,
    start({ settings, manual }, report) {
      const bibliography = loadBibliography(settings, report);
      const layout = { width: SPECIFICATION_WIDTH, questions: false, indexes: false, bibliography };
      const title = settings.title ?? manual.outline.title;
      const pages = new ManPages(manual, title, today(report), settings.version ?? manual.version);
      return {
        document: (document, report) => pages.add(layOutPage(document, manual, layout, report)),
        shared: () => pages.shared(),
      };
    },
  },
];
