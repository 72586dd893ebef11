/** The work of `html-gen`: a page for each source, with its figures. */
import { pageBody } from '../../formats/html/blocks';
import {
  ASSET_FILES,
  HOME_FILE,
  INDEX_KINDS,
  indexFile,
  pageFile,
  RELEASE_FILE,
  RELEASE_VARIABLE,
  SIDEBAR_FILE,
} from '../../formats/html/files';
import { dataScript } from '../../formats/html/escape';
import type { ReleasePages } from '../../formats/html/releases';
import type { Site } from '../../formats/html/site';
import { spooled } from '../../formats/html/spool';
import { layOutPage } from '../../page/lay-out';
import { SEARCH_INDEX_FILE } from '../../search/index-file';
import { loadBibliography } from '../bibliography';
import { webPictures } from '../figures';
import type { Output, Writer } from '../format';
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
    RELEASE_FILE,
    ...ASSET_FILES,
  ];
}

function releaseFile(site: Site, label: string, codePages: readonly string[]): Output {
  const own = site.outline.pages.map(
    ({ path }) => [pageFile(path), ...site.modulesOf(path).map(({ name }) => name)] as const,
  );
  const others = [...sharedFiles(site), ...codePages].filter((file) => /\.html?$/.test(file));
  const data: ReleasePages = { label, pages: [...own, ...others.map((file) => [file] as const)] };
  return { path: RELEASE_FILE, content: dataScript(RELEASE_VARIABLE, data) };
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
      questions: settings.questions,
      indexes: false,
      referencesLast: true,
      bibliography,
    };
    const codePages: string[] = [];
    return {
      reserved: sharedFiles(site),
      shared: assets,
      // It marks the folder as a release, so it waits until every page has been written.
      finish: () =>
        site.release === undefined ? [] : [releaseFile(site, site.release, codePages)],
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
          content: spooled(frame, { file, title: page.title, page }, (level, sheet, put) =>
            pageBody(page, level, { ...sheet, outline, picture }, put),
          ),
        }));
        const code = sourcePages(job, document, frame);
        codePages.push(...code.map(({ path }) => path));
        return [...copies, ...pages, ...code];
      },
    };
  },
};
