/** Where the links and pictures of a guide lead. None is ever left dead. */
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import { firstFile, noteAccess } from '../../files/access';
import { isFolder, pathBelow, realPath, statusOf } from '../../files/paths';
import { similarFile } from '../../files/read';
import { pathOfUrl } from '../../formats/html/urls';
import { escapeUrlPart } from '../../manual/link';
import { plainName } from '../../model/name';
import type { Figure, Inline } from '../../model/text';
import { isSourceName, sourceFile } from '../../project/sources';
import { placeIn } from '../../read/markdown/guide';
import { type Guide, type GuideSettings, readmeIn } from './find';
import { brokenGuideLink } from './messages';

export class GuideLinks {
  /** The guides that links have led to, in the order of the first link to each. */
  readonly reached = new Set<Guide>();
  private readonly byFile: ReadonlyMap<string, Guide>;

  constructor(
    private readonly settings: GuideSettings,
    guides: readonly Guide[],
    private readonly report: Report,
  ) {
    this.byFile = new Map(guides.map((guide) => [realPath(guide.source.name), guide]));
  }

  link(from: Guide, url: string, content: readonly Inline[], span: Span): readonly Inline[] {
    const { project, root } = this.settings;
    const [, written = '', escaped = ''] = /^([^#]*)#?(.*)$/s.exec(url) ?? [];
    const anchor = pathOfUrl(escaped);
    const file = this.fileOf(from, written);
    const guide = this.guideAt(file);
    if (guide) {
      this.reached.add(guide);
      const isTop = ['', 'top', 'readme'].includes(anchor);
      const place = isTop
        ? undefined
        : placeIn(guide.name, anchor.replace(/^user-content-/, ''), span);
      return [{ kind: 'page-link', page: guide.page, place, content }];
    }
    // Above the root are GitHub's own pages, as in `../../issues`.
    if (pathBelow(root, file) === undefined || !this.exists(file, written, span)) return content;
    if (isSourceName(file) && pathBelow(project.sourceFolder, file) !== undefined) {
      const place = anchor ? plainName(anchor, span) : undefined;
      return [{ kind: 'page-link', page: sourceFile(project, file).path, place, content }];
    }
    const { sourceUrl } = project.settings('HTML-Gen');
    const below = pathBelow(project.root, file);
    if (!sourceUrl || below === undefined) return content;
    const fragment = anchor && `#${escapeUrlPart(anchor)}`;
    return [{ kind: 'url', url: sourceUrl + escapeUrlPart(below) + fragment, content }];
  }

  figure(from: Guide, url: string, span: Span): Figure | undefined {
    const { project } = this.settings;
    const file = this.fileOf(from, url);
    if (!project.contains(file) || !this.exists(file, url, span) || !firstFile([file]))
      return undefined;
    return { kind: 'figure', file: path.relative(project.root, file), span };
  }

  /** As on GitHub, `/` is the top of the repository. */
  private fileOf({ source }: Guide, url: string): string {
    const name = pathOfUrl(url);
    if (name === '') return source.name;
    return path.join(name.startsWith('/') ? this.settings.root : path.dirname(source.name), name);
  }

  /** Guides that were written for a site link to `tour.html`, or to `tour`. */
  private guideAt(file: string): Guide | undefined {
    const others = isFolder(file)
      ? [readmeIn(file) ?? path.join(file, 'index.md')]
      : statusOf(file)
        ? []
        : [`${file.replace(/\.html$/, '')}.md`];
    return [file, ...others].map((each) => this.byFile.get(realPath(each))).find(Boolean);
  }

  private exists(file: string, written: string, span: Span): boolean {
    if (statusOf(file)) return true;
    noteAccess('sought', file);
    this.report(brokenGuideLink(span, pathOfUrl(written), similarFile(file)));
    return false;
  }
}
