import { Searcher } from '../../src/search/search';
import { finder, LIBRARY, moduleOf } from './entries';

const find = finder(LIBRARY);

/** Each case is a query and the hits that must come first, in order. */
function leads(cases: [query: string, first: string][]) {
  test.each(cases)('%s  finds  %s', (query, first) => {
    const expected = first.split(', ');
    expect(find(query).slice(0, expected.length)).toEqual(expected);
  });
}

describe('by name', () => {
  leads([
    ['map', 'List.map, ORD_MAP.map, List.mapPartial'],
    ['dequeue', 'Fifo.dequeue, Fifo.Dequeue'],
    ['Dequeue', 'Fifo.Dequeue, Fifo.dequeue'],
    ['Fifo', 'Fifo, Fifo.fifo, Fifo.empty'],
    ['union', 'ORD_SET.union, ORD_MAP.unionWith, ORD_MAP.unionWithi'],
    ['empty', 'Fifo.empty, Fifo.isEmpty'],
    ['queue', 'Fifo.enqueue, Fifo.dequeue'],
    ['uw', 'ORD_MAP.unionWith'],
    ['union_with', 'ORD_MAP.unionWith'],
    ['union with', 'ORD_MAP.unionWith'],
    ["insert'", "ORD_MAP.insert'"],
    ['val rev', 'List.rev'],
    ['op1', 'Util.op1'],
    ['o', 'Util.o'],
    ['Path', 'OS.Path'],
  ]);

  describe("as another library's name for it", () => {
    leads([
      ['lookup', 'ORD_MAP.find'],
      ['IntMap.lookup', 'IntMap.find'],
      ['list size', 'List.length'],
      ['to_list', 'Fifo.contents'],
      ['add', 'ORD_SET.add, ORD_MAP.insert'],
    ]);
  });

  test('a member of many structures comes before its namesakes', () => {
    expect(find('foldl').slice(0, 2)).toEqual(['ORD_MAP.foldl', 'List.foldl']);
  });

  test('words name a module sooner than a member of one', () => {
    const modules = ['IntListSet', 'IntBinaryMap'].flatMap((name) =>
      moduleOf(name, 'val map : int'),
    );
    expect(finder(modules)('int map')[0]).toBe('IntBinaryMap');
  });

  test('a phrase that nothing has finds the names with its last word, and is no type', () => {
    expect(find('priority fifo')).toEqual(['Fifo', 'Fifo.fifo']);
    expect(find('char fifo')[0]).toBe('Fifo.empty');
  });

  describe('qualified', () => {
    leads([
      ['Fifo.enq', 'Fifo.enqueue'],
      ['FIFO.enq', 'FIFO.enqueue'],
      ['fifo enq', 'Fifo.enqueue'],
      ['StringMap.foldl', 'StringMap.foldl, StringMap.foldli'],
      ['String.find', 'StringMap.find'],
      ['Path.join', 'OS.Path.join'],
      ['OS.Path', 'OS.Path'],
      ['Int32.toString', 'Int{N}.toString'],
      ['Ffio.empty', 'Fifo.empty'],
      ['AtomMap.find', 'ORD_MAP.find'],
    ]);

    test('may leave out some words of the owner', () => {
      const maps = ['IntBinaryMap', 'AtomListMap'].flatMap((name) => moduleOf(name, 'val f : int'));
      expect(finder(maps)('IntMap.f')).toEqual(['IntBinaryMap.f']);
    });

    test('keeps to the owner', () => {
      expect(find('List.foldl')).toEqual(['List.foldl']);
      expect(find('List.length')).toEqual(['List.length']);
      expect(find('Json.')).toEqual(['Json.show', 'Json.parse', 'Json.t']);
    });
  });

  describe('with a typo', () => {
    leads([
      ['unionWiht', 'ORD_MAP.unionWith, ORD_MAP.unionWithi'],
      ['lenght', 'List.length'],
      ['rve', 'List.rev'],
      ['enque', 'Fifo.enqueue'],
      ['enqeue', 'Fifo.enqueue'],
      ['mapPra', 'List.mapPartial'],
    ]);

    test('is not suspected in a name that exists', () => {
      expect(find('enqueue')).toEqual(['Fifo.enqueue']);
    });
  });

  describe('symbolic', () => {
    leads([
      ['@', 'List.@'],
      ['op @', 'List.@'],
      ['(op@)', 'List.@'],
      ['<<', 'Word.<<, Word.<<<'],
      ['Word.<<', 'Word.<<'],
      ['::=', 'Util.::='],
      ['::', 'List.::, Util.::='],
      [':=', 'Util.:=, Util.::='],
      ['*', 'Int{N}.*'],
      ['( * )', 'Int{N}.*'],
      ['INTEGER.*', 'INTEGER.*'],
      ['-->', 'Util.-->'],
    ]);
  });
});

