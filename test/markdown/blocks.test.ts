import { plainText, proseText } from '../../src/model/plain-text';
import { markdownBlocks } from '../../src/read/markdown/blocks';

function read(text) {
  const source = { name: 'a.md', text };
  return markdownBlocks(text, { spanOf: (start, end) => ({ source, start, end }) });
}

/** The blocks in brief: `kind(content)`. */
function shape(node) {
  if (Array.isArray(node)) return node.map(shape).join('');
  if (node.kind === 'text') return node.text;
  if (node.kind === 'picture') return `picture(${node.from.url} ${node.description})`;
  const parts = node.items ?? node.rows ?? [node.content ?? node.body ?? []];
  return `${node.style ?? node.url ?? node.kind ?? (node.header ? 'th' : 'td')}(${parts.map(shape).join('|')})`.replace(
    /^paragraph/,
    'p',
  );
}

test.each([
  ['a *b*\n**c** `d` ~~e~~', 'p(a emphasis(b) bold(c) code(d) struck(e))'],
  ['from ~1 to 2~ and', 'p(from ~1 to 2~ and)'],
  ['a  \nb', 'p(aline-break()b)'],
  ['# Title\n\n---', 'p(bold(Title))rule()'],
  ['- [x] a\n- b\n  1. c', 'list(p([x] a)|p(b)list(p(c)))'],
  ['> [!NOTE]\n> Mind.', 'quotation(p(bold(Note:) Mind.))'],
  ['|a|b|\n|-|-|\n|1|2|3|', 'table(th(a)th(b)|td(1)td(2)td(3))'],
  ['[a][x] ![b](//h/b.png)\n\n[x]: http://h/', 'p(http://h/(a) picture(https://h/b.png b))'],
  ['a[^n]\n\n[^m]: Idle.\n[^n]: Note.', 'p(asuperscript(1))rule()list(p(Note.)|p(Idle.))'],
  ['[a](javascript:alert(1)) ![b](data:image/svg+xml,x) [c](other.md)', 'p(a b c)'],
  ['a <b onclick="x()">b *c*</b> <a href="java&#10;script:x">d</a>', 'p(a bold(b emphasis(c)) d)'],
  ['run <file> <script>x()</script>', 'p(run <file> <script>x()</script>)'],
  ['<script>\nx()\n</script>\n\n<!-- no -->\n\nyes', 'p(yes)'],
  ['<details><summary>More</summary>\n\n*a*\n\n</details>', 'p(bold(More))p(emphasis(a))'],
  ['<table><tr><th>a<td>\n\n*b*\n\n</table>', 'table(th(a)td(emphasis(b)))'],
  ['<ul><li>a</li>\nb</ul>', 'list(p(a)|p(b))'],
  ['<div title="\n\nkept', 'p(kept)'],
])('%j', (markdown, expected) => {
  expect(shape(read(markdown))).toBe(expected);
});

test('a list keeps its first number', () => {
  expect(read('3. a\n1. b')[0].numbers).toEqual([3, 4]);
});

test.each([
  ['```sml', { fence: 'sml' }],
  ['```SML ignore', { fence: 'ignore' }],
  ['~~~sml,ignore', { fence: 'ignore' }],
  ['```sh', { language: 'sh' }],
  ['```', {}],
])('the fence %s', (opening, expected) => {
  const [{ fence, language }] = read(`${opening}\nx`);
  expect({ fence, language }).toEqual(expected);
});

test.each([
  '> - a\n>\n>   ```sml\n>   val x =\n>\n>     1\n>   ```',
  'a\n\n    val x =\n\n      1\n',
  ' ```\n val x =\n\n   1',
])('each line of code knows where it was written: %j', (markdown) => {
  const find = (block) => (block.pieces ? block : find((block.body ?? block.items[0]).at(-1)));
  const { pieces } = find(read(markdown).at(-1));
  const lines = pieces.map(({ at, span }) => [at, markdown.slice(span.start, span.end)]);
  expect(lines).toEqual([
    [0, 'val x ='],
    [8, ''],
    [9, '  1'],
  ]);
});

test('text that nests too deeply keeps its words', () => {
  expect(plainText(read(`${'>'.repeat(300)} deep`)[0].content)).toContain('deep');
  expect(proseText(read(`${'>'.repeat(30)} deep`))).toBe('deep');
});
