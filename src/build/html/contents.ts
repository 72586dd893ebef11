/** The work of `html-toc`. */
import { CONTENTS_TITLE, contentsBody } from '../../formats/html/contents';
import { HOME_FILE, SIDEBAR_FILE } from '../../formats/html/files';
import { Sidebar } from '../../formats/html/sidebar';
import type { Output, Writer } from '../format';
import { loadFraming, siteFile } from './frame';
import { needsHome } from './home';

export const contentsWriter: Writer = {
  tool: 'HTML-TOC',
  edition: 'html',
  async start(job, report) {
    const { outFile, outDir, depth } = job.settings;
    const framing = await loadFraming(job, report);
    if (!framing) return undefined;
    const { site, frame, assets } = framing;
    const { outline } = site;
    const contents = (file: string, title: string): Output => ({
      path: file,
      content: frame({
        file,
        title,
        body: (level, sheet) => contentsBody({ outline, title, depth }, level, sheet),
      }),
    });
    const wholeTree = (): Output[] => {
      const content = new Sidebar(site).script();
      return content ? [{ path: SIDEBAR_FILE, content, asset: true }] : [];
    };
    return {
      shared: () => [
        ...assets(),
        ...wholeTree(),
        ...(!outline.root && needsHome(site, outDir) ? [contents(HOME_FILE, site.title)] : []),
        contents(siteFile(outFile, site.contentsFile), CONTENTS_TITLE),
      ],
    };
  },
};
