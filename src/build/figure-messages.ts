import path from 'node:path';
import { type Diagnostic, error, type Place, warning } from '../diagnostics/diagnostic';

/**
 * The file of a `FIGURE` is not there. The text of its entity is a path from the project's folder,
 * or else from the folder of the source.
 */
export function missingFigure(place: Place, name: string, similar?: string): Diagnostic {
  return error('missing-figure', place, `the figure \`${name}\` does not exist`, {
    help: similar
      ? `did you mean \`${path.basename(similar)}\`?`
      : "a figure's path starts from the project's folder, or else from this source's",
  });
}

/**
 * A web page cannot show a PDF file, nor a book an SVG file. Save the figure in a second kind with
 * the same base name, and each format takes the one that it can show.
 */
export function unshowableFigure(
  place: Place,
  name: string,
  medium: string,
  wanted: readonly string[],
): Diagnostic {
  const names = wanted.map((other) => `\`${path.basename(other)}\``).join(' or ');
  return warning('unshowable-figure', place, `${medium} cannot show the figure \`${name}\``, {
    help: `put ${names} beside it`,
  });
}
