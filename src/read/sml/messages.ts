import { type Diagnostic, error, note, warning } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import type { Cause } from '../../statics/cause';
import type { Problem } from './trail';

/**
 * In sigdoc's convention, an entry's `[head]` names nothing that its signature specifies. Its text
 * is kept at the end of the page.
 */
export function unmatchedEntry(span: Span, head: string, help?: string): Problem {
  const message = `the entry \`[${head}]\` matches nothing in its signature`;
  const advice = { help: help ?? 'its text is kept at the end of the page' };
  return { ...warning('unmatched-entry', span, message, advice), place: span };
}

/** A comment's `{!name}` is not in its module, the library or the Basis. It is shown as code. */
export function brokenReference(span: Span, name: string, kind?: string, help?: string): Problem {
  const message = `cannot find ${kind ? `the ${kind} ` : ''}\`${name}\``;
  return { ...warning('broken-comment-reference', span, message, { help }), place: span };
}

/** A `.cm` or `.mlb` file lists a file that does not exist, perhaps one that a build would make. */
export function missingMember(span: Span, file: string): Diagnostic {
  return warning('missing-listed-file', span, `cannot find \`${file}\`, so it is left out`);
}

/** A folder that was named as a source holds no `.sml`, `.sig`, `.fun` or `.ML` file. */
export function noSmlFiles(folder: string): Diagnostic {
  return error(
    'no-sml-files',
    { file: folder },
    'found no `.sml`, `.sig`, `.fun` or `.ML` file in this folder',
  );
}

/** The SML declares no signature, structure or functor, so there is nothing to document. */
export function noModules(file: string, wanted = 'signature, structure or functor'): Diagnostic {
  return error('no-modules', { file }, `found no ${wanted} to document`);
}

/** A file that a new project needs is there already, with other contents. Nothing was written. */
export function wouldOverwrite(file: string, help: string): Diagnostic {
  return error('would-overwrite', { file }, 'this file exists, so nothing was written', { help });
}

/** An `.mlb` file exports or opens a name that nothing before it defines. Check its spelling. */
export function undefinedExport(span: Span, message: string): Diagnostic {
  return warning('undefined-in-basis', span, message);
}

function some([first, second, ...rest]: readonly string[]): string {
  if (second === undefined) return `\`${first}\``;
  return `\`${first}\` and ${rest.length > 0 ? `${rest.length + 1} more` : `\`${second}\``}`;
}

/**
 * Some values are shown with no type, since it depends on code that is ill-typed or out of sight.
 * Write their types, give their structure a signature, or bind the path of the missing library.
 */
export function untyped(
  { kind, span, message, help }: Cause,
  names: readonly string[],
): Diagnostic {
  const subject = `${some(names)} ${names.length > 1 ? 'are' : 'is'}`;
  return note('untyped-value', span, `${message}, so ${subject} shown with no type`, {
    help:
      help?.() ??
      (kind === 'unseen'
        ? 'if a library that was not found has it, bind its path with `--path-var`'
        : undefined),
  });
}

/** A structure takes members from one that is out of sight, so its page may not have them all. */
export function unknownMembers(
  { span, message, help }: Cause,
  names: readonly string[],
): Diagnostic {
  return note(
    'unknown-members',
    span,
    `${message}, so ${some(names)} may have more members than are shown`,
    { help: help?.() },
  );
}
