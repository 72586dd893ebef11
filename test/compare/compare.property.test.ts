import fc from 'fast-check';
import { compare } from '../../src/compare/compare';
import { fuzz } from '../sgml/generate';
import { codeIn } from './support';

type Shape = string | { form: 'list' | '*' | '->' | 'record'; left: Shape; right: Shape };

const { shape } = fc.letrec<{ shape: Shape }>((again) => ({
  shape: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("'a", "'b", "'c", 'int', 't'),
    fc.record({
      form: fc.constantFrom('list', '*', '->', 'record'),
      left: again('shape'),
      right: again('shape'),
    }),
  ),
}));

/** `turned` writes the fields of each record in the other order. */
function write(type: Shape, leaves: Record<string, string> = {}, turned = false): string {
  if (typeof type === 'string') return leaves[type] ?? type;
  const [left, right] = [type.left, type.right].map((part) => `(${write(part, leaves, turned)})`);
  if (type.form === 'list') return `${left} list`;
  if (type.form !== 'record') return `${left} ${type.form} ${right}`;
  return turned ? `{y : ${right}, x : ${left}}` : `{x : ${left}, y : ${right}}`;
}

function changes(old: string, now: string) {
  const [before, after] = [old, now].map((type) =>
    codeIn(`signature S = sig type t type n = int val v : ${type} end`),
  );
  return compare({ old: before, new: after }, () => {}, { breakingUses: true }).changes;
}

test('renamed variables, turned records and abbreviations are no difference', () => {
  const property = fc.property(shape, (type) => {
    const leaves = { "'a": "'b", "'b": "'z", "'c": "'a", int: 'n' };
    expect(changes(write(type), write(type, leaves, true))).toEqual([]);
  });
  fc.assert(property, fuzz(100));
});

test('to go from an instance of a type to the type is safe, and to go back is not', () => {
  const property = fc.property(shape, shape, (type, argument) => {
    const general = write(type);
    fc.pre(general.includes("'a"));
    const instance = write(type, { "'a": `(${write(argument)}) option` });
    expect(changes(instance, general)).toMatchObject([
      { breaking: false, reason: 'its type is more general' },
    ]);
    expect(changes(general, instance)).toMatchObject([
      { breaking: true, reason: 'its type is less general' },
    ]);
  });
  fc.assert(property, fuzz(100));
});
