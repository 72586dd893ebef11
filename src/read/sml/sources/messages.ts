import { type Diagnostic, error, note, type Place, warning } from '../../../diagnostics/diagnostic';
import type { Span } from '../../../diagnostics/source';
import type { Export } from '../../../syntax/groups/plan';

/** A `.cm` or `.mlb` file includes itself, perhaps through others. The rest of it is read. */
export function buildFileCycle(span: Span, file: string): Diagnostic {
  const isDirect = span.source.name === file;
  const message = `\`${file}\` includes itself${isDirect ? '' : ', through this file'}`;
  return error('build-file-cycle', span, message);
}

/** The value of a path variable leads back to that variable, so the path has no end. */
export function endlessPath(span: Span, variable: string): Diagnostic {
  return error('endless-path-variable', span, `the value of \`$(${variable})\` has no end`);
}

/** A `.cm` file exports a module that none of its members defines. Mend the name, or add the file. */
export function undefinedCmExport({ span, namespace, name }: Export, help?: string): Diagnostic {
  const message = `no member defines the exported ${namespace} \`${name}\``;
  return warning('undefined-cm-export', span, message, { help });
}

/** `source(...)` or `group(...)` in a `.cm` file's exports names a file that is not its member. */
export function notAMember(span: Span, file: string): Diagnostic {
  return warning('not-a-member', span, `\`${file}\` is not a member, so this exports nothing`);
}

/**
 * A build file lists a file that is not SML, and no SML that a tool made from it lies beside it;
 * what it would define is unknown until you run the tool, such as ML-Yacc.
 */
export function unreadMember(span: Span, file: string): Diagnostic {
  const message = `\`${file}\` is not SML, and there is no \`${file}.sml\`, so it is left out`;
  return note('unread-listed-file', span, message);
}

/**
 * Two files of a folder, or of a `.cm` file, declare a module of one name, and only one can be
 * documented; to choose the other, name the files, or a build file, in place of the folder.
 */
export function hiddenModule({ span, namespace, name }: Export, file: string): Diagnostic {
  const message = `the ${namespace} \`${name}\` is hidden by the one in ${file}`;
  return note('hidden-sml-module', span, message);
}

/** A `millet.toml` is not valid TOML, so its path variables and its root are not used. */
export function badMilletFile(place: Place, reason: string): Diagnostic {
  return warning('bad-millet-file', place, `this file is passed over: ${reason}`);
}
