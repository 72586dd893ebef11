import path from 'node:path';
import { siteUrl } from '../../formats/html/address';
import { pageFile } from '../../formats/html/files';
import { escapeUrlPart } from '../../manual/link';
import { MANUAL_FILE } from '../../formats/json/format';
import { modulesData, printManual, type JsonContext } from '../../formats/json/write';
import { loadBibliography } from '../bibliography';
import type { Format, Writer } from '../format';

/** It takes the sources of the site, into which its URLs lead. */
const writer: Writer = {
  tool: 'JSON',
  edition: 'html',
  ownOnly: true,
  start({ project, settings, manual }, report) {
    const setting: JsonContext = {
      manual,
      bibliography: loadBibliography(settings, report),
      fileName: (file) => path.relative(project.root, file).replaceAll(path.sep, '/'),
      url: (page, anchor) => `${escapeUrlPart(pageFile(page))}#${escapeUrlPart(anchor)}`,
    };
    const byPage = new Map<string, object[]>();
    return {
      document(document) {
        byPage.set(document.path, modulesData(document, setting));
        return [];
      },
      shared(_report, complete) {
        // A manual with a page left out would show that page's modules as removed.
        if (!complete) return [];
        const site = project.settings('HTML-Gen');
        const title = settings.title ?? site.title ?? manual.outline.title;
        const baseUrl = siteUrl(site.baseUrl ?? '');
        const modules = manual.outline.pages.flatMap((page) => byPage.get(page.path) ?? []);
        return [
          {
            path: settings.outFile ?? MANUAL_FILE,
            content: printManual({ title, baseUrl }, modules),
          },
        ];
      },
    };
  },
};

export const format: Format = [writer];
