import { type Diagnostic, error, type Place, warning } from '../../diagnostics/diagnostic';

/** An entry of the BibTeX file is malformed, and is left out. Look for a missing comma or brace. */
export function bibtexSyntax(place: Place, problem: string): Diagnostic {
  return error('bibtex-syntax', place, `this BibTeX entry cannot be read: ${problem}`);
}

/** A bare word in a BibTeX field names no `@string`. Define it, or put the word in braces. */
export function unknownBibtexString(place: Place, name: string): Diagnostic {
  return warning('bibtex-unknown-string', place, `no \`@string\` defines \`${name}\``, {
    help: `write \`{${name}}\` for the word itself`,
  });
}

/** Two entries of the BibTeX file have one key. The first is used: rename or remove the second. */
export function duplicateBibtexKey(place: Place, key: string, first: Place): Diagnostic {
  return warning('bibtex-duplicate-key', place, `the key \`${key}\` is already taken`, {
    notes: [{ message: 'this entry is the one that is cited', place: first }],
  });
}
