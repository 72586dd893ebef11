import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import type { Span } from '../../src/diagnostics/source';
import { readSml } from '../../src/read/sml/read-sml';
import { Workspace } from '../support/workspace';
import { fuzz, importTexts, reread } from './support';

const LIBRARY = path.join(__dirname, 'library');
const SAMPLES = fs
  .readdirSync(LIBRARY)
  .map((name) => fs.readFileSync(path.join(LIBRARY, name), 'utf8'));
const DESCRIPTIONS = [
  'Library (1.0)\n signature A source(-) - (functor F)\nis\n#if defined(X) || 1 < 2\n a.sml : sml (x)\n#else\n "b.cm"\n#endif\n',
  'ann "x" in local $(SML_LIB)/b.mlb (* c *) in a.sml end end',
];
const PIECES = [
  ...'(* *) (** ( ) [ ] { } " ` ``` * | = : :> ; , < & / ]]> @param - 1. # #if \\ é 😀'.split(' '),
  ...'sig struct end local in let and val type datatype withtype where include structure signature functor'
    .split(' ')
    .map((word) => ` ${word} `),
  '\n',
  '\n a | b\n--|--\n',
  ...'<p> <li> [a](http://a) {b _ > Example:'.split(' '),
  '\n\n',
  '\t',
  '    ',
  '\x01',
  '\f',
  '\u2028',
  '\u00a0',
];

function mutations(samples: string[]) {
  const edit = fc.tuple(
    fc.nat(),
    fc.constantFrom(0, 0, 1, 3, 40),
    fc.oneof(fc.constantFrom('', ...PIECES), fc.nat()),
  );
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 8 }))
    .map(([sample, edits]) =>
      edits.reduce((text, [place, length, piece]) => {
        const characters = [...text];
        const at = place % (characters.length + 1);
        const from = typeof piece === 'number' ? piece % (characters.length + 1) : 0;
        const added = typeof piece === 'number' ? characters.slice(from, from + 60) : [piece];
        return characters.toSpliced(at, length, ...added).join('');
      }, sample),
    );
}

function expectInside(text: string, { place }) {
  expect(place.start).toBeGreaterThanOrEqual(0);
  expect(place.end).toBeLessThanOrEqual(text.length);
}

test('damaged SML gives positioned messages, and pages that have no error', () => {
  fc.assert(
    fc.property(mutations(SAMPLES), (text) => {
      const { documents, problems } = importTexts([text]);
      for (const problem of problems) expectInside(text, problem);
      for (const document of documents) {
        const errors = reread(document).problems.filter(({ severity }) => severity === 'error');
        expect(errors.map(({ message }) => message)).toEqual([]);
      }
    }),
    fuzz(200),
  );
});

test('a damaged description gives positioned messages', () => {
  const workspace = new Workspace({ 'a.sml': 'signature A = sig end', 'b.cm': 'Group is it.cm' });
  fc.assert(
    fc.property(mutations(DESCRIPTIONS), fc.constantFrom('it.cm', 'it.mlb'), (text, name) => {
      workspace.write(name, text);
      readSml([workspace.path(name)], (problem) => {
        // A file that is no longer text is refused by name.
        if (problem.code === 'not-text') return;
        const { source } = problem.place as Span;
        expectInside(source.text, problem);
      });
    }),
    fuzz(300),
  );
});
