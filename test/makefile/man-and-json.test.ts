import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { MAKES, runMake, smallProject, structure, writeMakefile } from './support';

describeWith(MAKES, 'the targets Man and JSON', () => {
  test.each(MAKES)('%s writes what `mldoc build` does, and only when it must', (make) => {
    const project = smallProject();
    writeMakefile(project);
    const ran = () => {
      const result = runMake(project, make, 'Man', 'JSON');
      expect([result.status, result.stderr]).toEqual([0, '']);
      return Object.keys(result.ran);
    };
    expect(ran()).toEqual(['man-gen', 'json-gen']);
    expect(ran()).toEqual([]);

    project.write('ML-Doc/Util/heap.mldoc', structure('Heap', 'most'));
    expect(ran()).toEqual(['man-gen', 'json-gen']);
    project.remove('Man/man3/Fifo.3sml');
    expect(ran()).toEqual(['man-gen']);
    project.write('more.sgml', '<!ENTITY LIB SDATA "Small">');
    expect(ran()).toEqual(['man-gen', 'json-gen']);

    const fresh = Workspace.copyOf(project.root);
    fresh.remove('Man', 'JSON', '.mldoc-state');
    expect(fresh.mldoc('build', '--format', 'man,json').status).toBe(0);
    expect(project.snapshot('Man', 'JSON')).toEqual(fresh.snapshot('Man', 'JSON'));

    expect(runMake(project, make, 'clean').status).toBe(0);
    expect(project.list().filter((name) => /^(?:Man|JSON)\//.test(name))).toEqual([]);
  });
});
