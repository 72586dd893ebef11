/** What the three HTML tools start from: the site, and the theme or the tool's template. */
import path from 'node:path';
import { type Report, unlessErrors } from '../../diagnostics/diagnostic';
import { siteUrl } from '../../formats/html/address';
import { CONTENTS_FILE, indexFile } from '../../formats/html/files';
import type { Frame, Site } from '../../formats/html/site';
import { packageText } from '../../files/package';
import { readText } from '../../files/read';
import { today } from '../../project/today';
import type { Job, Output } from '../format';
import { Copies, ownAssets } from './assets';

export interface Framing {
  readonly site: Site;
  readonly frame: Frame;
  /** All that the frame's pages load. Each tool writes them, so that its pages work without the others'. */
  readonly assets: () => Output[];
}

/** The name of a file of the site, from an `OutFile`. */
export function siteFile(name: string | undefined, otherwise: string): string {
  return name ? path.posix.normalize(name) : otherwise;
}

function siteOf({ project, settings, manual }: Job, styleSheets: Site['styleSheets']): Site {
  const modules = new Map(manual.units.map(({ path, definitions }) => [path, definitions]));
  const id = settings.version ?? manual.version;
  return {
    title: settings.title || manual.outline.title,
    version: id ? { id, overrides: settings.version !== undefined } : undefined,
    release: settings.release,
    outline: manual.outline,
    contentsFile: siteFile(project.settings('HTML-TOC').outFile, CONTENTS_FILE),
    indexFile: siteFile(project.settings('HTML-Index').outFile, indexFile('all')),
    hasTopics: manual.hasTopics,
    hasSearch: settings.search,
    modulesOf: (page) => modules.get(page) ?? [],
    url:
      settings.relativeLinks || settings.release !== undefined
        ? undefined
        : siteUrl(settings.baseUrl ?? ''),
    styleSheets,
  };
}

/** Gives nothing after an error. A run loads the theme's engine or the HTML parser, not both. */
export async function loadFraming(job: Job, report: Report): Promise<Framing | undefined> {
  const copies = new Copies(job, report);
  const site = siteOf(job, copies.styleSheets());
  const named = job.theme === 'default' ? undefined : job.settings.template;
  if (!named) {
    const { themeFrame } = await import('../../formats/html/theme');
    const frame = themeFrame(site, packageText('templates', 'theme', 'page.mustache'));
    return { site, frame, assets: () => [...ownAssets('theme'), ...copies.outputs] };
  }
  const { compileTemplate } = await import('../../formats/html/template/compile');
  const { dressOf, templateFrame } = await import('../../formats/html/template/frame');
  const source = readText(named, report);
  const template = source && unlessErrors(report, (report) => compileTemplate(source, report));
  if (!template) return undefined;
  const folders = [path.dirname(named.file), job.project.root];
  for (const name of template.resources) {
    copies.wanted(
      name,
      folders.map((folder) => path.join(folder, name)),
    );
  }
  return {
    site,
    frame: templateFrame(site, template, today(report)),
    assets: () => [...ownAssets(dressOf(site, template)), ...copies.outputs],
  };
}
