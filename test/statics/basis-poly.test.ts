import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { modules, topLevel } from './basis-pages';

/** `check` compiles some SML and prints its errors on one line. `list` prints a name space. */
const HARNESS = String.raw`
local
  fun flat pretty =
    let val parts = ref []
    in PolyML.prettyPrint (fn s => parts := s :: !parts, 10000) pretty;
       String.concatWith " " (String.tokens Char.isSpace (concat (rev (!parts))))
    end
  val space = PolyML.globalNameSpace
  fun list label names = print (String.concatWith "\t" (label :: names) ^ "\n")
in
  val () = list "structures" (map #1 (#allStruct space ()))
  val () = list "signatures" (map #1 (#allSig space ()))
  val () = list "functors" (map #1 (#allFunct space ()))
  val () = list "values" (map #1 (#allVal space ()))
  val () = list "types" (map #1 (#allType space ()))
  val () = list "fixities" (map (flat o PolyML.NameSpace.Infixes.print o #2) (#allFix space ()))
  fun check label code =
    let
      val input = TextIO.openString code
      val errors = ref []
      fun note {message, hard, ...} = if hard then errors := flat message :: !errors else ()
      val options = [PolyML.Compiler.CPErrorMessageProc note, PolyML.Compiler.CPOutStream ignore]
    in
      (while not (TextIO.endOfStream input) do
         PolyML.compiler (fn () => TextIO.input1 input, options) ())
      handle e => if null (!errors) then errors := [exnMessage e] else ();
      list label (rev (!errors))
    end
end;
`;

const SIZES = ['8', '16', '32', '64'];

const ofKind = (wanted) => modules.filter(({ kind }) => kind === wanted);
const signatures = new Map(ofKind('signature').map((each) => [each.name.text, each]));

/** The names of signatures in a piece of syntax, in the order of the text. */
function signaturesIn(node) {
  if (typeof node !== 'object' || node === null) return [];
  if (node.kind === 'named' && node.wheres) return [node.name];
  return Object.values(node)
    .flatMap(signaturesIn)
    .sort((a, b) => a.start - b.start);
}

/** What follows a module's name, with our signatures renamed to stand beside Poly/ML's. */
function textOf(module) {
  let text = module.text.slice(0, module.end);
  for (const { start } of signaturesIn(module).reverse()) {
    text = `${text.slice(0, start)}OUR_${text.slice(start)}`;
  }
  return text.slice(module.name.end).replace(/= Primitive$/, '');
}

/** Our signatures, each after those that it uses, as SML that a compiler accepts. */
function declarations() {
  const done = new Map();
  const declare = (name) => {
    const signature = signatures.get(name);
    for (const used of signaturesIn(signature)) declare(used.text);
    const text = textOf(signature)
      // Only the Basis may specify these constructors. The top level's checks cover them.
      .replace('datatype bool = false | true', 'datatype bool = datatype bool')
      .replace("datatype 'a list = nil | :: of 'a * 'a list", 'datatype list = datatype list')
      .replace('structure StreamIO : OUR_TEXT_STREAM_IO', 'structure Again : OUR_TEXT_STREAM_IO');
    done.set(name, `signature OUR_${name} ${text}`);
  };
  for (const name of signatures.keys()) declare(name);
  return [...done];
}

/** TEXT_IO specifies StreamIO twice. For the compiler, the second is called Again. */
const withAgain = (name) => `struct open ${name} structure Again = StreamIO end`;

function* moduleChecks() {
  for (const [name, code] of declarations()) yield [`declare ${name}`, code];
  for (const structure of ofKind('structure')) {
    const family = structure.name.text;
    for (const size of family.includes('{N}') ? SIZES : ['']) {
      const name = family.replace('{N}', size);
      const body = name.endsWith('TextIO') ? withAgain(name) : name;
      const ascription = textOf(structure).replaceAll('{N}', size);
      yield [`structure ${name}`, `structure It ${ascription} = ${body}`];
    }
  }
  for (const functor of ofKind('functor')) {
    const name = functor.name.text;
    const { start, end } = functor.parameters[0].signature;
    const specs = functor.text.slice(start, end).matchAll(/(structure|val|type) (\w+)(?= :|$)/gm);
    const argument = [...specs].map(([, keyword, each]) => `${keyword} ${each} = ${each}`);
    yield [`functor ${name}`, `functor It ${textOf(functor)} = ${name} (${argument.join(' ')})`];
  }
  for (const name of signatures.keys()) {
    const theirs = name === 'TEXT_IO' ? withAgain('X') : 'X';
    yield [`no-more ${name}`, `functor It (X : ${name}) : OUR_${name} = ${theirs}`];
    const ours = name === 'TEXT_IO' ? 'struct open X structure StreamIO = Again end' : 'X';
    yield [`no-less ${name}`, `functor It (X : OUR_${name}) : ${name} = ${ours}`];
  }
}

