import { positionOf } from '../../src/diagnostics/source';
import { parseProgram } from '../../src/syntax/sml/parse-program';
import { printType } from '../../src/syntax/sml/print-type';
import { ascriptionOf, isModule } from '../../src/syntax/sml/syntax';

function signature(exp) {
  const wheres = exp.wheres.map((where) =>
    where.kind === 'type'
      ? ` where ${where.name.text}=${printType(where.type.type)}`
      : ` where ${where.name.text}=${where.original.text}`,
  );
  return (
    (exp.kind === 'named' ? exp.name.text : `{${exp.specs.map(spec).join('; ')}}`) + wheres.join('')
  );
}

function spec(each) {
  return [
    each.keyword ?? each.kind,
    each.joined && 'and',
    each.parameters?.join(','),
    each.name?.text,
    each.type && printType(each.type.type),
    each.signature && signature(each.signature),
    each.original?.text,
    each.names?.map(({ text }) => text).join('='),
    each.constructors?.map(spec).join('|'),
  ]
    .filter(Boolean)
    .join(' ');
}

function declaration(dec) {
  if (dec.kind === 'local')
    return [
      ...dec.hidden.map((each) => `hidden ${declaration(each)}`),
      ...dec.shown.map(declaration),
    ];
  if (!isModule(dec)) return spec(dec);
  const parameters = (dec.parameters ?? []).map(
    ({ name, signature: exp }) => `(${name ? `${name.text}:` : ''}${signature(exp)})`,
  );
  const ascription = dec.kind !== 'signature' && ascriptionOf(dec.body);
  const match = ascription
    ? `${ascription.opaque ? ':>' : ':'}${signature(ascription.signature)}`
    : '';
  const body = dec.kind === 'signature' ? `=${signature(dec.signature)}` : '';
  return `${dec.name.text}${parameters.join('')}${match}${body}`;
}

function parse(text) {
  const problems: string[] = [];
  const program = parseProgram({ name: 'a.sml', text }, ({ code, place }) => {
    const { line, column } = positionOf(place as never);
    problems.push(`${line}:${column} ${code}`);
  });
  return { program, found: program.declarations.flatMap(declaration), problems };
}

test.each([
  ['val x : int and y : bool', 'value x int; value y bool'],
  ['val op + : t val op= : t val * : t val := : t', 'value + t; value = t; value * t; value := t'],
  ["type t; eqtype 'a u and ('a, 'b) v", "type t; eqtype 'a u; eqtype and 'a,'b v"],
  ['type t = int list', 'type t int list'],
  [
    'datatype t = A | op B of u and u = C withtype v = t',
    'datatype t A|B u; datatype and u C; withtype v t',
  ],
  ['datatype t = datatype A.t', 'replication t A.t'],
  ['exception E and F of int', 'exception E; exception F int'],
  ['structure A : S and B : sig type t end', 'structure A S; structure B {type t}'],
  [
    'structure A : S where type t = int and type u = t and B : S',
    'structure A S where t=int where u=t; structure B S',
  ],
  ['structure A : S where B = C', 'structure A S where B=C'],
  ['structure A : S = B', 'structure A S B'],
  ['include A B', 'include A; include B'],
  ['include sig type t end where type t = int', 'include {type t} where t=int'],
  [
    'sharing type A.t = B.t = t sharing A = B and C = D',
    'sharing A.t=B.t=t; sharing A=B; sharing C=D',
  ],
  ['functor F (X : S) : T val x : t', 'verbatim F; value x t'],
  ["val weak : '1a -> '_b", "value weak '1a -> '_b"],
])('reads the specifications %s', (text, expected) => {
  expect(parse(`signature S = sig ${text} end`)).toMatchObject({
    found: [`S={${expected}}`],
    problems: [],
  });
});

test.each([
  ['signature A = B and C = D where type t = int', ['A=B', 'C=D where t=int']],
  ['structure A :> S = B and C = struct end : T', ['A:>S', 'C:T']],
  ['structure A = let val x = 1 in F (struct end) :> S end', ['A:>S']],
  ['functor F (X : S) : T = struct end', ['F(X:S):T']],
  ['functor F (type t val x : t) (Y : U) = G (val y = 1)', ['F({type t; value x t})(Y:U)']],
  ['local structure A = B in structure C = A end', ['hidden A', 'C']],
  ['abstraction A : S = struct end', ['A:>S']],
  ['funsig F (X : S) = T', ['skipped']],
])('reads the heads in %s', (text, found) => {
  expect(parse(text)).toMatchObject({ found, problems: [] });
});

test.each([
  'val s = "end (* \\" struct"',
  'val c = #"\\"" val d = #"("',
  'val s = "a\\\n   \\ end"',
  '(* end (* nested *) " *)',
  'fun f x = let val y = let in 1 end in (y; [y]) end',
  'local val x = 1 in val y = x end',
  'abstype t = T with val x = T end',
  'val v = #[1, 2] fun f (A | B) = 0w1',
  'val q = `end ) ^x`',
  '(*) end of the line\n',
  'val f = _import "sin" : real -> real;',
  'val times = (op * )',
])('passes over %s', (core) => {
  const text = `structure A = struct\n${core}\nend\nsignature B = C`;
  expect(parse(text)).toMatchObject({ found: ['A', 'B=C'], problems: [] });
});

test.each([
  [
    'signature S = sig\nval a : int ->\nval b : t\nend',
    ['S={skipped; value b t}'],
    '3:1 sml-syntax',
  ],
  [
    'signature S = sig\nval a : t\nvla b : t\nval c : t\nend',
    ['S={value a t; skipped; value c t}'],
    '3:1 sml-syntax',
  ],
  ['signature S = sig\nval a : t\nsignature T = U', ['S={value a t}', 'T=U'], '3:1 sml-unclosed'],
  ['structure A = struct\nval x = 1\nsignature T = U', ['A', 'T=U'], '3:1 sml-unclosed'],
  ['structure A = struct\nval x = (1\nend\nsignature T = U', ['A', 'T=U'], '3:1 sml-unclosed'],
  ['structure = B\nsignature T = U', ['skipped', 'T=U'], '1:11 sml-syntax'],
  ['signature T = U\n(* open', ['T=U'], '2:1 sml-unterminated'],
])('loses only the mistake in %j', (text, found, problem) => {
  expect(parse(text)).toMatchObject({ found, problems: [problem] });
});

test('keeps each comment once, with its position', () => {
  const text = '(* a *) signature S = sig val x : (* b *) t (* c (* d *) *) end';
  const { comments } = parse(text).program;
  expect(comments.map(({ start, end }) => text.slice(start, end))).toEqual([
    '(* a *)',
    '(* b *)',
    '(* c (* d *) *)',
  ]);
});

test.each([
  ['signatures', `signature S = ${'sig structure A : '.repeat(5000)}`],
  ['structures', 'structure A = struct '.repeat(5000)],
  ['types', `signature S = sig val x : ${'('.repeat(5000)} end`],
  ['comments', '(*'.repeat(5000)],
])('refuses %s that are nested too deeply', (_, text) => {
  expect(parse(text).problems.join()).toContain('sml-too-deep');
});
