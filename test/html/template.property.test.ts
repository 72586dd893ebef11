import fc from 'fast-check';
import { compileTemplate } from '../../src/formats/html/template/compile';
import { fillTemplate } from '../../src/formats/html/template/template';
import { elementsOf } from './support';

const TAGS = `html head body title p a b font table tr td select option textarea script style
  template svg math frameset frame iframe xmp plaintext object ul li h1 button form`.split(/\s+/);
const PIECES = [
  ...TAGS.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  ...[
    '&body;',
    '&body',
    '&title;',
    '&toc.url',
    '&search;',
    '&other;',
    '&',
    'text',
    '\ufdd00\ufdd1',
    '&#xfdd0;1&#xfdd1;',
  ],
  ...[
    '<!--',
    '-->',
    '<a href="',
    '<p title=',
    '<img src=',
    '<p style="',
    '<p onclick="',
    '"',
    '>',
    '<',
    ' ',
  ],
];
const TITLE = `"'--></title></script></style></xmp><i id=loose>`;

test('any tag soup gives a page with one body in it, and a title that stays text', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }), (pieces) => {
      // A script in a comment in a script never ends, in a browser either.
      fc.pre(!/<script>.*<!--.*<script>/.test(pieces.join('')));
      const template = compileTemplate({ name: 't', text: pieces.join('') }, () => {});
      const values = { body: '<section id="content"></section>', title: TITLE };
      const all = elementsOf(fillTemplate(template!, (name) => values[name] ?? ''));
      const ids = all.flatMap(({ attributes }) => attributes.id ?? []);
      expect(ids).toEqual(['content']);
    }),
    {
      seed: Number(process.env.FUZZ_SEED ?? 1),
      numRuns: 1500 * Number(process.env.FUZZ_SCALE ?? 1),
    },
  );
});
