/** What the book's design comes to: for the class, and for laying out code and tables. */
import type { Design } from '../../model/design';
import { escape, folded, type Unprintable } from './escape';
import { GENERATED } from './generated';

export type Printing = 'hardcopy' | 'proof';

/** The width of the text, and how many characters of code it holds beside an entry's indent. */
export interface Measure {
  readonly points: number;
  readonly columns: number;
}

/** These follow `\mld@layout` in the class: the widest text, and its share of a smaller page. */
const TEXT = {
  hardcopy: { widest: 5.65 * 72.27, share: 0.79, columns: 72 },
  proof: { widest: 6.6 * 72.27, share: 0.82, columns: 92 },
};
/** A line shorter than this is set in 10 points. */
const NARROW = 5.2 * 72.27;
const ENTRY_INDENT = 28;

function textWidth({ paper, bindingMargin }: Design, edition: Printing): number {
  return Math.min(TEXT[edition].widest, paper.width * TEXT[edition].share - bindingMargin);
}

function typeSize(design: Design, edition: Printing): number {
  return edition === 'proof' || textWidth(design, edition) < NARROW ? 10 : 11;
}

export function measureOf(design: Design, edition: Printing): Measure {
  const points = textWidth(design, edition);
  // Code is a point smaller than the text, and each of its characters is 0.525 em wide.
  const character = (typeSize(design, edition) - 1) * 0.525;
  const columns = Math.floor((points - ENTRY_INDENT) / character);
  return { points, columns: Math.min(columns, TEXT[edition].columns) };
}

/** The class reads this file first, so the settings reach a hand-written root file too. */
export const DESIGN_FILE = 'mldoc-settings.def';

/** `top` is the level of the outermost sections: 0 for parts. */
export function printDesign(
  design: Design,
  edition: Printing,
  top: number,
  unprintable: Unprintable,
): string {
  const length = (points: number): string => `${points.toFixed(3)}pt`;
  const values = {
    paperwidth: length(design.paper.width),
    paperheight: length(design.paper.height),
    binding: length(design.bindingMargin),
    size: `${typeSize(design, edition)}pt`,
    ink: design.ink,
    open: design.openRight ? 'right' : 'any',
    modules: design.newPagePerModule ? 'apart' : 'runon',
    // LaTeX counts parts as -1.
    tocdepth: design.depth === undefined ? 2 : top + design.depth - 2,
    imprint: design.imprint.map((line) => escape(line, 'text', unprintable)).join('\\endgraf{}'),
  };
  const lines = Object.entries(values).map(([name, value]) => `\\mldSetting{${name}}{${value}}\n`);
  return `${GENERATED} from the settings. Do not edit.\n${folded(lines.join(''))}`;
}