const topLines = (pattern) => [...topLevel.matchAll(pattern)].map((match) => match.slice(1));
const TYPES = topLines(/^(?:data)?type ((?:'a )?(\w+)) = (?:datatype )?(.+)$/gm);
const EXCEPTIONS = topLines(/^exception (\w+) = (.+)$/gm);
const VALUES = topLines(/^val (\S+) (?:: (.+) )?= (\w+)\.(\S+)$/gm);

function specOf(structure, name) {
  const ascription = ofKind('structure').find((each) => each.name.text === structure).body;
  const { signature, text } = signatures.get(ascription.signature.name.text);
  const spec = signature.specs.find((each) => each.kind === 'value' && each.name.text === name);
  return text.slice(spec.type.start, spec.type.end);
}

function* topLevelChecks() {
  for (const [left, name, right] of TYPES) {
    const argument = ['list', 'option'].includes(name) ? "'a " : '';
    yield [`top type ${name}`, `fun it (x : ${argument}${left}) : ${argument}${right} = x`];
  }
  for (const [name, home] of EXCEPTIONS) {
    const argument = name === 'Fail' ? '""' : '';
    yield [`top exception ${name}`, `val ${name} ${argument} = ${home} ${argument}`];
  }
  for (const [name, stated, structure, member] of VALUES) {
    // The semicolon settles an overloaded name at its default type.
    const type = stated ?? specOf(structure, member);
    const match = `structure It : sig val x : ${type} end = struct val x = it end`;
    yield [`top value ${name}`, `val it = op ${name} ; ${match}`];
  }
}

/** The member that an error is about, or the whole error if it names none. */
function memberIn(error) {
  const match = /(?:sub-structure (\S+))?\. Signature: \w+ (?:'a )?(\S+?):? /.exec(error);
  return match ? match.slice(1).filter(Boolean).join('.') : error;
}

describeWith(['poly'], 'the Basis and Poly/ML', () => {
  let results;

  beforeAll(() => {
    const checks = [...moduleChecks(), ...topLevelChecks()];
    const calls = checks.map((each) => `check ${each.map((s) => JSON.stringify(s)).join(' ')};`);
    const project = new Workspace({ 'check.sml': HARNESS + calls.join('\n') });
    const { stdout } = project.run('poly', ['--script', 'check.sml']);
    const rows = stdout.split('\n').map((line) => line.split('\t'));
    results = new Map(rows.map(([label, ...rest]) => [label, rest]));
    expect(checks.map(([label]) => label).filter((label) => !results.has(label))).toEqual([]);
  });

  /** The members at fault in each check of a kind. `among` keeps to the modules Poly/ML has. */
  function faults(kind, among?) {
    const checks = [...results]
      .filter(([label]) => label.startsWith(`${kind} `))
      .map(([label, errors]) => [label.slice(kind.length + 1), errors])
      .filter(([name]) => !among || results.get(among).includes(name));
    expect(checks).not.toEqual([]);
    return Object.fromEntries(
      checks
        .filter(([, errors]) => errors.length > 0)
        .map(([name, errors]) => [name, [...new Set(errors.map(memberIn))].sort().join(' ')]),
    );
  }

  const missingFrom = (ours, label) => results.get(label).filter((name) => !ours.includes(name));

  test('every signature compiles', () => {
    expect(faults('declare')).toEqual({});
  });

  test("Poly/ML's structures and functors match ours, with our equations", () => {
    // Poly/ML has these two in TTY itself.
    expect(faults('structure', 'structures')).toEqual({ Posix: 'TTY.TC.getpgrp TTY.TC.setpgrp' });
    expect(faults('functor')).toEqual({});
  });

  test("our signatures ask no more than Poly/ML's", () => {
    expect(faults('no-more', 'signatures')).toEqual({
      // Poly/ML leaves `vector` and `unit` abstract in these.
      ARRAY: 'copyVec vector',
      GENERAL: ':= before ignore unit',
      POSIX: 'TTY.TC.getpgrp TTY.TC.setpgrp',
      POSIX_TTY: 'TC.getpgrp TC.setpgrp',
    });
  });

  test("our signatures lack nothing of Poly/ML's", () => {
    expect(faults('no-less', 'signatures')).toEqual({
      POSIX: 'TTY.getpgrp TTY.setpgrp',
      POSIX_TTY: 'getpgrp setpgrp',
      // Poly/ML lets the sender's address be of any family. It is of the socket's.
      SOCKET: "recvVecFrom recvVecFrom' recvVecFromNB recvVecFromNB'",
    });
  });

  test("the modules that we lack are Poly/ML's own, and SML90, which the manual dropped", () => {
    const ours = modules.flatMap(({ name }) => SIZES.map((n) => name.text.replace('{N}', n)));
    const lacking = ['structures', 'signatures', 'functors'].flatMap((of) => missingFrom(ours, of));
    const known = `Asn1 CInterface CInterfaceSig FOREIGN Foreign HashArray Int63 PolyML RunCall
      SIGNAL SML90 Signal SingleAssignment THREAD Thread ThreadLib Universal UniversalArray WEAK Weak`;
    expect(lacking.filter((name) => !known.split(/\s+/).includes(name))).toEqual([]);
  });

  test('the top level has the same names, types and fixities', () => {
    expect(faults('top')).toEqual({});
    const types = TYPES.map(([, name]) => name);
    expect(missingFrom(types, 'types')).toEqual(['ref']);
    const values = [...VALUES, ...EXCEPTIONS].map(([name]) => name);
    // The constructors come with their datatypes.
    const constructors = ':: EQUAL GREATER LESS NONE SOME false nil ref true';
    expect(missingFrom(values, 'values').sort().join(' ')).toBe(constructors);
    const fixities = topLines(/^(infixr? \d) (.+)$/gm).flatMap(([fixity, names]) =>
      names.split(' ').map((name) => `${fixity} ${name}`),
    );
    expect(fixities.sort()).toEqual(results.get('fixities').sort());
  });
});
