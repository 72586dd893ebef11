/** Module programs that differ in a choice or two, and all that a client might try on them. */
import { createHash } from 'node:crypto';

type Pick = <T extends string>(key: string, options: readonly T[]) => T;

const DATATYPE = 'datatype t = K | L of int';
const EQUALITY = [
  'type t = int',
  'type t = string',
  'type t = int list',
  DATATYPE,
  'datatype t = K',
];
const U = ['type u = t', 'type u = t list', 'type u = int', 'datatype u = U of t'];
const ASCRIPTIONS = ['', ': S', ':> S', ':> S where', ': sig', ':> sig'];
const F = { "'a -> 'a": 'fun f x = x', "''a -> ''a": 'fun f x = if x = x then x else x' };

function program(pick: Pick): string {
  const t = pick('S.t', ['type t', 'eqtype t', pick('S.t=', ['type t', 'type t = int', DATATYPE])]);
  const shares = t.endsWith(' t') ? ['type u sharing type u = t'] : [];
  const u = pick('S.u', ['', 'type u', ...shares, ...U]);
  const f = pick('S.f', ['', "'a -> 'a", "''a -> ''a", 't -> t', 'int -> int']);
  const rest = [
    u,
    pick('S.v', ['', 'val v : unit -> t']),
    f && `val f : ${f}`,
    pick('S.E', ['', 'exception E', 'val E : exn']),
  ].join(' ');

  const body = (name: string, others: string[]) => {
    const ascription = pick(`${name}:`, ASCRIPTIONS);
    const any = [
      ...EQUALITY,
      'type t = real',
      'datatype t = K | L of real',
      ...others.flatMap((other) => [`type t = ${other}`, `datatype t = K | L of ${other}`]),
    ];
    const own = pick(
      `${name}.t`,
      !ascription || t === 'type t' ? any : t === 'eqtype t' ? EQUALITY : [t],
    );
    const isFree = !ascription || u === '' || u === 'type u';
    const members = [
      own,
      pick(`${name}.u`, isFree ? U : [shares.includes(u) ? 'type u = t' : u]),
      'fun v () : t = raise Match exception E',
      pick(`${name}.f`, ascription ? [F["'a -> 'a"]] : [...Object.values(F), 'fun f (x : t) = x']),
    ];
    const where = t.endsWith(' t') && own.startsWith('type') ? `where ${own}` : '';
    return `${ascription.replace('where', where).replace('sig', `sig ${t} ${rest} end`)} = struct ${members.join(' ')} end`;
  };
  const derived = (name: string, ways: string[]) => {
    const way = pick(`${name}=`, ['', ...ways]);
    const fits = pick(way.startsWith('F') ? 'F:' : 'A:', ASCRIPTIONS) !== '';
    const ascription = fits ? pick(`${name}:`, ['', ': S', ':> S']) : '';
    return `structure ${name} ${way ? `${ascription} = ${way}` : body(name, ['A.t'])}`;
  };
  const argument = pick('ARG', ['type k', 'eqtype k', 'type k = int', 'type k val z : k']);
  const parameter = pick('F(', [
    'X : ARG',
    `X : sig ${argument} end`,
    'X : ARG where type k = int',
  ]);
  return [
    pick('top', [
      'type top = int',
      'type top = string',
      'datatype top = T',
      'datatype top = T of real',
    ]),
    "fun ++ pair : 'a * 'b = pair",
    pick('++', ['', 'infix 3 ++', 'infix 8 ++', 'infixr 3 ++']),
    `signature BASE = sig ${t} end`,
    `signature S = sig ${pick('include', [t, 'include BASE'])} ${rest} end`,
    `signature ARG = sig ${argument} end`,
    `structure A ${body('A', ['top'])}`,
    derived('B', ['A', 'struct open A end', 'struct structure N = A open N end']),
    `functor F (${argument.includes('=') ? 'X : ARG' : parameter}) ${body('F', ['X.k', 'A.t'])}`,
    derived('C', [
      'B',
      'F (type k = int val z = 0)',
      ...(argument.includes('=') || parameter.includes('=')
        ? []
        : ['F (type k = string val z = "")']),
      ...(argument === 'type k' ? ['F (type k = A.t)'] : []),
    ]),
  ].join('\n');
}

function hash(...parts: unknown[]): number {
  return createHash('md5').update(parts.join('\0')).digest().readUInt32LE();
}

/** Each choice takes its option of lowest hash, or if edited the next, so an edit disturbs few others. */
export function versions(seed: string): { old: string; now: string } {
  const keys = new Set<string>();
  const picker =
    (edited: string[]): Pick =>
    (key, options) => {
      keys.add(key);
      const rank = (option: string) => hash(seed, key, option);
      return options.toSorted((a, b) => rank(a) - rank(b))[
        edited.includes(key) ? 1 % options.length : 0
      ];
    };
  const old = program(picker([]));
  const edited = [...keys].sort((a, b) => hash(seed, a) - hash(seed, b));
  return { old, now: program(picker(edited.slice(0, 1 + (hash(seed) % 2)))) };
}

const TYPES = ['int', 'string', 'real', 'int list', 'top', 'A.t', 'A.u', 'B.t', 'C.t'];

function uses(name: string): string[] {
  const [t, u] = [`${name}.t`, `${name}.u`];
  const expressions = [
    ...[t, u].flatMap((own) => [
      `fn x : ${own} => x = x`,
      ...[...TYPES, t, `${t} list`].map((other) => `fn x : ${own} => x : ${other}`),
    ]),
    ...[t, 'int', 'real', "'a", "''a"].map((type) => `fn x : ${type} => ${name}.f x : ${type}`),
    ...['int', 'real', 'top', 'A.t'].map((type) => `fn ${name}.L (x : ${type}) => x`),
    `fn ${name}.K : ${t} => ()`,
    `fn ${name}.U x => x : ${t}`,
    `fn ${name}.E => ()`,
    `${name}.E : exn`,
    `${name}.v : unit -> ${t}`,
  ];
  return expressions.map((expression) => `val _ = ${expression}`);
}

const ARGUMENTS = ['type k = int', 'type k = int val z = 0', 'type k = real val z = 0.0'];

/** Declarations, of which those that compile against a version are its client. */
export const CLIENT = [
  ...['A', 'B', 'C'].flatMap(uses),
  ...uses('B.N').slice(0, 8),
  ...uses('X').map((use) => `functor G (X : S) = struct ${use} end`),
  ...ARGUMENTS.flatMap((argument, at) =>
    ['', ...uses('R').slice(0, at === 0 ? 0 : undefined)].map(
      (use) => `local structure R = F (${argument}) in ${use} end`,
    ),
  ),
  'val _ = fn x : top => x = x',
  'val _ = fn T (x : real) => x',
  'val _ = T : top',
  'val _ = ++ (1, 2)',
  'val _ = (1 ++ 2 + 3) : int * int',
  'val _ = (1 ++ 2 ++ 3) : (int * int) * int',
  'val _ = (1 ++ 2 ++ 3) : int * (int * int)',
];
