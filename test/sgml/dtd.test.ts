import fs from 'node:fs';
import path from 'node:path';
import { BUNDLED_DTD } from '../../src/project/dtd.baked';
import { compileDtd } from '../../src/syntax/sgml/compile';
import { Declarations, type ElementType } from '../../src/syntax/sgml/dtd';
import { describeWith, SHARED } from '../support/requirements';
import { inParagraph, parse } from './support';

const ours = Declarations.of(BUNDLED_DTD);

test('it has 124 elements, and survives being written as JSON', () => {
  expect(BUNDLED_DTD.elements).toHaveLength(124);
  expect(JSON.parse(JSON.stringify(BUNDLED_DTD))).toStrictEqual(BUNDLED_DTD);
});

const inInterface = (module: string) => `<TITLE/T/<INTERFACE><HEAD>H${module}</INTERFACE>`;
const WHERE = '<WHERETYPE>t<TY>int';

test.each([
  inInterface('<SIGNATURE SIGID=S><SIGBODY></SIGNATURE>'),
  inInterface(`<STRUCTURE STRID=S><SIGBODY><SPECBREAK TITLE="Part">${WHERE}</STRUCTURE>`),
  inInterface(`<FUNCTOR FCTID=F><ID>X<ID>S${WHERE}<ID>T<WHERETYPE STRUCTURE>A<TY>X.A</FUNCTOR>`),
  inInterface('<FUNCTOR FCTID=F><ID>X<SIGBODY><SPEC><TYPE>t<SIGBODY></FUNCTOR>'),
  inInterface('<SIGNATURE SIGID=S><SIGBODY><SPEC><DATATYPE>t<CONS>A</DATATYPE><TYPE>u</SIGNATURE>'),
  inParagraph('<VALREF TENTATIVE/x/ <MATH><SUM><OPD>x</SUM></MATH>'),
  '<AUTHOR NAME="The ML-Doc project">',
])('it accepts %s', (text) => expect(parse(text).problems).toEqual([]));

describeWith(['shared'], 'beside the reference grammar', () => {
  function reference() {
    const read = (name: string) => {
      return { name, text: fs.readFileSync(path.join(SHARED, 'reference/grammar', name), 'utf8') };
    };
    return Declarations.of(
      compileDtd('ML-DOC', read('ml-doc.dtd'), { read }, ({ message }) => {
        throw new Error(message);
      }),
    );
  }

  test('each content model accepts all that it does, and implies the same tags', () => {
    for (const { states, ...theirs } of reference().allElements()) {
      const type = ours.element(theirs.name) as ElementType;
      expect(type).toMatchObject(theirs);
      const implied = (name?: string) => (name && ours.element(name)?.omitStart ? name : undefined);
      const pairs = new Set(['0 0']);
      for (const pair of pairs) {
        const [left, right] = pair.split(' ').map(Number);
        const [wanted, found] = [states[left], type.states[right]];
        expect([theirs.name, found.final || !wanted.final]).toEqual([theirs.name, true]);
        expect([theirs.name, implied(found.required)]).toEqual([
          theirs.name,
          implied(wanted.required),
        ]);
        for (const [name, next] of Object.entries(wanted.next)) {
          expect([theirs.name, name, name in found.next]).toEqual([theirs.name, name, true]);
          pairs.add(`${next} ${found.next[name]}`);
        }
      }
    }
  });

  test('it has all its attributes, in its order, and all its entities', () => {
    const theirs = reference();
    for (const [element, list] of theirs.attributeLists) {
      list.forEach(({ presence, ...definition }, index) => {
        const found = ours.attributesOf(element)[index];
        expect(found).toMatchObject(definition);
        expect([presence, presence === 'required' && 'implied']).toContain(found.presence);
      });
    }
    expect(ours.entities).toEqual(theirs.entities);
  });
});
