/** `--format markdown`: the pages, for GitHub and mdBook. */
import { foldName } from '../../files/paths';
import { bookSettings, contents } from '../../formats/markdown/book';
import { BOOK_FILE, CONTENTS_FILE, HOME_FILE, pageFile } from '../../formats/markdown/files';
import { writePage } from '../../formats/markdown/page';
import { layOutPage } from '../../page/lay-out';
import { loadBibliography } from '../bibliography';
import { webPictures } from '../figures';
import type { Format } from '../format';
import { sourceLinks } from '../html/sources';

/** What GitHub shows of a line of code without scrolling. */
const WIDTH = 80;

export const format: Format = [
  {
    tool: 'Markdown',
    edition: 'html',
    start(job, report) {
      const { project, settings, manual } = job;
      const { outline } = manual;
      const bibliography = loadBibliography(settings, report);
      const layout = {
        width: WIDTH,
        questions: false,
        indexes: false,
        referencesLast: true,
        bibliography,
      };
      const title = settings.title ?? outline.title;
      // Unless a source has that name, README.md is the root page again, or else the contents.
      const needsHome = !outline.pages.some(
        ({ path }) => foldName(pageFile(path)) === foldName(HOME_FILE),
      );
      return {
        reserved: [CONTENTS_FILE, BOOK_FILE],
        document(document, report) {
          // Only the site has pages for the code.
          const source = settings.sourceUrl ? sourceLinks(job, document) : undefined;
          const page = layOutPage(document, manual, { ...layout, source }, report);
          const { picture, copies } = webPictures(project, document, 'Markdown', report);
          const isHome = needsHome && outline.root?.path === page.path;
          const pages = [pageFile(page.path), ...(isHome ? [HOME_FILE] : [])].map((file) => ({
            path: file,
            content: writePage(page, { file, outline, picture }),
          }));
          return [...copies, ...pages];
        },
        shared: () => [
          { path: CONTENTS_FILE, content: contents(outline, title, true) },
          { path: BOOK_FILE, content: bookSettings(title) },
          ...(needsHome && !outline.root
            ? [{ path: HOME_FILE, content: contents(outline, title, false) }]
            : []),
        ],
      };
    },
  },
];
