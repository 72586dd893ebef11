import fc from 'fast-check';
import { convert } from '../../src/formats/mldoc/convert/convert';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { documents, ENTITIES, fuzz } from './generate';
import { onsgmls, parse, readerOf } from './support';

const FILES = { 'Entities.sgml': ENTITIES };

test('omitted and shortened tags give the tree of the full form', () => {
  const property = fc.property(documents, ({ full, short }) => {
    const [whole, shortened] = [parse(full, FILES), parse(short, FILES)];
    expect(whole.problems).toEqual([]);
    expect(shortened.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(shortened.esis).toBe(whole.esis);
  });
  fc.assert(property, fuzz(200));
});

describeWith(['onsgmls'], 'beside OpenSP', () => {
  test('generated documents have the same ESIS', () => {
    const { root } = new Workspace(FILES);
    const property = fc.property(documents, ({ short }) => {
      const { stdout, stderr } = onsgmls(short, root);
      expect(stderr).toBe('');
      expect(parse(short, FILES).esis).toBe(stdout);
    });
    fc.assert(property, fuzz(60));
  });
});

const FRAGMENTS = [
  ...'< > / & ; " \' = % ] [ - </ </> <> /> <! <!-- --> -- <? ?> <![ ]]> &# &#0; \0 \n'.split(' '),
  ...'<PP> </PP> <EM/ <CD> </SPEC> <ITEM> <X> <ID> &self; &tags; %p; <!ENTITY <!ELEMENT'.split(' '),
];
const SUBSET = `[<!ENTITY % p "<!ENTITY q 'r'>"> %p; <!ENTITY self "&self;"> <!ENTITY tags "</><PP>">
<![ INCLUDE [<!ELEMENT NEW - O ((A&B)?,(C|#PCDATA)*) +(D)>]]> <!ATTLIST CD N (A|B) A>]`;

const edits = fc.array(
  fc.record({ at: fc.nat(), cut: fc.nat(12), insert: fc.constantFrom('', ...FRAGMENTS) }),
  { minLength: 1, maxLength: 4 },
);

test('a mutated source gives a tree or an error, with every place inside its file', () => {
  const reader = readerOf(FILES);
  const forms = fc.constantFrom('sgml', 'subset', 'xml');
  const property = fc.property(documents, forms, edits, ({ short }, form, changes) => {
    let text = form === 'subset' ? short.replace('SYSTEM', SUBSET) : short;
    if (form === 'xml') text = convert({ name: 'x', text }, 'xml', reader, () => {}) as string;
    for (const { at, cut, insert } of changes) {
      const place = at % text.length;
      text = text.slice(0, place) + insert + text.slice(place + cut);
    }
    const { tree, problems } = parse(text, FILES);
    expect(tree === undefined).toBe(problems.some(({ severity }) => severity === 'error'));
    for (const { place } of problems) {
      const { source, start, end } = place as { source; start; end };
      expect(start >= 0 && start <= end && end <= source.text.length).toBe(true);
    }
  });
  fc.assert(property, fuzz(400));
});
