import { parseType } from '../../src/syntax/sml/parse-type';
import type { SearchEntry as Entry, EntryKind } from '../../src/manual/entry';
import { qualifiedName, Searcher } from '../../src/search/search';

const KINDS: Record<string, EntryKind> = {
  val: 'value',
  con: 'constructor',
  exception: 'exception',
};

/** Gives each abbreviation, which must have no parameter, its meaning. */
function link(type, abbreviations) {
  return JSON.parse(JSON.stringify(type), (key, value) => {
    if (key === 'offset') return undefined;
    return value.kind === 'constructor'
      ? { ...value, meaning: abbreviations.get(value.name) }
      : value;
  });
}

/** A module and its members, from lines such as `val name : type -- Summary. Text.` */
export function moduleOf(owners: string, lines: string): Entry[] {
  const paths = owners.split(' ');
  const page = paths[0].toLowerCase();
  const abbreviations = new Map();
  const linkedOf = (text) => text && link(parseType(text).type, abbreviations);
  const members = lines
    .trim()
    .split(/\n\s*/)
    .map((line): Entry => {
      const [specification, description = ''] = line.split(' -- ');
      const [summary, text] = description.split(/(?<=\.) (.*)/);
      const [, keyword, name, type] =
        /^(val|con|exception) (\S+) : (.*)$/.exec(specification) ??
        /^(type) (?:\S+ )??(\w+)(?: =.*)?$/.exec(specification)!;
      const linked = linkedOf(type ?? specification.split(' = ')[1]);
      if (keyword === 'type') abbreviations.set(name, linked);
      return {
        linked,
        kind: KINDS[keyword] ?? 'type',
        name,
        owners: paths,
        page,
        anchor: `SIG:${paths.at(-1)}.${name}:VAL`,
        type: type ?? specification,
        summary: summary || undefined,
        text,
      };
    });
  return [{ kind: 'structure', name: paths[0], owners: [], page, anchor: '' }, ...members];
}

export function finder(entries: Entry[]) {
  const searcher = new Searcher(entries);
  return (query: string) => searcher.search(query).hits.map(qualifiedName);
}

export const LIBRARY: Entry[] = [
  ...moduleOf(
    'Util',
    `val id : 'a -> 'a
     val fail : string -> 'a
     val swap : 'a * 'b -> 'b * 'a
     val o : ('b -> 'c) * ('a -> 'b) -> 'a -> 'c
     val ::= : 'a ref * 'a -> unit
     val := : 'a ref * 'a -> unit
     val -> : int
     val --> : bool * bool -> bool
     val op1 : unit -> unit`,
  ),
  ...moduleOf(
    'List LIST',
    `con :: : 'a * 'a list -> 'a list
     val @ : 'a list * 'a list -> 'a list -- Appends two lists.
     val length : 'a list -> int -- Counts the elements.
     val rev : 'a list -> 'a list -- Reverses a list. It takes linear time, like length.
     val sum : int list -> int
     val nth : 'a list * int -> 'a
     val map : ('a -> 'b) -> 'a list -> 'b list
     val mapPartial : ('a -> 'b option) -> 'a list -> 'b list
     val foldl : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
     val sort : ('a * 'a -> order) -> 'a list -> 'a list -- Orders a list by a naïve merge.`,
  ),
  ...moduleOf(
    'Fifo FIFO',
    `type 'a fifo -- Queues that never change.
     exception Dequeue : exn
     val empty : 'a fifo
     val isEmpty : 'a fifo -> bool
     val enqueue : 'a fifo * 'a -> 'a fifo -- Adds an element at the back.
     val dequeue : 'a fifo -> 'a fifo * 'a -- Removes the front element. It is sorted out later.
     val contents : 'a fifo -> 'a list`,
  ),
  ...moduleOf(
    'ORD_MAP IntMap StringMap',
    `type 'a map
     val insert : 'a map * Key.ord_key * 'a -> 'a map
     val insert' : (Key.ord_key * 'a) * 'a map -> 'a map
     val find : 'a map * Key.ord_key -> 'a option
     val unionWithi : (Key.ord_key * 'a * 'a -> 'a) -> 'a map * 'a map -> 'a map
     val unionWith : ('a * 'a -> 'a) -> 'a map * 'a map -> 'a map
     val foldli : (Key.ord_key * 'a * 'b -> 'b) -> 'b -> 'a map -> 'b
     val foldl : ('a * 'b -> 'b) -> 'b -> 'a map -> 'b`,
  ),
  ...moduleOf(
    'ORD_SET',
    `type item = Key.ord_key
     type set
     val add : set * item -> set
     val union : set * set -> set`,
  ),
  ...moduleOf('Int{N} INTEGER', `val * : int * int -> int\nval toString : int -> string`),
  ...moduleOf('Word', `val << : word * Word.word -> word\nval <<< : word -> word`),
  ...moduleOf('Json', `type t\nval show : t -> string\nval parse : string -> t option`),
  ...moduleOf('Url', `type t\nval show : t -> string\nval toJson : t -> Json.t`),
  ...moduleOf(
    'OS.Path',
    `type paths = string list
     val search : paths -> bool
     val join : {dir : string, file : string} -> string
     val make : {root : bool, depth : int, name : char} -> paths
     val temporary : unit -> paths`,
  ),
  {
    kind: 'section',
    name: 'Sorting and searching',
    owners: [],
    page: 'guide/intro',
    anchor: 'section:0',
    summary: 'Note: the order is total.',
  },
];
