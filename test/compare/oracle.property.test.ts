import { compareReleases } from '../../src/compare/release';
import { fuzz } from '../sgml/generate';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { CLIENT, versions } from './programs';
import { codeIn } from './support';

/** For each pair of programs, prints `invalid`, or the parts of the client that only the first takes. */
const JUDGE = `
fun table (outer, outerAll) =
  let
    val own = ref []
    fun lookup name =
      case List.find (fn (each, _) => each = name) (!own) of SOME (_, v) => SOME v | NONE => outer name
  in (lookup, fn entry => own := entry :: !own, outerAll) end
fun nameSpace () : PolyML.NameSpace.nameSpace =
  let
    val g = PolyML.globalNameSpace
    val (v, t, x) = (table (#lookupVal g, #allVal g), table (#lookupType g, #allType g), table (#lookupFix g, #allFix g))
    val (s, i, f) = (table (#lookupStruct g, #allStruct g), table (#lookupSig g, #allSig g), table (#lookupFunct g, #allFunct g))
  in
    {lookupVal = #1 v, enterVal = #2 v, allVal = #3 v, lookupType = #1 t, enterType = #2 t, allType = #3 t,
     lookupFix = #1 x, enterFix = #2 x, allFix = #3 x, lookupStruct = #1 s, enterStruct = #2 s, allStruct = #3 s,
     lookupSig = #1 i, enterSig = #2 i, allSig = #3 i, lookupFunct = #1 f, enterFunct = #2 f, allFunct = #3 f}
  end
fun compile space text =
  let
    val stream = TextIO.openString text
    open PolyML.Compiler
    val options = [CPNameSpace space, CPOutStream ignore, CPErrorMessageProc ignore]
  in SOME (PolyML.compiler (fn () => TextIO.input1 stream, options)) handle Fail _ => NONE end
fun load text =
  let val space = nameSpace ()
  in Option.map (fn run => (run (); isSome o compile space)) (compile space text) end
fun judge client (old, new) =
  print (case (load old, load new) of
    (SOME old, SOME new) => String.concatWith "; " (List.filter (fn use => old use andalso not (new use)) client) ^ "\\n"
  | _ => "invalid\\n");
`;

describeWith(['poly'], 'Poly/ML', () => {
  test('compiles a client against any version that diff calls a patch or a minor one', () => {
    const { seed, numRuns } = fuzz(150);
    const stepOf = (old: string, now: string) =>
      compareReleases({ ...codeIn(old), form: 'file' }, { ...codeIn(now), form: 'file' }, () => {})
        .step;
    const pairs = Array.from({ length: numRuns }, (_, at) => versions(`${seed} ${at}`))
      .filter(({ old, now }) => old !== now)
      .map((pair) => ({ ...pair, step: stepOf(pair.old, pair.now) }))
      // A few that break show that the client can tell.
      .filter(({ step }, at) => step !== 'major' || at < 20);

    const quoted = (text: string) => JSON.stringify(text);
    const calls = pairs.map(({ old, now }) => `judge client (${quoted(old)}, ${quoted(now)});`);
    const script = [JUDGE, `val client = [${CLIENT.map(quoted).join()}];`, ...calls].join('\n');
    const { stdout, status } = new Workspace({ 'judge.sml': script }).spawn('poly', [
      '--script',
      'judge.sml',
    ]);
    const lines = stdout.split('\n').slice(0, -1);
    expect([status, lines.length]).toEqual([0, pairs.length]);

    const judged = pairs
      .map((pair, at) => ({ ...pair, broken: lines[at] }))
      .filter(({ broken }) => broken !== 'invalid');
    const harmless = judged.filter(({ step }) => step !== 'major');
    expect(harmless.filter(({ broken }) => broken).slice(0, 1)).toEqual([]);
    expect(harmless.length).toBeGreaterThan(numRuns / 10);
    expect(judged.some(({ broken }) => broken)).toBe(true);
  }, 600_000);
});
