import { BUNDLED_DTD } from '../../src/project/dtd.baked';
import type { Node } from '../../src/syntax/sgml/tree';
import { parse } from '../sgml/support';
import type { Workspace } from '../support/workspace';

export const ELEMENTS = BUNDLED_DTD.elements.map((element) => element.name);

function namesIn(node: Node): string[] {
  return node.kind === 'element' ? [node.name, ...node.children.flatMap(namesIn)] : [];
}

/** The elements of the DTD that are in the parsed tree of none of a project's sources. */
export function unusedElements(project: Workspace) {
  const files = { 'Entities.sgml': project.read('Entities.sgml') };
  const used = project.list('ML-Doc').flatMap((name) => {
    const { tree, problems } = parse(project.read(`ML-Doc/${name}`), files);
    expect(problems.map((problem) => `${name}: ${problem.message}`)).toEqual([]);
    return namesIn(tree!);
  });
  return ELEMENTS.filter((name) => !used.includes(name));
}
