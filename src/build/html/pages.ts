/** The work of `html-gen`: a page for each source, with its figures. */
import { pageBody } from '../../formats/html/blocks';
import {
  ASSET_FILES,
  HOME_FILE,
  INDEX_KINDS,
  indexFile,
  pageFile,
  SIDEBAR_FILE,
} from '../../formats/html/files';
import type { Site } from '../../formats/html/site';
import { layOutPage } from '../../page/lay-out';
import { SEARCH_INDEX_FILE } from '../../search/index-file';
import { loadBibliography } from '../bibliography';
import { webPictures } from '../figures';
import type { Writer } from '../format';
import { loadFraming } from './frame';
import { needsHome } from './home';
import { sourceLinks, sourcePages } from './sources';

function sharedFiles(site: Site): string[] {
  const kinds = INDEX_KINDS.filter(
    (kind) => kind !== 'all' && (kind !== 'topic' || site.hasTopics),
  );
  return [
    site.contentsFile,
    site.indexFile,
    ...kinds.map(indexFile),
    SEARCH_INDEX_FILE,
    SIDEBAR_FILE,
    ...ASSET_FILES,
  ];
}

export const pagesWriter: Writer = {
  tool: 'HTML-Gen',
  edition: 'html',
  async start(job, report) {
    const { project, settings, manual } = job;
    const framing = await loadFraming(job, report);
    if (!framing) return undefined;
    const { site, frame, assets } = framing;
    const { outline } = site;
    const bibliography = loadBibliography(settings, report);
    const layout = {
      width: settings.preWid,
      questions: true,
      indexes: false,
      referencesLast: true,
      bibliography,
    };
    return {
      reserved: sharedFiles(site),
      shared: assets,
      document(document, report) {
        const page = layOutPage(
          document,
          manual,
          { ...layout, source: sourceLinks(job, document) },
          report,
        );
        const { picture, copies } = webPictures(project, document, 'HTML', report);
        const isHome = outline.root?.path === page.path && needsHome(site, settings.outDir);
        const pages = [pageFile(page.path), ...(isHome ? [HOME_FILE] : [])].map((file) => ({
          path: file,
          content: frame({
            file,
            title: page.title,
            page,
            body: (level, sheet) => pageBody(page, level, { ...sheet, outline, picture }),
          }),
        }));
        return [...copies, ...pages, ...sourcePages(job, document, frame)];
      },
    };
  },
};
