/** The files that pages load: ours, the project's style sheets, and what a template names. */
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { isAbsoluteUrl } from '../../formats/html/address';
import { ASSET_FILES, CONTENT_STYLE_FILE, SCRIPT_FILE } from '../../formats/html/files';
import type { Dress, Site } from '../../formats/html/site';
import { pathOfUrl, URL_IN_STYLE } from '../../formats/html/urls';
import { firstFile } from '../../files/access';
import { packageText } from '../../files/package';
import { isFile, pathBelow } from '../../files/paths';
import { type NamedFile, readBytes, readText } from '../../files/read';
import type { Content } from '../../files/write';
import type { Job, Output } from '../format';

const LOADED: Readonly<Record<Dress, readonly string[]>> = {
  theme: ASSET_FILES,
  script: [CONTENT_STYLE_FILE, SCRIPT_FILE],
  plain: [CONTENT_STYLE_FILE],
};

export function ownAssets(dress: Dress): Output[] {
  return LOADED[dress].map((name) => ({
    path: name,
    content: packageText('dist', 'theme', name),
    asset: true,
  }));
}

/** Gathers copies of a project's files, with all that the style sheets among them name. */
export class Copies {
  private readonly copies = new Map<string, Output>();

  constructor(
    private readonly job: Job,
    private readonly report: Report,
  ) {}

  get outputs(): Output[] {
    return [...this.copies.values()];
  }

  /** Where pages find each `StyleSheet`. */
  styleSheets(): Site['styleSheets'] {
    const { project, settings } = this.job;
    return settings.styleSheets.map(({ written, ...named }) => {
      const { file } = named;
      if (/^(https?:)?\//i.test(written) && !isFile(file)) return { url: written };
      const inSite = pathBelow(settings.outDir, file);
      if (inSite !== undefined) return { file: inSite };
      const name = `styles/${pathBelow(project.root, file) ?? path.basename(file)}`;
      this.addStyles(name, named);
      return { file: name };
    });
  }

  /**
   * Copies the file that a page or a style sheet expects at `name` in the site, if it is at one of
   * `choices` in the project. Otherwise the user may have put it in the site, so nothing is said.
   */
  wanted(name: string, choices: readonly string[]): void {
    const { project, settings } = this.job;
    const inSite = path.posix.normalize(name);
    const isOurs = ASSET_FILES.some((ours) => ours === inSite) || /\.html?$/i.test(inSite);
    if (isOurs || inSite.startsWith('../') || this.copies.has(inSite)) return;
    const file = firstFile(
      choices.filter((choice) => pathBelow(settings.outDir, choice) === undefined),
    );
    if (file === undefined || !project.contains(file)) return;
    if (/\.css$/i.test(inSite)) this.addStyles(inSite, { file });
    else this.add(inSite, readBytes(file, this.report));
  }

  private add(name: string, content: Content | undefined): void {
    if (content !== undefined) this.copies.set(name, { path: name, content, asset: true });
  }

  /** Browsers read a style sheet in its page's encoding, so the copy is UTF-8 too. */
  private addStyles(name: string, named: NamedFile): void {
    const { file } = named;
    const text = readText(named, this.report)?.text.replace(/^@charset "[^"]*";\n?/, '');
    this.add(name, text);
    for (const [, , url = ''] of text?.matchAll(URL_IN_STYLE) ?? []) {
      const relative = isAbsoluteUrl(url) ? '' : pathOfUrl(url);
      if (relative === '') continue;
      this.wanted(`${path.posix.dirname(name)}/${relative}`, [
        path.join(path.dirname(file), relative),
      ]);
    }
  }
}
