import fc from 'fast-check';
import { Lines, printLines } from '../../src/page/signature/lines';
import { widthOf, writeType } from '../../src/page/signature/types';
import { parseType } from '../../src/syntax/sml/parse-type';
import { printType } from '../../src/syntax/sml/print-type';
import { fuzz } from '../sgml/generate';

const types = (names: string[]) =>
  fc.letrec((tie) => ({
    type: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.constant({ kind: 'variable', name: "'a" }),
      fc.record({
        kind: fc.constant('constructor'),
        name: fc.constantFrom(...names),
        arguments: fc.array(tie('type'), { maxLength: 2 }),
      }),
      fc.record({
        kind: fc.constant('tuple'),
        items: fc.array(tie('type'), { minLength: 2, maxLength: 3 }),
      }),
      fc.record({
        kind: fc.constant('record'),
        fields: fc.uniqueArray(
          fc.record({ label: fc.constantFrom('a', 'label', 'z'), type: tie('type') }),
          { selector: ({ label }) => label },
        ),
      }),
      fc.record({ kind: fc.constant('function'), from: tie('type'), to: tie('type') }),
    ),
  })).type;

test('a type means the same at any width, even with names made of stars', () => {
  const property = fc.property(
    types(['int', 'StringCvt.reader', '**']),
    fc.integer({ min: 10, max: 100 }),
    (type, width) => {
      const out = new Lines(width);
      writeType(out.start(0), { type });
      expect(printType(parseType(printLines(out.lines)).type)).toBe(printType(type));
    },
  );
  fc.assert(property, fuzz(300));
});

test('a type that just fits stays on one line', () => {
  const property = fc.property(types(['int', 'StringCvt.reader']), (type) => {
    const flat = printType(type);
    expect(widthOf({ type }, 1e6)).toBe(flat.length);
    const out = new Lines(flat.length);
    writeType(out.start(0), { type });
    expect(printLines(out.lines)).toBe(`${flat}\n`);
  });
  fc.assert(property, fuzz(300));
});

test('a curried type fills each line, and breaks between its arguments', () => {
  const out = new Lines(40);
  const { type } = parseType("'a dict -> key -> (unit -> 'a) -> ('a -> 'a) -> 'a option * 'a dict");
  writeType(out.start(0), { type });
  expect(printLines(out.lines)).toBe(
    "'a dict -> key -> (unit -> 'a)\n  -> ('a -> 'a) -> 'a option * 'a dict\n",
  );
});
