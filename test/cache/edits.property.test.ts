import { Random } from '../../bench/random';
import { EDIT_KINDS, EditedManual } from '../support/random-edits';
import { Workspace } from '../support/workspace';
import { CACHE, expectAsClean, expectAsCleanInTwo, killedBuild, replace } from './support';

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
  expect(expectAsCleanInTwo(project, ARGS).pieces.length).toBeGreaterThan(5);
  let left: Edit[] = [];
  for (let number = 1; number <= edits.length * SCALE; number++) {
    if (left.length === 0) left = [...edits];
    left.splice(random.below(left.length), 1)[0](number);
    if (random.oneIn(3)) {
      // Only a build of every page is shared. The next edits then meet the cache that it leaves.
      if (random.oneIn(2)) project.remove(CACHE, `_mldoc/${CACHE}`);
      expectAsCleanInTwo(project, ARGS, random.between(1, 12));
    } else expectAsClean(project, ARGS);
  }
}

test(
  `after random edits to a manual, a build is as a clean one (seed ${SEED})`,
  () => {
    const manual = new EditedManual(SEED, 14);
    const { workspace } = manual;
    const random = new Random(SEED);
    const sources = () => workspace.list('ML-Doc').map((name) => `ML-Doc/${name}`);
    const anySource = () =>
      random.pick(sources().filter((file) => workspace.read(file).includes('<PP>')));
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
    const shared = {
      'base.sig':
        '(** Lends. *)\nsignature BASE = sig\n  (** Lent. *)\n  val first : int\n  val second : int\nend\n' +
        'signature MORE = sig\n  include BASE\n  datatype d = A | B\nend\n',
      'make.sml':
        'functor Make () : MORE = struct\n  val first = 1\n  val second = 2\n  datatype d = A | B\nend\n' +
        'signature BARE = sig val bare : int end\n',
      'bare.sml':
        'structure Bare : BARE = struct\n  (* Stands in for it. *)\n  val bare = 1\nend\n',
      // The build file hides it, so its file has no page.
      'inner.sml':
        'structure Inner = struct\n  (** Lent too. *)\n  val near = 1\n  val deep = 2\nend\n',
      'a.sml':
        'structure A = struct\n  val odd = Unseen.value\n  structure Sub = Inner\nend\nstructure X = Make ()\n',
      'b.sml':
        'structure B = struct\n  open Inner\n  val odd = Unseen.other\n  val lent = Inner.near\nend\nstructure Y = Make ()\n',
    };
    for (const [name, text] of Object.entries(shared)) project.write(`src/${name}`, text);
    const listFiles = () => {
      const first = ['base.sig', 'make.sml', 'bare.sml'].map((name) => `src/${name}`);
      const numbered = files().filter((name) => /\d/.test(name));
      const own = numbered.sort(
        (a, b) => parseInt(a.slice(5)) - parseInt(b.slice(5)) || (a < b ? 1 : -1),
      );
      const hiding = 'local src/inner.sml in src/a.sml src/b.sml end';
      project.write('lib.mlb', [...first, hiding, ...own].join('\n'));
    };
    listFiles();
    const toggle = (file: string, plain: string, other: string) =>
      project.read(file).includes(other)
        ? replace(project, file, other, plain)
        : replace(project, file, plain, other);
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
      (number) => (add(number + 10, 2), listFiles()),
      // Code that a signature hides, which moves what follows it.
      (number) => change(/fun make n =/, `val hidden${number} = 1\n  fun make n =`),
      // Comments that other pages copy, with a fault that is to be told once.
      (number) => change(/\(\*\* Lent/, `(** Lent, unlike {!lost${number}},\n`),
      (number) => change(/\(\* Stands in/, `(* Stands in, in take ${number},`),
      // Comments that hide or group members. The page that brings `inner.sml` changes with them.
      () => toggle('src/inner.sml', '  val deep', '  (**/**)\n  val deep'),
      () => toggle('src/a.sml', '  structure Sub', '  (**/**)\n  structure Sub'),
      () => toggle('src/base.sig', '\n  val second', '\n\n  (** {1 More} *)\n\n  val second'),
      () => toggle('src/base.sig', '(** Lends', '(** @deprecated Lends'),
      // The note on what cannot be seen moves.
      () => toggle('src/a.sml', 'val odd =', 'val odd =\n   '),
      (number) => project.write('README.md', `# Take ${number}\n\nSee \`M2.make\`.\n`),
      () => {
        const numbered = files().filter((name) => /\d/.test(name));
        if (numbered.length > 6) project.remove(random.pick(numbered));
        listFiles();
      },
    ]);
  },
  SCALE * 120_000,
);
