/** Comments inside one specification: on its constructors, and on the parts of its type. */
import type { Source } from '../../../diagnostics/source';
import type { ConstructorSpec, Extent } from '../../../syntax/sml/syntax';
import { oneLine } from '../prose/lines';
import type { Side } from './gaps';
import { columnOf, type Remark, type Remarks } from './remarks';

/** A comment, and the record field or the piece of a type that it is on. */
export interface PartRemark {
  readonly part?: string;
  readonly remark: Remark;
}

const REACH = 400;
const LABELS = /(?:^|[{,])\s*([\w']+)\s*:/g;

function partOf(remark: Remark, type: Extent, from: number, side: Side): string | undefined {
  const { text } = remark.source;
  const above = text.slice(Math.max(type.start, from, remark.start - REACH), remark.start);
  const below = text.slice(remark.end, Math.min(type.end, remark.end + REACH));
  const labelAbove = [...above.matchAll(LABELS)].at(-1)?.[1];
  const labelBelow = /^[\s,{]*([\w']+)\s*:/.exec(below)?.[1];
  const opensLine = /(?:^|\n)[ \t]*[,{][ \t]*$/.test(above) && above.includes('\n');
  if (opensLine || (!remark.trailing && side === 'before')) return labelBelow ?? labelAbove;
  const piece = oneLine(above.trimEnd().split('\n').at(-1) ?? '');
  const bare = piece.replace(/^(?:->|[*,{ ])+|(?:->|[*,{ ])+$/g, '');
  return labelAbove ?? (bare || labelBelow);
}

/** `last` is a comment just past the end of the type, which may be on its last part. */
export function partRemarks(
  type: Extent,
  remarks: Remarks,
  side: Side,
  last?: Remark,
): PartRemark[] {
  const inside = remarks.between(type.start, type.end);
  if (inside.length === 0) return [];
  const isOpen = last?.trailing && last.source.text[type.end - 1] !== '}';
  const isAligned = last?.trailing && last.column === inside.at(-1)?.column;
  const all = last && (isOpen || isAligned) ? [...inside, last] : inside;
  const [first] = inside;
  // In a record, a comment above the first field shows that they all stand above theirs.
  const opens = first?.source.text.slice(type.start, first.start).trimEnd().endsWith('{');
  const habit = opens ? 'before' : side;
  return all.map((remark, at) => ({
    remark,
    part: partOf(remark, type, all[at - 1]?.end ?? 0, habit),
  }));
}

interface ConstructorRemarks {
  readonly byConstructor: readonly Remark[][];
  /** What is left of the comments that follow the datatype, and those on its first line. */
  readonly own: readonly Remark[];
}

export function constructorRemarks(
  datatype: Extent & { readonly constructors: readonly ConstructorSpec[] },
  following: readonly Remark[],
  source: Source,
  remarks: Remarks,
  side: Side,
): ConstructorRemarks {
  const { constructors } = datatype;
  const byConstructor = constructors.map((): Remark[] => []);
  const own: Remark[] = [];
  let habit = side;
  let column: number | undefined;
  constructors.forEach((constructor, at) => {
    const above = constructors[at - 1];
    const from = above?.end ?? datatype.start;
    for (const remark of remarks.between(from, constructor.start)) {
      const lead = source.text.slice(Math.max(from, remark.start - REACH), remark.start);
      const rest = source.text.slice(remark.end, Math.min(constructor.start, remark.end + REACH));
      const opensLine = /\n\s*[|=][ \t]*$/.test(lead) || /^[ \t]*$/.test(rest);
      if (!above && !remark.trailing) habit = 'before';
      const isDeeper = remark.column > columnOf(source, constructor.start);
      const isAfter = remark.trailing ? !opensLine : habit === 'after' || isDeeper;
      if (above && isAfter) column = remark.column;
      if (!above && remark.trailing && !opensLine) own.push(remark);
      else byConstructor[above && isAfter ? at - 1 : at]?.push(remark);
    }
  });
  const [next, ...others] = following;
  const isSpread = source.text.slice(datatype.start, constructors.at(-1)?.start).includes('\n');
  const isOnLast = next?.trailing
    ? column !== undefined || (isSpread && constructors.length > 1)
    : next?.column === column;
  if (!next || !isOnLast) return { byConstructor, own: [...own, ...following] };
  byConstructor.at(-1)?.push(next);
  return { byConstructor, own: [...own, ...others] };
}
