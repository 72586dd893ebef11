import { spawnSync } from 'node:child_process';
import { describePlace } from '../../src/diagnostics/display';
import { interfacesOf } from '../../src/model/document';
import { specificationsOf } from '../../src/model/module';
import { Env } from '../../src/statics/env';
import { elaborateFile } from '../../src/statics/program';
import { Elaboration } from '../../src/statics/scope';
import { parseProgram } from '../../src/syntax/sml/parse-program';
import { printType } from '../../src/syntax/sml/print-type';
import { importTexts } from '../import/support';
import { Workspace } from '../support/workspace';

function head({ parameters, name }) {
  const variables = parameters.map((each) => ({ kind: 'variable', name: each }));
  return printType({ kind: 'constructor', name: name.text, arguments: variables });
}

const after = (word, written) => (written ? ` ${word} ${printType(written.type)}` : '');

function wheres({ realisations }) {
  return realisations
    .map((each) =>
      each.kind === 'type'
        ? ` where type ${head(each)}${after('=', each.type)}`
        : ` where ${each.name.text} = ${each.original.text}`,
    )
    .join('');
}

function spec(each) {
  switch (each.kind) {
    case 'value':
      return `val ${each.name.text}${after(':', each.type)}`;
    case 'exception':
      return `exception ${each.name.text}${after('of', each.type)}`;
    case 'type':
      return `${each.keyword} ${head(each)}${after('=', each.type)}`;
    case 'datatype': {
      const constructors = each.constructors.map(({ name, type }) => name.text + after('of', type));
      return `${each.joined ? 'and' : 'datatype'} ${head(each)} = ${constructors.join(' | ')}`;
    }
    case 'replication':
      return `datatype ${each.name.text} = datatype ${each.original.text}`;
    case 'structure':
      return `structure ${each.name.text} : ${signature(each.signature)}`;
    case 'include':
      return `include ${signature(each.signature)}`;
    case 'sharing':
      return `sharing ${each.of === 'types' ? 'type ' : ''}${each.names.map(({ text }) => text).join(' = ')}`;
    default:
      return `${each.keyword} ${each.precedence} ${each.name.text}`;
  }
}

const specs = (body) =>
  specificationsOf(body).flatMap(({ declarations }) => declarations.map(spec));

function signature(written) {
  return (
    (written.kind === 'named' ? written.name.text : ['sig', ...specs(written), 'end'].join(' ')) +
    wheres(written)
  );
}

/** What the manual of some SML shows: each module's signature, as SML on one line. */
export function shown(...texts: string[]) {
  const { documents, problems } = importTexts(texts);
  const parts = documents.flatMap(interfacesOf).map(({ module }) => module);
  const modules = Object.fromEntries(
    parts.flatMap((module) => {
      const name = module.name.text;
      if (module.kind === 'structure') return [[name, signature(module.signature)]];
      if (module.kind === 'functor')
        return [
          [name, `${signature(module.parameter.signature)} => ${signature(module.signature)}`],
        ];
      return [
        [name, signature(module.body)],
        ...module.instances.map((each) => [each.name.text, name + wheres(each)]),
      ];
    }),
  );
  const members = (name) => specs(parts.find((module) => module.name.text === name).signature);
  return {
    documents,
    modules,
    members,
    notes: problems.map(({ place, message }) => `${describePlace(place)}: ${message}`),
  };
}

/** The specifications of a structure with these declarations. */
export function inferred(declarations: string) {
  return shown(`structure It = struct ${declarations} end`).members('It');
}

/** Every cause that a thorough look at a program finds. */
export function causes(text: string) {
  const found: string[] = [];
  const program = parseProgram({ name: 'a.sml', text }, ({ message }) => found.push(message));
  const onCause = ({ kind, message }) => found.push(`${kind}: ${message}`);
  elaborateFile(program, Env.EMPTY, new Elaboration({ thorough: true, onCause }));
  return found;
}

const ORACLE = String.raw`
PolyML.print_depth 0;
structure Oracle = struct
  fun flat pretty =
    let val parts = ref []
    in PolyML.prettyPrint (fn s => parts := s :: !parts, 1000000) pretty;
       String.translate (fn #"\n" => "" | c => str c) (concat (rev (!parts))) end
  (* Declarations take effect, but nothing runs. *)
  fun compiles text =
    let val input = TextIO.openString text
        val quiet = [PolyML.Compiler.CPOutStream ignore, PolyML.Compiler.CPErrorMessageProc ignore]
    in PolyML.compiler (fn () => TextIO.input1 input, quiet) (); true end handle _ => false
  fun say text = print ("\n=> " ^ text ^ "\n")
  fun ask text = say (Bool.toString (compiles text))
  fun typeOf name =
    say (case #lookupVal PolyML.globalNameSpace name of
           SOME v => flat (PolyML.NameSpace.Values.printType (PolyML.NameSpace.Values.typeof v, 1000, NONE))
         | NONE => "")
end;
`;

/** Poly/ML's answers, in one run: whether a text compiles, or the type of `{ typeOf: name }`. */
export function askPoly(questions: (string | { typeOf: string })[]) {
  const lines = questions.map((each) =>
    typeof each === 'string'
      ? `Oracle.ask ${JSON.stringify(`${each};`)};`
      : `Oracle.typeOf "${each.typeOf}";`,
  );
  const workspace = new Workspace({ 'ask.sml': ORACLE + lines.join('\n') });
  const { stdout } = spawnSync('poly', ['--script', workspace.path('ask.sml')], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const answers = [...stdout.matchAll(/^=> (.*)$/gm)].map(([, answer]) => answer);
  expect(answers).toHaveLength(questions.length);
  return answers;
}

/** Choices from a seed, for generators that must know what they have made so far. */
export class Dice {
  constructor(private state: number) {}

  below(limit: number) {
    this.state = (Math.imul(this.state, 1103515245) + 12345) >>> 0;
    return (this.state >>> 8) % limit;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** Runs one of some alternatives. */
  one<T>(...choices: (() => T)[]): T {
    return this.pick(choices)();
  }
}
