import { fingerprint } from '../../src/build/cache/fingerprint';
import { pagesOf } from '../../src/read/sml/documents';
import { openSml } from '../../src/read/sml/read-sml';
import { Workspace } from '../support/workspace';

function sourcesIn(document: object) {
  const nodes = new Set([document]);
  for (const node of nodes)
    for (const value of Object.values(node))
      if (value && typeof value === 'object') nodes.add(value);
  return [...nodes].flatMap((node) => ('source' in node ? [node.source] : []));
}

describe.each(['examples/ropes/ropes.mlb', 'test/import/library'])('each page of %s', (source) => {
  const open = () => openSml([source], () => {}, {});

  test('is the same alone as after the others', () => {
    const together = pagesOf(open()).map((page) => fingerprint(page.make()));
    expect(together.length).toBeGreaterThan(3);
    expect(together.map((_, at) => fingerprint(pagesOf(open())[at].make()))).toEqual(together);
  });

  test('has on its card every file that it points into', () => {
    const library = open();
    for (const { document, card } of pagesOf(library).map((page) => page.make()))
      for (const each of sourcesIn(document))
        expect(card.files).toContain(library.files.numberOf(each));
  });
});

test.each([
  ['its signature', 'signature S = sig COMMENT val x : int end', ': S = struct val x = 1 end'],
  ['another structure', 'structure B = struct COMMENT val x = 1 end', '= struct val y = B.x end'],
  ['a functor', 'functor F () = struct COMMENT val x = 1 end', '= F ()'],
])(
  'a late copy of a long text from %s is abridged, though no other page is made',
  (_, home, use) => {
    const comment = `\n(** First. ${'More words. '.repeat(5000)}*)\n`;
    const users = Array.from({ length: 20 }, (_, at) => `structure M${at} ${use}\n`);
    const project = new Workspace({
      'a.sml': [home.replace('COMMENT', comment), ...users].join('\n'),
    });
    const isWhole = (name: string) => {
      const page = pagesOf(openSml([project.path('a.sml')], () => {}, {})).find(
        (each) => each.name === name,
      );
      return JSON.stringify(page!.make().document, (key, value) =>
        key === 'source' ? 0 : value,
      ).includes('More words');
    };
    expect(['M1', 'M19'].map(isWhole)).toEqual([true, false]);
  },
);

test('a fault in a comment is on the card of each page that copies it', () => {
  const text =
    'signature S = sig\n(** See {!gone}. *)\nval x : int end structure A : S = struct val x = 1 end';
  const pages = pagesOf(openSml([new Workspace({ 'a.sml': text }).path('a.sml')], () => {}, {}));
  expect(pages.map((page) => page.make().card.problems.length)).toEqual([1, 1]);
});
