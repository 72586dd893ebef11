/** The way from a library's pages to its code: pages of the site, or the repository. */
import { positionOf } from '../../diagnostics/source';
import { pathBelow } from '../../files/paths';
import { pageFile } from '../../formats/html/files';
import type { Frame } from '../../formats/html/site';
import { lineAnchor, sourceBody, sourcePage } from '../../formats/html/source';
import { escapeUrlPart } from '../../manual/link';
import type { Document } from '../../model/document';
import type { PageOptions } from '../../page/context';
import type { Job, Output } from '../format';

export function sourceLinks({ project, settings }: Job, { code }: Document): PageOptions['source'] {
  if (!code || !settings.showSource) return undefined;
  const { sourceUrl } = settings;
  return (span) => {
    const file = code.paths.get(span.source);
    if (file === undefined) return undefined;
    const anchor = lineAnchor(positionOf(span).line);
    if (!sourceUrl) return { kind: 'local', page: sourcePage(file), anchor };
    // The repository of a file outside the project is not known.
    const below = pathBelow(project.root, span.source.name);
    const url = below && `${sourceUrl}${escapeUrlPart(below)}#${anchor}`;
    return url ? { kind: 'external', url } : undefined;
  };
}

export function sourcePages({ settings }: Job, { code }: Document, frame: Frame): Output[] {
  if (!code || !settings.showSource || settings.sourceUrl) return [];
  return code.own.map((source) => {
    const title = code.paths.get(source) ?? '';
    const file = pageFile(sourcePage(title));
    const content = frame({
      file,
      title,
      body: (level, sheet) => sourceBody(title, source.text, level, sheet),
    });
    return { path: file, content };
  });
}
