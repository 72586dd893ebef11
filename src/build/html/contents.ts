/** The work of `html-toc`. */
import { CONTENTS_TITLE, contentsBody } from '../../formats/html/contents';
import { HOME_FILE } from '../../formats/html/files';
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
    return {
      shared: () => [
        ...assets(),
        ...(!outline.root && needsHome(site, outDir) ? [contents(HOME_FILE, site.title)] : []),
        contents(siteFile(outFile, site.contentsFile), CONTENTS_TITLE),
      ],
    };
  },
};
