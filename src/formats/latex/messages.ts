import { type Diagnostic, error, type Place, warning } from '../../diagnostics/diagnostic';
import { codePointOf } from './escape';

/**
 * The printed edition's fonts lack a character, which shows as its code point in a box. They have
 * accented Latin, Greek and the common mathematical signs.
 */
export function unprintableCharacter(place: Place, character: string, others: number): Diagnostic {
  const shown = /\p{C}/u.test(character) ? 'the character' : `\`${character}\``;
  const rest = others > 0 ? `, nor ${others} more like it` : '';
  return warning(
    'unprintable-character',
    place,
    `LaTeX cannot print ${shown} (U+${codePointOf(character)})${rest}`,
    {
      help: 'its code point is printed in its place',
    },
  );
}

/**
 * `filter-index` was given a line that is not `\indexentry {key}{page}`; give it a `.idx`, `.ndx`
 * or `.rdx` file.
 */
export function notAnIndexEntry(place: Place): Diagnostic {
  return error('not-an-index-entry', place, 'expected `\\indexentry {key}{page}`');
}
