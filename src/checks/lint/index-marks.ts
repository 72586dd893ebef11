/** Index marks that lack their other half. */
import type { Report } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import { surveyOf } from '../../model/survey';
import type { IndexMark } from '../../model/text';
import { openIndexRange, unknownIndexEntry } from '../messages';
import type { Subject } from '../subject';

function keyOf({ levels }: IndexMark): string {
  return levels.map(({ key }) => key).join(', ');
}

export function lintIndex({ documents, manual, isWhole }: Subject, report: Report): void {
  // A range may run on into a later page.
  const order = new Map(manual.outline.pages.map(({ path }, at) => [path, at]));
  const surveys = documents
    .toSorted((a, b) => (order.get(a.path) ?? 0) - (order.get(b.path) ?? 0))
    .map(surveyOf);
  const marks = surveys.flatMap((survey) => survey.marks.map(({ mark }) => mark));
  const open = new Map<string, IndexMark>();
  for (const mark of marks.filter(({ range }) => range)) {
    const key = `${mark.index} ${keyOf(mark)}`;
    const earlier = open.get(key);
    if (mark.range === 'start' && earlier)
      report(openIndexRange(earlier.span, keyOf(mark), 'STOP'));
    if (mark.range === 'stop' && !earlier) report(openIndexRange(mark.span, keyOf(mark), 'START'));
    if (mark.range === 'start') open.set(key, mark);
    else open.delete(key);
  }
  for (const mark of open.values()) report(openIndexRange(mark.span, keyOf(mark), 'STOP'));

  const entries = marks.flatMap((mark) =>
    [mark.levels[0]?.key ?? '', keyOf(mark)].map((key) => ({ key, mark })),
  );
  const folded = (key: string): string => key.toLowerCase().replace(/\s*[,!]\s*/g, ' ');
  for (const mark of marks) {
    const { see, index } = mark;
    // The other indexes have an entry for every member too.
    if (see === undefined || index !== 'topic' || !isWhole) continue;
    const keys = entries
      .filter((each) => each.mark.index === index && each.mark.see === undefined)
      .map(({ key }) => key);
    if (!keys.some((key) => folded(key) === folded(see)))
      report(unknownIndexEntry(mark.span, see, didYouMean(see, keys)));
  }
}