describe('by type', () => {
  leads([
    ["'a fifo * 'a -> 'a fifo", 'Fifo.enqueue'],
    ["'b -> 'b fifo -> 'b fifo", 'Fifo.enqueue'],
    ["'x*'x fifo->'x fifo", 'Fifo.enqueue'],
    ['’a fifo × ’a → ’a fifo', 'Fifo.enqueue'],
    ['a fifo -> a -> a fifo', 'Fifo.enqueue'],
    ["'a fifo -> 'a * 'a fifo", 'Fifo.dequeue'],
    ["'a list -> ('a -> 'b) -> 'b list", 'List.map'],
    ["('b -> 'a -> 'b) -> 'b -> 'a list -> 'b", 'List.foldl'],
    ["'a -> 'a", 'Util.id'],
    ["string -> 'a", 'Util.fail'],
    [": 'a fifo", 'Fifo.empty'],
    [":: 'a list -> int", 'List.length'],
    ["'a fifo", 'Fifo.empty'],
    ['int fifo -> _ list', 'Fifo.contents'],
    ['_ -> _ fifo * _', 'Fifo.dequeue'],
    ['fifo -> bool', 'Fifo.isEmpty'],
    ['() -> unit', 'Util.op1'],
    ["unit -> 'a fifo", 'Fifo.empty'],
    ["'a map * Key.ord_key -> 'a", 'ORD_MAP.find'],
  ]);

  describe('a polymorphic value answers a specific query, after one that is exact', () => {
    leads([
      ['int fifo -> int list', 'Fifo.contents'],
      ['int list -> int', 'List.sum, List.length'],
      ["'a list -> int", 'List.length, List.sum'],
      ['(int * int) fifo * (int * int) -> (int * int) fifo', 'Fifo.enqueue'],
      ['(int * int -> real) -> (int * int) list -> real list', 'List.map'],
      ['int * string -> string * int', 'Util.swap'],
    ]);

    test('a variable stands for one type', () => {
      expect(find('int fifo -> string list')).toEqual([]);
      expect(find("'a -> 'a list")).not.toContain('Util.id');
    });

    test('what matches only by being general comes last, or not at all', () => {
      expect(find('int list -> int list')[0]).toBe('List.rev');
      expect(find('int list -> int list')).not.toContain('Util.id');
      expect(find('real -> real')).toEqual(['Util.id']);
      expect(find('string -> Json.t option')).toEqual(['Json.parse']);
    });
  });

  describe('constructors', () => {
    leads([
      ["'a Fifo.fifo -> bool", 'Fifo.isEmpty'],
      ["'a map * ord_key -> 'a option", 'ORD_MAP.find'],
      ["'a IntMap.map * int -> 'a option", 'ORD_MAP.find'],
      ["('k, 'v) map * 'k * 'v -> ('k, 'v) map", "ORD_MAP.insert, ORD_MAP.insert'"],
      ["'a set * 'a -> 'a set", 'ORD_SET.add'],
      ['url -> json', 'Url.toJson'],
      ['Int -> String', 'Int{N}.toString'],
      ['Int.int -> String.string', 'Int{N}.toString'],
      ["'a fiof -> bool", 'Fifo.isEmpty'],
      ['string list -> bool', 'OS.Path.search'],
    ]);

    test("one module's `t` is not another's", () => {
      expect(find('Url.t -> string')).toEqual(['Url.show']);
      expect(find('t -> string').slice(0, 2)).toEqual(['Json.show', 'Url.show']);
    });
  });

  describe('records', () => {
    leads([
      ['{file : string, dir : string} -> string', 'OS.Path.join'],
      ['{depth : int, ...} -> _', 'OS.Path.make'],
      ['string * string -> string', 'OS.Path.join'],
      ['char -> int -> bool -> paths', 'OS.Path.make'],
    ]);

    test('labels count', () => {
      expect(find('{folder : string, file : string} -> string')[0]).toBe('OS.Path.join');
      expect(find('{depth : string} -> paths')).not.toContain('OS.Path.make');
    });
  });

  describe('with a name', () => {
    leads([
      ["fold : _ -> 'a map -> _", 'ORD_MAP.foldl, ORD_MAP.foldli'],
      ["val foldl : 'a list -> _", 'List.foldl'],
      ['show:Url.t->_', 'Url.show'],
      ['* : int * int -> int', 'Int{N}.*'],
      [":: : 'a * 'a list -> _", 'List.::'],
      ['::= : _ -> unit', 'Util.::='],
      ["IntMap.find : 'a map -> _", 'IntMap.find'],
    ]);

    test('both must match', () => {
      expect(find("fold : _ -> 'a map -> _")).not.toContain('List.foldl');
      expect(find("rev : 'a fifo -> bool")).toEqual([]);
    });
  });

  describe('as Haskell writes it', () => {
    leads([
      ['[a] -> Int', 'List.length'],
      ['[int] -> int', 'List.sum'],
      ['(a -> Maybe b) -> [a] -> [b]', 'List.mapPartial'],
      ['Fifo a -> (a, Fifo a)', 'Fifo.dequeue'],
      ['(a, b) -> (b, a)', 'Util.swap'],
      ['Ord k => k -> Map k a -> Maybe a', 'ORD_MAP.find'],
      ['(a -> a -> Ordering) -> [a] -> [', 'List.sort'],
      ['() -> IO ()', 'Util.op1'],
      ['rev :: [a] -> [a]', 'List.rev'],
    ]);
  });

  test('of two types that match alike, the shorter comes first', () => {
    const lines = 'val long : {a : int, b : int} -> real -> char\nval short : bool -> real -> char';
    expect(finder(moduleOf('M', lines))('real -> char')).toEqual(['M.short', 'M.long']);
  });

  describe('half typed', () => {
    test('the answer stays in view from the second argument on', () => {
      const query = "'a fifo * 'a -> 'a fifo";
      for (let length = "'a fifo *".length; length <= query.length; length++) {
        const typed = query.slice(0, length);
        expect([typed, find(typed).slice(0, 3)]).toEqual([
          typed,
          expect.arrayContaining(['Fifo.enqueue']),
        ]);
      }
    });

    leads([
      ['rev :', 'List.rev'],
      ['rev:', 'List.rev'],
      ["('a -> 'b opt", 'List.mapPartial'],
      ['{dir : str', 'OS.Path.join'],
      ['{dir : string, fi', 'OS.Path.join'],
      ['-> json', 'Url.toJson'],
    ]);
  });

  test('many arguments are matched in any order, and a near miss is given up', () => {
    const names = Array.from({ length: 20 }, (_, at) => `t${at}x`);
    const lists = names.map(() => "'a list").join(' * ');
    const wide = finder(
      moduleOf('M', `val f : ${names.join(' * ')} -> int\nval g : ${lists} * real -> int`),
    );
    expect(wide(`${names.toReversed().join(' -> ')} -> int`)).toEqual(['M.f']);
    expect(wide(`${lists} * char -> int`)).toEqual([]);
  });
});

