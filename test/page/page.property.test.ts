import fc from 'fast-check';
import { extractUnit } from '../../src/manual/extract';
import { entriesOf, topicsOf } from '../../src/manual/entries';
import { Manual } from '../../src/manual/manual';
import { parseInfo } from '../../src/formats/info/parse';
import { printInfo } from '../../src/formats/info/print';
import { layOutPage } from '../../src/page/lay-out';
import { documents, ENTITIES, fuzz } from '../sgml/generate';
import { anchorsIn, documentOf, nodes } from './support';

const OPTIONS = { width: 60, questions: true };
const ignore = () => {};

test('a page has each anchor once, no dead link, and is the same by way of its info file', () => {
  const property = fc.property(documents, ({ full }) => {
    const document = documentOf('page', full, [], ENTITIES);
    const units = [extractUnit(document)];
    const manual = new Manual(units);
    const page = layOutPage(document, manual, OPTIONS, ignore);

    const anchors = anchorsIn(page);
    expect(anchors).toEqual([...new Set(anchors)]);
    const targets = [
      ...nodes(page.blocks, 'local'),
      ...page.members,
      ...entriesOf(manual),
      ...topicsOf(manual),
    ];
    expect(
      targets.map(({ anchor }) => anchor).filter((anchor) => !anchors.includes(anchor)),
    ).toEqual([]);

    const stored = parseInfo(
      { name: 'page.info', text: printInfo(units).toString() },
      (problem) => {
        throw new Error(problem.message);
      },
    );
    expect(layOutPage(document, new Manual(stored!), OPTIONS, ignore)).toEqual(page);
  });
  fc.assert(property, fuzz(200));
});
