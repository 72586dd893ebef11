/** Where each kind of reference leads. One that leads nowhere earns a warning. */
import { didYouMean } from '../diagnostics/nearest';
import type { Span } from '../diagnostics/source';
import type { Library } from '../manual/library';
import { tagAnchor } from '../manual/anchors';
import type { Link } from '../manual/link';
import { type Target, targetOf } from '../manual/target';
import { adviseOn, resolve } from '../manual/resolve';
import type { Locals } from '../manual/find';
import { type Name, unspell } from '../model/name';
import type { PageLink, Reference } from '../model/text';
import { inlineOf, linked, separated, text } from './build';
import type { PageContext } from './context';
import * as messages from './messages';
import type { FloatKind, Inline } from './page';

export const FLOAT_KINDS = { table: 'table', figure: 'figure', code: 'listing' } as const;
const FLOAT_NAMES = { table: 'Table', figure: 'Figure', listing: 'Listing' } as const;

export function floatName(kind: FloatKind, number: number | undefined): string {
  return number === undefined ? FLOAT_NAMES[kind] : `${FLOAT_NAMES[kind]} ${number}`;
}

/** Advice costs a pass over its candidates, so a huge manual gets it from the first of them only. */
function guess(word: string, candidates: Iterable<string>): string | undefined {
  const first: string[] = [];
  for (const candidate of candidates) if (first.push(unspell(candidate)) >= 1000) break;
  return didYouMean(word, first);
}

function isConfigured({ manual, report }: PageContext, name: string, span: Span): boolean {
  const { names } = manual.externals;
  if (names.includes(name)) return true;
  report(messages.unknownDocument(span, name, didYouMean(name, names)));
  return false;
}

function libraryOf(page: PageContext, name: string, span: Span): Library | undefined {
  if (!isConfigured(page, name, span)) return undefined;
  const missing = page.manual.externals.load(name)?.missing;
  if (missing) page.report({ ...missing, spoils: [span] });
  return page.manual.external(name);
}

export function follow(
  page: PageContext,
  locals: Locals,
  reference: Reference,
): Target | undefined {
  const { manual } = page;
  const { document, name } = reference;
  const warns = reference.linked && !reference.tentative;
  let only: Library | undefined;
  if (document !== undefined) {
    only = warns ? libraryOf(page, document, name.span) : manual.external(document);
    if (!only) return undefined;
  }
  const target = resolve(manual, locals, reference, only);
  if (!target && warns) {
    page.report(messages.unresolvedReference(reference, adviseOn(manual, locals, reference, only)));
  }
  return target && targetOf(target);
}

export function tagLink(page: PageContext, tag: Name, document?: string): Link | undefined {
  const { manual } = page;
  const ask = (library: Library): Link | undefined => {
    const unit = library.tagPages().get(tag.spelling);
    return unit && library.link(unit.path, tagAnchor(tag.spelling));
  };
  if (document === undefined && page.definesTag(tag.spelling)) return page.linkHere(tag.spelling);
  const library = document === undefined ? manual.library : libraryOf(page, document, tag.span);
  if (!library) return undefined;
  const link = document === undefined ? manual.search(ask) : ask(library);
  if (!link) page.report(messages.unknownTag(tag, guess(tag.text, library.tagPages().keys())));
  return link;
}

/** A link to a place that its page lacks leads to the top of that page. */
export function pageLink(context: PageContext, { page, place }: PageLink): Link | undefined {
  const { manual } = context;
  if (!manual.outline.page(page)) return undefined;
  if (!place) return { kind: 'local', page };
  const labelled = manual.labelled(place.spelling, page);
  if (labelled?.page === page) return { kind: 'local', page, anchor: labelled.anchor };
  if (manual.library.tagPages().get(place.spelling)?.path === page)
    return { kind: 'local', page, anchor: tagAnchor(place.spelling) };
  const labels = [...manual.labelNames()].filter(
    (name) => manual.labelled(name, page)?.page === page,
  );
  context.report(messages.unknownHeading(place, guess(place.text, labels)));
  return { kind: 'local', page };
}

export function documentLink(page: PageContext, document: Name): Link | undefined {
  if (!isConfigured(page, document.text, document.span)) return undefined;
  const url = page.manual.externals.load(document.text)?.rootUrl;
  return url ? { kind: 'external', url } : undefined;
}

/** A `SECREF` or a `FLOATREF`. Either reaches whatever has the label. */
export function crossReference(
  page: PageContext,
  label: Name,
  insideLink: boolean,
): readonly Inline[] {
  const { manual } = page;
  const found = manual.labelled(label.spelling, page.document.path);
  if (!found) {
    page.report(messages.unknownLabel(label, guess(label.text, manual.labelNames())));
    return [text(label.text)];
  }
  const to = found.kind === 'section' ? found.kind : FLOAT_KINDS[found.kind];
  const content =
    found.kind === 'section'
      ? found.runs.map(inlineOf)
      : [text(floatName(FLOAT_KINDS[found.kind], found.number))];
  if (insideLink) return content;
  const link = manual.library.link(found.page, found.anchor);
  return [{ kind: 'cross-reference', to, label: label.text, link, content }];
}

const FLOAT_NOUN = /\b(?:(?:table|figure|listing)s?|figs?\.)\s$/i;
const SECTION_NOUN = /(?:\b(?:part|chapter|(?:sub)?section)s?\s|\bappendix\s|§\s?)$/i;

/** Authors write "Table" or "Chapter" before a reference, as they would before LaTeX's `\ref`. */
export function withoutDoubledNouns(inlines: Inline[]): Inline[] {
  for (let at = 1; at < inlines.length; at++) {
    const inline = inlines[at];
    const before = inlines[at - 1];
    if (inline?.kind !== 'cross-reference' || before?.kind !== 'text') continue;
    if (inline.to !== 'section') inlines[at - 1] = text(before.text.replace(FLOAT_NOUN, ''));
    else if (SECTION_NOUN.test(before.text)) inlines[at] = { ...inline, afterNoun: true };
  }
  return inlines;
}

export function citationAnchor(key: string): string {
  return `cite:${key.replace(/\s/g, '-')}`;
}

export function citation(
  page: PageContext,
  keys: readonly string[],
  span: Span,
  insideLink: boolean,
): Inline[] {
  const { bibliography } = page.options;
  if (!bibliography) {
    if (!page.lacksBibliography && !page.options.rootCites)
      page.report(messages.noBibliography(span));
    page.lacksBibliography = true;
    return [{ kind: 'citation', keys }];
  }
  const labels = keys.map((key) => {
    const work = bibliography.get(key);
    if (!work) {
      if (!bibliography.partial)
        page.report(messages.unknownCitation(span, key, guess(key, bibliography.keys())));
      return [text(key)];
    }
    // One work may be cited under several spellings of its key.
    const first = [...page.cited].find(([, cited]) => cited === work)?.[0] ?? key;
    page.cited.set(first, work);
    page.citations++;
    return linked(insideLink ? undefined : page.linkHere(citationAnchor(first)), [
      text(work.label),
    ]);
  });
  return [text('['), ...separated(labels, '; '), text(']')];
}
