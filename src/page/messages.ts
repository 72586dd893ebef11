import { type Diagnostic, error, warning } from '../diagnostics/diagnostic';
import { MAX_NESTING } from '../diagnostics/limits';
import type { Span } from '../diagnostics/source';
import type { Name } from '../model/name';
import type { Reference } from '../model/text';

/** A reference names nothing in this manual, the external documents or the Basis Library. It is shown as plain text. `NOLINK` says that it needs no link. */
export function unresolvedReference(reference: Reference, help?: string): Diagnostic {
  const { to, name, context, document } = reference;
  const module = context && context.kind !== 'top' ? ` in \`${context.path}\`` : '';
  const where = module + (document === undefined ? '' : ` in the document ${document}`);
  const message = `cannot find the ${to.replace('-', ' ')} \`${name.text}\`${where}`;
  const sought = [name.text, ...(context && context.kind !== 'top' ? [context.path] : [])];
  return warning('unresolved-reference', name.span, message, { help, sought });
}

/** `DOCUMENT` names an external document that has no group in the settings. It is said at the first reference, with a count. */
export function unknownDocument(span: Span, name: string, help?: string): Diagnostic {
  return warning('unknown-document', span, `the settings have no external document \`${name}\``, {
    help: help ?? `add to Config.cfg: ${name} { InfoFile "..." BaseURL "..." RootURL "..." }`,
    spoils: [span],
  });
}

/** No `ADEF` has the `TAG` of an `AREF`. */
export function unknownTag(tag: Name, help?: string): Diagnostic {
  return warning('unknown-tag', tag.span, `no ADEF has the tag \`${tag.text}\``, {
    help,
    sought: [tag.text],
  });
}

/** No section, interface or float has the `LABEL` of a `SECREF` or a `FLOATREF`. */
export function unknownLabel(label: Name, help?: string): Diagnostic {
  return warning('unknown-label', label.span, `nothing has the label \`${label.text}\``, {
    help,
    sought: [label.text],
  });
}

/** The bibliography has no work with the `KEY` of a `CITE`. */
export function unknownCitation(span: Span, key: string, help?: string): Diagnostic {
  return warning('unknown-citation', span, `the bibliography has no key \`${key}\``, { help });
}

/** A page has a `CITE`, but no `Bibliography` is set. The site shows the key, and LaTeX gets a `\cite` for the root file to resolve. */
export function noBibliography(span: Span): Diagnostic {
  return warning('no-bibliography', span, 'there is no bibliography to cite from', {
    help: 'name a BibTeX file in Config.cfg: Bibliography "refs.bib"',
  });
}

/** An `INCLFILE` names no source that is being built. It is left out. If the file exists, add it to the list of sources. */
export function missingInclusion(span: Span, file: string, help?: string): Diagnostic {
  return warning('missing-inclusion', span, `there is no source \`${file}\` to include`, {
    help,
    sought: [file],
  });
}

/** An `INCLFILE` names no source, but one elsewhere has the same base name and is used. */
export function movedInclusion(span: Span, file: string, found: string): Diagnostic {
  const message = `there is no source \`${file}\`, so \`${found}\` is included instead`;
  return warning('moved-inclusion', span, message, { help: `write FILE="${found}"` });
}

/** Sources include one another. */
export function inclusionCycle(span: Span, pages: readonly string[]): Diagnostic {
  return error('inclusion-cycle', span, `a source includes itself: ${pages.join(' -> ')}`, {
    help: 'remove one of these inclusions',
  });
}

/** Inclusions and the sections around them nest more than 256 deep. */
export function inclusionTooDeep(span: Span): Diagnostic {
  return error('inclusion-too-deep', span, `inclusions nest more than ${MAX_NESTING} deep`);
}

/**
 * Signatures include one another; it is only a warning where one includes its own name, which may
 * mean another library's signature.
 */
export function signatureCycle(name: Name, cycle: readonly string[]): Diagnostic {
  const message = `a signature includes itself: ${cycle.join(' -> ')}`;
  return (cycle.length > 2 ? error : warning)('signature-cycle', name.span, message);
}

/**
 * A link in a guide names a heading that its page does not have, so it leads to the top of that page.
 * Headings have the anchors that GitHub gives them: `## First steps` is `#first-steps`.
 */
export function unknownHeading({ text, span }: Name, help?: string): Diagnostic {
  return warning('unknown-heading', span, `there is no heading at \`${text}\``, { help });
}
