import { searchEntriesOf } from '../../src/manual/search-entries';
import { Manual } from '../../src/manual/manual';
import { parseInfo } from '../../src/formats/info/parse';
import { printInfo } from '../../src/formats/info/print';
import { printSearchIndex, unpackSearchIndex } from '../../src/search/index-file';
import { anInterface, manualOf, signature, val } from '../page/support';
import { finder } from './entries';

const type = (name, meaning = '') => `<SPEC><TYPE><ID>${name}${meaning && `<TY>${meaning}`}`;
const include = (name) => `<SPEC><INCLUDE><ID>${name}`;
const structure = (name, specs) =>
  anInterface(`<STRUCTURE STRID="${name}"><SIGBODY>${specs}</SIGBODY></STRUCTURE>`);

const { manual } = manualOf({
  sized: signature('SIZED', type('t') + val('extent', 't -> int')),
  bag: signature(
    'BAG',
    include('SIZED') +
      type('item') +
      val('one', 'item -> item list') +
      val('label', 't -> CharVector.vector'),
    '<SIGINSTANCE><ID>Names<WHERETYPE><ID>item<TY>string<SIGINSTANCE><ID>Ids<WHERETYPE><ID>item<TY>int',
  ),
  bits: structure('Bits', `${include('MONO_ARRAY')}<WHERETYPE><ID>elem<TY>bool`),
  mono: signature(
    'MONO',
    val('foldl'),
    ['A', 'B', 'C'].map((name) => `<SIGINSTANCE><ID>${name}`).join(''),
  ),
  list: structure('List', `<SPEC><DATATYPEDEF><ID>list</ID><ID>list${val('foldl')}`),
  clock: structure(
    'Clock',
    type('instant') +
      type('span', '{since : instant, untilWhen : instant}') +
      type('reader', 'char -> real') +
      val('epoch', 'instant') +
      val('now', 'unit -> instant') +
      val('parse', '{text : string} -> bool -> instant') +
      val('show', 'instant -> string', 'Gives uppercase letters.') +
      val('first', "'a list -> 'a") +
      val('hour', 'instant -> int option') +
      val('scan', 'word -> reader'),
  ),
  top: structure('top-level', val('tick', 'Clock.instant list -> unit') + val('mystery', '_')),
});
const entries = searchEntriesOf(manual);
const find = finder(entries);

test.each([
  ['Ids.extent', 'Ids.extent'],
  ['Bits.sub', 'Bits.sub'],
  ['array * int -> bool', 'Bits.sub'],
  ['int -> int list', 'Ids.one'],
  ['string -> string list', 'Names.one'],
  ['item -> item list', 'BAG.one'],
  ['t -> string', 'BAG.label'],
  ['word -> char -> real', 'Clock.scan'],
  ['int option', 'Clock.hour'],
  ['foldl', 'List.foldl'],
  ['::', 'List.::'],
  ['upper case', 'Clock.show'],
  ['untilWhen', 'Clock.span'],
  ['#text', 'Clock.parse'],
  ['tick', 'tick'],
  ['mystery', 'mystery'],
  ['type: list', 'List.list'],
  ['structure:list', 'List'],
  ['val: instant -> string', 'Clock.show'],
])('%s  finds  %s', (query, first) => expect(find(query)[0]).toBe(first));

test.each(['-> instant', '_ -> instant'])('%s  finds all that gives one, and no more', (query) => {
  expect(find(query)).toEqual(['Clock.epoch', 'Clock.now', 'Clock.parse']);
});

test('a filter alone lists its kind', () => {
  expect(find('signature:').sort()).toEqual(['BAG', 'MONO', 'SIZED']);
});

test('info files and the index both carry all that search needs', () => {
  const units = parseInfo({ name: 'all.info', text: printInfo(manual.units).toString() }, () => {});
  const script = printSearchIndex(searchEntriesOf(new Manual(units!)));
  expect(script).toBe(printSearchIndex(entries));
  expect(unpackSearchIndex(JSON.parse(script.slice(script.indexOf('['), -2)))).toEqual(entries);
});

test('a signature that is used twice at each of 20 levels gives a small index', () => {
  const twice = (name) =>
    ['L', 'R'].map((side) => `<SPEC><SUBSTRUCT>${side}<ID>${name}</SUBSTRUCT>`).join('');
  const levels = Array.from({ length: 20 }, (_, at) => [
    `s${at + 1}`,
    signature(`S${at + 1}`, twice(`S${at}`) + val('x'), `<SIGINSTANCE><ID>T${at + 1}`),
  ]);
  const deep = searchEntriesOf(
    manualOf({ s0: signature('S0', val('x')), ...Object.fromEntries(levels) }).manual,
  );
  expect(finder(deep)('T20.L.R.x')[0]).toBe('T20.L.R.x');
  expect(printSearchIndex(deep).length).toBeLessThan(100_000);
});
