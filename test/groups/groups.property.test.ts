import fc from 'fast-check';
import type { Diagnostic } from '../../src/diagnostics/diagnostic';
import { planOf } from '../../src/read/sml/sources/plan';
import { type Vertex, sorted } from '../../src/read/sml/sources/sort';
import { Workspace } from '../support/workspace';
import { printSteps, structures } from './support';

const runs = (count: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Math.ceil(count * Number(process.env.FUZZ_SCALE ?? 1)),
});

const COMMON =
  'a.sml b.sml gone.sml lib.mlb lib.cm . A structure functor ( ) ; = "a.sml" "\\000.sml" \\ \n'.split(
    ' ',
  );
const MLB = 'local in end basis bas let open ann and _prim $(X) $(SML_LIB)/x.mlb $('.split(' ');
const CM =
  'Library Group is source group library - * : sml dir shell bind $/basis.cm $ $/ $x/y.cm'.split(
    ' ',
  );
const LINES = [
  '#if 1 = 1',
  '#if defined(structure A)',
  '#if (',
  '#elif 0',
  '#else',
  '#endif',
  '#error',
  '#',
];
const soup = (words: string[]) =>
  fc
    .array(fc.constantFrom(...COMMON, ...words), { maxLength: 25, size: 'max' })
    .map((all) => all.join(' '));

function read(workspace: Workspace, name: string, text: string) {
  workspace.write(name, text);
  const problems: Diagnostic[] = [];
  const { steps } = planOf([workspace.path(name)], {}, (problem) => problems.push(problem));
  for (const { place } of problems) {
    if (!('source' in place)) throw new Error(`a problem with no place in ${text}`);
    expect(place.start <= place.end && place.end <= place.source.text.length).toBe(true);
  }
  return { text: printSteps(steps), problems };
}

test('whatever comes before it, the last file of an .mlb is read or there is an error', () => {
  const workspace = new Workspace(structures('A B Last'));
  const property = fc.property(soup([...MLB, '"', '(*', '*)']), (text) => {
    const { text: steps, problems } = read(workspace, 'lib.mlb', `${text}\nlast.sml`);
    expect(
      steps.includes('last.sml') || problems.some(({ severity }) => severity === 'error'),
    ).toBe(true);
  });
  fc.assert(property, runs(500));
});

test('any .cm file gives a plan, and problems that have places', () => {
  const workspace = new Workspace(structures('A B'));
  const words = [...CM, '"', '(*', '*)', ...LINES.map((line) => `\n${line}\n`)];
  const property = fc.property(
    fc.constantFrom('', 'Library', 'Group is'),
    soup(words),
    (head, text) => {
      expect(read(workspace, 'lib.cm', `${head} ${text}`).text).toMatch(/local .* end$/s);
    },
  );
  fc.assert(property, runs(800));
});

test('the sort gives up an edge only for a cycle of edges as strong', () => {
  const edge = fc.tuple(fc.nat(7), fc.nat(7), fc.integer({ min: 1, max: 4 }));
  const property = fc.property(fc.array(edge, { maxLength: 20, size: 'max' }), (edges) => {
    const nodes = Array.from({ length: 8 }, (_, item): Vertex<number> => ({
      item,
      at: item,
      edges: [],
    }));
    for (const [from, to, strength] of edges) nodes[from].edges.push({ to: nodes[to], strength });
    const order = sorted(nodes);
    expect(order.toSorted()).toEqual(nodes.map(({ item }) => item));
    for (const [from, to, strength] of edges) {
      const reached = new Set([to]);
      for (const at of reached)
        for (const [a, b, s] of edges) if (a === at && s >= strength) reached.add(b);
      expect(order.indexOf(to) < order.indexOf(from) || reached.has(from)).toBe(true);
    }
  });
  fc.assert(property, runs(500));
});
