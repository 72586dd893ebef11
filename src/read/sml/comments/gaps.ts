/** What the layout around a comment says of which neighbour it describes. */
import type { Source } from '../../../diagnostics/source';
import type { Extent, SigBody, Spec } from '../../../syntax/sml/syntax';
import { isTitle } from '../prose/english';
import { columnOf, hasBlankLine, type Remark, type Remarks } from './remarks';

export type Body = Pick<SigBody, 'specs' | 'start' | 'end'>;

export type Side = 'after' | 'before';

export interface Neighbour {
  readonly remark: Remark;
  /** No blank line parts it from the specification above it. */
  readonly touchesAbove: boolean;
  readonly touchesBelow: boolean;
  /** Where the layout leaves no doubt: it stands `after` what it describes, or `before`. */
  readonly side?: Side;
}

/** What lies between two specifications, or between one and the edge of its signature. */
export interface Gap {
  readonly above?: Spec;
  readonly below?: Spec;
  readonly hasBlankLine: boolean;
  readonly neighbours: readonly Neighbour[];
  /** Where it has a stop comment. */
  readonly stops: readonly Extent[];
}

export function nameOf(spec: Spec | undefined): string | undefined {
  return spec && 'name' in spec ? spec.name?.text : undefined;
}

export function firstWord({ lines }: Remark): string | undefined {
  return /^[[`]?(?:val )?([\w']+|[^\s\w]+)/.exec(lines[0] ?? '')?.[1];
}

function sideOf(
  remark: Remark,
  touchesAbove: boolean,
  touchesBelow: boolean,
  above?: Spec,
  below?: Spec,
): Side | undefined {
  if (remark.trailing && above) return 'after';
  if (touchesAbove !== touchesBelow) return touchesAbove ? 'after' : 'before';
  const word = firstWord(remark);
  const [isAbove, isBelow] = [above, below].map((spec) => word && nameOf(spec) === word);
  const depth = (spec: Spec): number => remark.column - columnOf(remark.source, spec.start);
  if (above && depth(above) > 0 && (!below || depth(below) > 0)) return 'after';
  if (isAbove !== isBelow) return isAbove ? 'after' : 'before';
  return touchesBelow && below && depth(below) < 0 ? 'before' : undefined;
}

/** One more than there are specifications. */
export function gapsOf(body: Body, source: Source, remarks: Remarks): Gap[] {
  return [...body.specs, undefined].map((below, at) => {
    const above = body.specs[at - 1];
    const start = above?.end ?? body.start;
    const end = below?.start ?? body.end;
    const found = remarks.between(start, end);
    const stops = remarks.stopsBetween(start, end);
    const blanks = found.map((remark, index) =>
      hasBlankLine(source, index > 0 ? (found[index - 1]?.end ?? 0) : start, remark.start),
    );
    blanks.push(hasBlankLine(source, found.at(-1)?.end ?? start, end));
    const first = blanks.indexOf(true);
    const last = blanks.lastIndexOf(true);
    const neighbours = found.map((remark, index): Neighbour => {
      const touchesAbove = above !== undefined && (first < 0 || index < first);
      const touchesBelow = below !== undefined && index >= last;
      // No comment reaches across a stop.
      const fenced = stops[0] && (remark.start < stops[0].start ? 'after' : 'before');
      const side = fenced ?? sideOf(remark, touchesAbove, touchesBelow, above, below);
      return { remark, touchesAbove, touchesBelow, side };
    });
    return { above, below, hasBlankLine: first >= 0, neighbours, stops };
  });
}

/** The side that most of the comments in these gaps are on. */
export function commonSide(gaps: readonly Gap[]): Side {
  let lead = 0;
  for (const { above, below, neighbours } of gaps) {
    for (const { remark, side } of neighbours) {
      if (remark.trailing || remark.ruled) continue;
      // Headings stand before what they head in either convention, so they count for little.
      const weight = remark.lines.length === 1 && isTitle(remark.lines[0] ?? '') ? 0.25 : 1;
      if (side) lead += side === 'after' ? weight : -weight;
      else if (remark.marked || !above) lead -= 0.1;
      else if (!below) lead += 0.1;
    }
  }
  return lead > 0 ? 'after' : 'before';
}
