import { Random } from '../../bench/random';
import { EDIT_KINDS, EditedManual } from '../support/random-edits';
import { Workspace } from '../support/workspace';
import { expectAsClean, killedBuild, replace } from './support';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);

const ARGS = ['--format', 'html,markdown'];

type Edit = (number: number) => unknown;

/** Makes every edit once in each round, in random order, with those that any project may meet. */
function tryEdits(project: Workspace, site: string, random: Random, own: Edit[]) {
  const anyOutput = () => `${site}/${random.pick(project.list(site))}`;
  const edits: Edit[] = [
    ...own,
    () => {},
    () => project.remove(anyOutput()),
    (number) => project.write('Config.cfg', `HTML { PreWid ${20 + number} }\n`),
    // A killed build leaves the outputs of sources that then change once more.
    (number) => {
      random.pick(own)(number + 1000);
      killedBuild(project, random.between(1, 4), ARGS);
      if (random.oneIn(2)) random.pick(own)(number);
    },
  ];
  project.mldoc('build', ...ARGS);
  let left: Edit[] = [];
  for (let number = 1; number <= edits.length * SCALE; number++) {
    if (left.length === 0) left = [...edits];
    left.splice(random.below(left.length), 1)[0](number);
    expectAsClean(project, ARGS);
  }
}

test(
  `after random edits to a manual, a build is as a clean one (seed ${SEED})`,
  () => {
    const manual = new EditedManual(SEED, 14);
    const { workspace } = manual;
    const random = new Random(SEED);
    const anySource = () => `ML-Doc/${random.pick(workspace.list('ML-Doc'))}`;
    tryEdits(workspace, 'HTML', random, [
      ...EDIT_KINDS.map(() => () => manual.edit()),
      (number) => replace(workspace, anySource(), '<PP>', `<PP>Now ${number}. `),
      (number) => replace(workspace, anySource(), '<PP>', `<PP><STRREF TOPID/Gone${number}/ `),
      () => {
        const file = anySource();
        const text = workspace.read(file);
        replace(workspace, file, '<PP>', '<PP><WRONG>');
        expect(expectAsClean(workspace, ARGS).status).toBe(1);
        workspace.write(file, text);
      },
    ]);
  },
  SCALE * 120_000,
);

test(
  `after random edits to a library, a build is as a clean one (seed ${SEED})`,
  () => {
    const random = new Random(SEED);
    const project = new Workspace();
    const files = () => project.list('src').map((name) => `src/${name}`);
    // Its inferred type, and the description that it inherits, come from other files.
    const add = (number: number, other = number - 1) => {
      project.write(
        `src/s${number}.sig`,
        `(** Signature ${number}. *)\nsignature S${number} = sig\n  type t\n  (** Is like [M${other}.make]. *)\n  val make : int -> t\nend\n`,
      );
      project.write(
        `src/m${number}.sml`,
        `(** Module ${number}. *)\nstructure M${number} : S${number} = struct\n  type t = int list\n  fun make n = [n + 1]\nend\n` +
          `structure U${number} = struct\n  (** Is made. *)\n  val made = ${other > 0 ? `M${other}.make 1` : '1'}\nend\n`,
      );
    };
    for (const number of [1, 2, 3, 4]) add(number);
    const change = (old: RegExp, text: string) => {
      const file = random.pick(files().filter((each) => old.test(project.read(each))));
      project.write(file, project.read(file).replace(old, text));
    };
    tryEdits(project, '_mldoc/HTML', random, [
      (number) => change(/ {2}\(\*\* Is/, `  (** Is, in take ${number},`),
      (number) => change(/^\(\*\* /m, `(** Take ${number}. `),
      () => change(/^/, '\n\n'),
      (number) =>
        change(/type t = .*\n.*/, `type t = {f${number} : int}\n  fun make n = {f${number} = n}`),
      (number) => change(/val made\w*/, `val made${number}`),
      (number) => change(/structure U\w+/, `structure U${number}x`),
      (number) => change(/ {2}\(\*\* Is/, `  (** Is, unlike {!M1.gone${number}},`),
      (number) => add(number + 10, 2),
      (number) => project.write('README.md', `# Take ${number}\n\nSee \`M2.make\`.\n`),
      () => files().length > 6 && project.remove(random.pick(files())),
    ]);
  },
  SCALE * 120_000,
);
