/** The README as the text of the front page, and a page for each guide. */
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { foldName } from '../../files/paths';
import type { Document, Section } from '../../model/document';
import { plainName } from '../../model/name';
import { isGuideName } from '../../project/sources';
import { readGuide, readPlainGuide } from '../../read/markdown/guide';
import { text } from '../../read/markdown/inlines';
import type { KindOf } from '../../read/markdown/names';
import { section } from '../../read/sml/root-page';
import { type Guide, type GuideSettings, readGuides, readReadme } from './find';
import { GuideLinks } from './links';

const OVERVIEW = 'Overview';

function headed(own: Section, title: string): Section {
  return { ...own, heading: [text(title)], title: plainName(title, own.span) };
}

/** mdBook's table of contents, which gives an order and is no page. */
function isContents({ name }: Guide): boolean {
  return path.basename(name) === 'SUMMARY.md';
}

function opensFolder({ name }: Guide): boolean {
  return /(?:^|\/)(?:readme|index)\.\w+$/i.test(name);
}

/**
 * The `front` page and the guides, which keep clear of the paths of the `others`. With no front page
 * to fill, the README is left out, and the guides stand where an `INCLFILE` puts them.
 */
export function withGuides(
  front: Document | undefined,
  others: readonly Pick<Document, 'path'>[],
  settings: GuideSettings,
  kindOf: KindOf,
  report: Report,
): Document[] {
  const pages = front ? [front, ...others] : others;
  const source = front && readReadme(settings, report);
  // One package of several has a folder of its own.
  const folder = path.posix.dirname(front?.path ?? '');
  const within = (guide: Guide): Guide => ({
    ...guide,
    name: path.posix.join(folder, guide.name),
    page: path.posix.join(folder, guide.page),
  });
  const readme =
    source &&
    within({ source, name: path.basename(source.name), page: path.posix.basename(front.path) });
  const taken = new Set(pages.map((page) => foldName(page.path)));
  const found = readGuides(settings, source, taken, report).map(within);
  const guides = found.filter((guide) => !isContents(guide));
  const links = new GuideLinks(settings, readme ? [readme, ...guides] : guides, report);
  const read = (guide: Guide, untitled: string): Section =>
    isGuideName(guide.name)
      ? readGuide(guide.source, untitled, {
          name: guide.name,
          kindOf,
          link: (url, content, span) => links.link(guide, url, content, span),
          figure: (url, span) => links.figure(guide, url, span),
        })
      : readPlainGuide(guide.source, untitled);

  for (const contents of found.filter(isContents)) read(contents, '');
  const overview = readme && read(readme, OVERVIEW);
  const sections = new Map<Guide, Section>();
  const sectionOf = (guide: Guide): Section => {
    const { dir, name } = path.parse(guide.name);
    const untitled = opensFolder(guide) ? path.basename(dir) : name;
    const own = sections.get(guide) ?? read(guide, untitled);
    sections.set(guide, own);
    return own;
  };
  // Guides come in the order that the settings give, or else in that of the links to them.
  const openers = guides.filter(opensFolder);
  openers.forEach(sectionOf);
  const isListed = (settings.guides?.length ?? 0) > 1;
  const ordered = isListed
    ? guides
    : [...new Set([...openers.slice(0, 1), ...links.reached, ...guides])];
  const documents = ordered.flatMap((guide): Document | [] => {
    if (guide === readme) return [];
    const { page, source } = guide;
    const own = sectionOf(guide);
    return { path: page, source, title: own.title, authors: [], copyrights: [], parts: [own] };
  });
  if (!front) return documents;

  const span = { source: source ?? front.source, start: 0, end: 0 };
  const parts = documents.map(
    (page) => ({ kind: 'inclusion', file: path.posix.relative(folder, page.path), span }) as const,
  );
  const repeatsTitle = overview?.title.text.toLowerCase() === front.title.text.toLowerCase();
  const opening =
    overview && overview.body.length + overview.parts.length > 0
      ? [repeatsTitle ? headed(overview, OVERVIEW) : overview]
      : [];
  const list = parts.length > 0 ? [section('Guides', [], parts)] : [];
  const whole = [...opening, ...list, ...front.parts];
  return [{ ...front, source: span.source, parts: whole }, ...documents];
}
