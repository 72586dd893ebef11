import { fingerprint } from '../../src/build/cache/fingerprint';
import { pagesOf } from '../../src/read/sml/documents';
import { openSml } from '../../src/read/sml/read-sml';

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
