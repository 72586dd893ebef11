/** The published Basis Library manual, which every manual can link to with no set-up. */
import { unspell } from '../model/name';
import { BASIS_TABLE } from './basis-table';
import { Library } from './library';
import { type Definition, type Member, type Named, named, type Sig, type Unit } from './unit';

const BASIS_URL = 'https://smlfamily.github.io/Basis/';

/** The chapter on the top level, for `ref` and the few other names that no structure has. */
export const TOP_LEVEL_PAGE = 'top-level-chapter';

function namedAs(spelling: string): Named {
  return named(unspell(spelling), spelling);
}

function readMembers(lines: readonly string[]): Member[] {
  const members: Member[] = [];
  let inner = members;
  for (const line of lines) {
    const [keyword, ...words] = line.trim().split(' ');
    const [name = '', ...rest] = words;
    const into = line.startsWith('    ') ? inner : members;
    if (keyword === 'include') {
      into.push({ kind: 'include', signature: { kind: 'named', name } });
    } else if (keyword === 'datatype') {
      into.push({ kind: 'datatype', name, constructors: rest.map(namedAs) });
    } else if (keyword === 'structure') {
      inner = [];
      const signature: Sig = rest[0]
        ? { kind: 'named', name: rest[0] }
        : { kind: 'body', members: inner };
      into.push({ kind: 'structure', name, signature });
    } else if (keyword === 'type' || keyword === 'exception' || keyword === 'val') {
      const kind = keyword === 'val' ? 'value' : keyword;
      for (const word of words) into.push({ kind, ...namedAs(word) });
    }
  }
  return members;
}

function readUnit(paragraph: string): Unit {
  const [head = '', ...lines] = paragraph.split('\n');
  const [keyword, name = '', path = '', result = ''] = head.split(' ');
  const definitions: Definition[] = [];
  if (keyword === 'functor') {
    const signature: Sig = { kind: 'named', name: result };
    definitions.push({ kind: 'functor', name, argument: { kind: 'unknown' }, signature });
  } else {
    let members: Member[] | undefined;
    definitions.push({
      kind: 'signature',
      name,
      // A page needs only a few of the signatures.
      get members(): Member[] {
        return (members ??= readMembers(lines));
      },
    });
  }
  for (const line of lines.filter((each) => each.startsWith('  instance '))) {
    for (const instance of line.trim().split(' ').slice(1)) {
      definitions.push({ kind: 'structure', name: instance, signature: { kind: 'named', name } });
    }
  }
  return { path, empty: false, items: [], tags: [], labels: [], definitions };
}

let library: Library | undefined;

export function basisLibrary(): Library {
  return (library ??= new Library(
    BASIS_TABLE.trim()
      .split(/\n(?! )/)
      .map(readUnit),
    BASIS_URL,
  ));
}

/** What needs no qualifier, by the structure that has it. `''` is the top level alone. */
const TOP_LEVEL = {
  type: {
    General: 'unit exn order',
    Int: 'int',
    Word: 'word',
    Real: 'real',
    Char: 'char',
    String: 'string',
    Substring: 'substring',
    Array: 'array',
    Vector: 'vector',
    Bool: 'bool',
    Option: 'option',
    List: 'list',
    '': 'ref',
  },
  constructor: {
    General: 'LESS EQUAL GREATER',
    Bool: 'true false',
    Option: 'NONE SOME',
    List: 'nil ::',
    '': 'ref',
  },
  exception: {
    General: 'Bind Chr Div Domain Fail Match Overflow Size Span Subscript',
    Option: 'Option',
    List: 'Empty',
  },
  value: {
    General: '! := before exnMessage exnName ignore o',
    List: '@ app foldl foldr hd length map null rev tl',
    String: '^ concat explode implode size str substring',
    Char: 'chr ord',
    Real: 'ceil floor round trunc',
    Option: 'getOpt isSome valOf',
    Bool: 'not',
    TextIO: 'print',
    // The overloaded names belong to no one structure.
    '': 'real use vector + - * / div mod ~ abs < <= > >= = <>',
  },
};

let homes: Map<string, string> | undefined;

/** The structure behind a name of the top level: `List` for the value `rev`. */
export function topLevelHome(kind: string, name: string): string | undefined {
  homes ??= new Map(
    Object.entries(TOP_LEVEL).flatMap(([of, structures]) =>
      Object.entries(structures).flatMap(([structure, names]) =>
        names.split(' ').map((each) => [`${of} ${each}`, structure] as const),
      ),
    ),
  );
  return homes.get(`${kind} ${name}`);
}
