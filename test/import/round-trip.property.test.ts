import fc from 'fast-check';
import { signatureFiles } from '../../src/formats/sigs/file';
import { shapeOf } from './shape';
import { fuzz, importTexts, reread } from './support';

const oneOf = (words: string) => fc.constantFrom(...words.split(' '));
const some = <T>(item: fc.Arbitrary<T>, minLength = 1) =>
  fc.array(item, { minLength, maxLength: 3 });
const maybe = (text: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), text);
const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(' '));
const list = (item: fc.Arbitrary<string>, separator: string, least = 1) =>
  some(item, least).map((items) => items.join(separator));

// Each `§` becomes a number of its own, so that no name is specified twice.
const typeName = oneOf("t§ elem_§ t§'");
const valueName = fc.oneof(oneOf("x§ toString§ f§' op_§"), oneOf('<¤ &¤ >=¤ /¤ \\¤ ||¤ @¤ *¤'));
const parameters = oneOf("_ _ 'a ''k ('a,'b)").map((text) => text.replace('_', ''));
const signatureName = oneOf('A ORD_KEY');
const path = oneOf('A B.C K');
const comment = maybe(
  fc.oneof(
    oneOf('(*One.*) (**Titles*) (*<&]]>/*) (*!`a/b`*)'),
    fc.constantFrom('\n  (* Raises Size if\n   * - x < 0\n   *)\n', '\n\n(* Groups *)\n', '\n\n'),
  ),
);

const { body } = fc.letrec<Record<string, string>>((tie) => {
  const type = tie('type');
  const where = maybe(
    fc.oneof(
      join('where type', parameters, oneOf('t A.u'), '=', type),
      join('where', path, '=', path),
    ),
  );
  const constructors = list(join(oneOf('C§ Nil§ ::¤'), maybe(join('of', type)), comment), ' | ');
  const withtype = join('withtype', list(join(parameters, typeName, '=', type), ' and '));
  return {
    type: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'type' },
      oneOf("int 'a ''k Key.ord_key"),
      join('(', type, '->', type, ')'),
      join('(', list(type, ' * ', 2), ')'),
      join('(', list(type, ', '), ')', oneOf('list A.t')),
      join('{', list(join(oneOf('l§ 1§'), ':', type, comment), ', ', 0), '}'),
    ),
    spec: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'spec' },
      join('val', valueName, ':', type),
      join('type', parameters, typeName, maybe(join('=', type))),
      join('eqtype', parameters, typeName),
      join(
        'datatype',
        list(join(parameters, typeName, '=', constructors), ' and '),
        maybe(withtype),
      ),
      join('datatype', typeName, '= datatype A.t'),
      join('exception E§', maybe(join('of', type))),
      join('include', signatureName, where),
      join('sharing', list(path, ' = ', 2)),
      join('sharing type', list(oneOf('t A.t'), ' = ', 2)),
      join('structure S§ :', fc.oneof(signatureName, tie('body')), where),
    ),
    body: join(
      'sig',
      fc.array(join(comment, tie('spec'), comment), { maxLength: 6 }).map((all) => all.join('\n')),
      'end',
    ),
  };
});

function numbered(text: string) {
  let count = 0;
  const inSymbols = (number: number) =>
    number.toString(2).replaceAll('0', '+').replaceAll('1', '!');
  return text.replace(/[§¤]/g, (mark) => (mark === '§' ? String(++count) : inSymbols(++count)));
}

test('a random signature, imported and extracted, is the same signature', () => {
  fc.assert(
    fc.property(body, (written) => {
      const text = `signature S = ${numbered(written)}`;
      const imported = importTexts([text]);
      const { document, problems } = reread(imported.documents[0]);
      expect([...imported.problems, ...problems].map(({ message }) => message)).toEqual([]);
      expect(shapeOf(signatureFiles(document!)[0].text)).toEqual(shapeOf(text));
    }),
    fuzz(300),
  );
});
