import fc from 'fast-check';
import { expectFaithful } from './faithful';
import { documents, ENTITIES, fuzz } from './generate';

test('a generated document means the same in every form that it is converted to', () => {
  const property = fc.property(documents, ({ short }) => {
    expectFaithful(short, { 'Entities.sgml': ENTITIES });
  });
  fc.assert(property, fuzz(60));
});
