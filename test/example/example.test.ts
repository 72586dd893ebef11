import { Workspace } from '../support/workspace';
import { ELEMENTS, unusedElements } from './elements';

test('the example uses all 121 elements', () => {
  expect(ELEMENTS).toHaveLength(121);
  expect(unusedElements(Workspace.example())).toEqual([]);
});
