import fc from 'fast-check';
import { entriesOf, topicsOf } from '../../src/manual/entries';
import { extractUnit } from '../../src/manual/extract';
import { Manual } from '../../src/manual/manual';
import { mergeUnits } from '../../src/manual/merge';
import { parseInfo } from '../../src/formats/info/parse';
import { printInfo } from '../../src/formats/info/print';
import { printClassic } from '../../src/formats/info/print-classic';
import { layOutPage } from '../../src/page/lay-out';
import { documentOf } from '../page/support';
import { documents, ENTITIES, fuzz } from '../sgml/generate';

const read = (text: string, report = (problem): void => expect(problem).toBeUndefined()) =>
  parseInfo({ name: 'page.info', text }, report);

const generated = documents.map(({ full }) => {
  const document = documentOf('dir/page', full, [], ENTITIES);
  return { document, text: printInfo([extractUnit(document)]).toString() };
});

test('an info file reads back as it was written, with our data and without', () => {
  const property = fc.property(generated, ({ text }) => {
    expect(printInfo(read(text)!).toString()).toBe(text);
    const classic = printClassic(read(text.replace(/^#.*\n/gm, ''))!);
    expect(printClassic(read(classic)!)).toBe(classic);
  });
  fc.assert(property, fuzz(150));
});

test.each(['\\\\', '\\|@LT\\|'])('a signature that is only used keeps the spelling %s', (name) => {
  const text = `@FILES\n  ["page"; "Page";]\n@SIGNATURE ${name}\n`;
  expect(printClassic(read(text)!)).toBe(text);
});

test('titles and paths may hold any text', () => {
  const property = fc.property(
    fc.string({ unit: 'grapheme', minLength: 1 }),
    fc.string(),
    (path, title) => {
      const markup = [...title].map((character) => `&#${character.codePointAt(0)};`).join('');
      const unit = extractUnit(documentOf(path, `<TITLE>${markup}</TITLE>`, []));
      expect(read(printInfo([unit]).toString())).toMatchObject([{ path, title: unit.title }]);
    },
  );
  fc.assert(property, fuzz(100));
});

test.each([
  ['@FILES\n  ["page"; "Page";]\n', 'newer-info'],
  ['@FILES\n  [;\n', 'damaged-info'],
])('a later version that holds %j gets one message', (body, code) => {
  const codes: string[] = [];
  read(`#mldoc-info 99\n${body}`, (problem) => void codes.push(problem.code));
  expect(codes).toEqual([code]);
});

test('a damaged info file is reported or read, and never throws', () => {
  const pieces = fc.constantFrom(
    '',
    '[',
    ']',
    '"',
    ';',
    '\n',
    '#',
    '\\|',
    '@VALS ',
    '@SIGNATURE ',
    '{',
    'null',
    '9',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(20), pieces), { minLength: 1, maxLength: 3 });
  const property = fc.property(
    generated,
    fc.boolean(),
    edits,
    ({ document, text }, own, changes) => {
      let damaged = own ? text : text.replace(/^#.*\n/gm, '');
      for (const [place, length, piece] of changes) {
        const at = place % (damaged.length + 1);
        damaged = damaged.slice(0, at) + piece + damaged.slice(at + length);
      }
      const problems: unknown[] = [];
      const report = (problem) => void problems.push(problem);
      const units = read(damaged, report);
      if (!units) return void expect(problems).toHaveLength(1);
      const manual = new Manual(mergeUnits(units, report));
      layOutPage(document, manual, { width: 60, questions: true }, report);
      entriesOf(manual);
      topicsOf(manual);
      expect(read(printInfo(manual.units).toString(), () => {})).toBeDefined();
    },
  );
  fc.assert(property, fuzz(200));
});