describe('by words', () => {
  leads([
    ['appends', 'List.@'],
    ['remove an element', 'Fifo.dequeue'],
    ['reversing lists', 'List.rev'],
    ['LINEAR TIME', 'List.rev'],
    ['naive', 'List.sort'],
    ['front element quickly', 'Fifo.dequeue'],
    ['Note: the order', 'Sorting and searching'],
  ]);

  test('a lone letter is no word', () => {
    const entry = {
      kind: 'value',
      name: 'size',
      owners: [],
      page: 'p',
      anchor: '',
      summary: 'x y',
    };
    expect(finder([entry])('x y')).toEqual(['size']);
    expect(finder([entry])('x')).toEqual([]);
  });

  test('names rank above headings, and headings above descriptions', () => {
    expect(find('sort')).toEqual(['List.sort', 'Sorting and searching', 'Fifo.dequeue']);
    expect(find('length')).toEqual(['List.length', 'List.rev']);
  });
});

test.each(['', '  ', '.', 'zzyzx', 'red black', '(', 'constructor', '__proto__', '[a-z]+', '\\'])(
  '%j finds nothing',
  (query) => expect(find(query)).toEqual([]),
);

test('a limit keeps the best hits, and the total counts them all', () => {
  const searcher = new Searcher(LIBRARY);
  const all = searcher.search('_ -> _');
  expect(all.total).toBeGreaterThan(20);
  expect(searcher.search('_ -> _', 5)).toEqual({ hits: all.hits.slice(0, 5), total: all.total });
});
