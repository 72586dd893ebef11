import { type Diagnostic, error, note, type Place, warning } from '../../diagnostics/diagnostic';
import type { Overrun } from '../../formats/latex/log';

/**
 * A PDF file needs pdflatex, makeindex and some of LaTeX's packages, and one of them is not
 * installed. The `latex` and `proof` formats need none.
 */
export function missingTex(place: Place, name: string): Diagnostic {
  return error('missing-tex', place, `cannot make the PDF file: \`${name}\` is not installed`, {
    help: [
      'ML-Doc needs TeX Live, MacTeX or MiKTeX; on Debian and Ubuntu, run',
      'apt install texlive-latex-recommended texlive-fonts-recommended lmodern',
    ].join('\n'),
  });
}

/**
 * LaTeX stopped, usually at a mistake in a hand-written root file or in `mldoc.cfg`. An earlier PDF
 * file is left as it was.
 */
export function texFailed(
  place: Place,
  problem: string,
  context: readonly string[],
  log: string,
): Diagnostic {
  return error('tex-failed', place, `LaTeX failed: ${problem}`, {
    help: [...context, `the whole log is in \`${log}\``].join('\n'),
  });
}

/** makeindex or BibTeX, run for a root file, has failed. The message ends with what it said. */
export function toolFailed(place: Place, tool: string, lines: readonly string[]): Diagnostic {
  return error('tex-tool-failed', place, `${tool} failed`, { help: lines.join('\n') || undefined });
}

/** A `\ref` or a `\cite` in a hand-written root file names nothing, and prints as a question mark. */
export function texUnresolved(place: Place, what: string): Diagnostic {
  return warning('tex-undefined-reference', place, `LaTeX finds no target for the ${what}`);
}

/**
 * A hand-written LaTeX document stands where a source's `.tex` file would go, so that source is not
 * written. Rename one of them, or mark the source `!tex` in the list of sources.
 */
export function handWrittenKept(file: string, source: string): Diagnostic {
  return warning(
    'hand-written-tex',
    { file: source },
    `\`${file}\` is hand-written, so this source's LaTeX is not written there`,
    {
      help: 'rename one of them, or mark this source `!tex` in the list of sources',
    },
  );
}

/** A figure's file does not hold what its name says. The book shows a frame with its name instead. */
export function damagedFigure(place: Place, name: string): Diagnostic {
  return warning(
    'damaged-figure',
    place,
    `the figure \`${name}\` is not a PDF, PNG or JPEG picture`,
  );
}

const TOO_LARGE = 'look there for a wide table, formula or word, or a very tall row of a table';

/** Some of the book's text lies beyond the edge of the paper, and is lost. */
export function offThePage(place: Place, { page, side }: Overrun): Diagnostic {
  const where = page === undefined ? 'every page' : `page ${page}`;
  return warning('text-off-page', place, `text runs off the ${side} edge of ${where}`, {
    help: page === undefined ? 'the text block is too large for the paper' : TOO_LARGE,
  });
}

/** Something in the book is too large for its place, but stays on the paper. */
export function inTheMargin(place: Place, { page, side, points }: Overrun): Diagnostic {
  const problem = `text is ${Math.round(points)} pt too ${side === 'right' ? 'wide' : 'tall'} on page ${page}`;
  return note('text-in-margin', place, problem, { help: TOO_LARGE });
}

/** The `Appendix` setting names no chapter of the book, so nothing is lettered. */
export function noSuchAppendix(place: Place, name: string): Diagnostic {
  return warning('unknown-appendix', place, `\`${name}\` is not a chapter of the book`, {
    help: 'give the `LABEL` of the first appendix, or the path of its source with no extension',
  });
}
