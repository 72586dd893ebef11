import fs from 'node:fs';
import path from 'node:path';
import { BASIS_LIBRARY } from '../../src/manual/library';
import { insideOf, membersIn, targetOf } from '../../src/manual/target';
import { describeWith, SHARED } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { factsOf } from './support';

const read = (...parts: string[]) => fs.readFileSync(path.join(SHARED, ...parts), 'latin1');

describeWith(['shared'], 'beside the original tools', () => {
  test.each([
    ['smlnj-lib', () => Workspace.sharedManual('smlnj-lib')],
    ['cml', Workspace.validCml],
  ])('our info files for %s hold all that theirs do', (manual, copy) => {
    const workspace = copy();
    expect(workspace.shell("extract-info $(find ML-Doc -name '*.mldoc')").status).toBe(0);
    const ours = new Map(workspace.list('Info').map((name) => [path.basename(name), name]));
    // Theirs were made from one flat folder.
    const flat = (text: string) => text.replace(/"[\w./-]*\/([\w-]+)"/g, '"$1"');
    const names = fs
      .readdirSync(path.join(SHARED, 'expected', manual, 'Info'), {
        recursive: true,
        encoding: 'utf8',
      })
      .filter((name) => name.endsWith('.info'));
    expect(names.length).toBeGreaterThan(10);
    const lost = names.flatMap((name) => {
      const have = factsOf(flat(workspace.read(`Info/${ours.get(path.basename(name))}`)));
      return factsOf(flat(read('expected', manual, 'Info', name))).filter(
        (fact) => !have.includes(fact),
      );
    });
    expect(lost).toEqual([]);
  });

  test('the Basis master survives merge-info', () => {
    const workspace = Workspace.sharedManual('smlnj-lib');
    expect(workspace.shell('merge-info -o out.info BasisInfo/HTML.info')).toMatchObject({
      status: 0,
    });
    const before = factsOf(workspace.read('BasisInfo/HTML.info'));
    expect(before.length).toBeGreaterThan(1500);
    expect(factsOf(workspace.read('out.info'))).toEqual(before);
  });

  test('every address that a name of the Basis can have is in the published manual', () => {
    const withMembers = (binding) => {
      const parameters = binding.kind === 'functor' ? binding.meaning.value.parameters : [];
      const insides = [insideOf(binding), ...parameters.map(({ signature }) => signature)];
      return [
        binding,
        ...insides.flatMap((each) => (each ? membersIn(each.env).flatMap(withMembers) : [])),
      ];
    };
    const addresses = membersIn(BASIS_LIBRARY.env)
      .flatMap(withMembers)
      .map((binding) => decodeURIComponent(targetOf(binding).link.url.replace(/.*\/Basis\//, '')));
    const published = new Set(read('reference/basis-anchors.txt').split('\n'));
    expect(new Set(addresses).size).toBeGreaterThan(1300);
    expect([...new Set(addresses)].filter((address) => !published.has(address))).toEqual([]);
  });
});
