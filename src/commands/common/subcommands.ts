/** What the help says of each subcommand. Its options are in the file of its name in `mldoc/`. */

export interface SubcommandHelp {
  /** What each is. One in `[]` may be left out, and one with `...` may be several. */
  readonly operands: Readonly<Record<string, string>>;
  readonly summary: string;
  /** With line ends where they belong. */
  readonly details: string;
  readonly examples: readonly string[];
}

const PROJECT = {
  '[SOURCE...]': 'The folder of a manual or a library, or .mlb, .cm and SML files (default: .)',
};
const FOLDER = { '[DIR]': "The project's folder (default: .)" };
const ONE_SOURCE = { FILE: 'The source (- is standard input)' };

export const SUBCOMMANDS: Readonly<Record<string, SubcommandHelp>> = {
  build: {
    operands: PROJECT,
    summary: 'Build the site of a library or of a manual',
    details: `From SML, its comments, its README and its guides, it writes the site to _mldoc/HTML/. From a
folder with .mldoc files under ML-Doc/, it writes it to HTML/ there. Each other format has a folder
beside that one; the book is Hardcopy/manual.pdf, and needs TeX.`,
    examples: [
      'mldoc build',
      'mldoc build lib.mlb --out site',
      'mldoc build doc --format html,pdf',
    ],
  },
  clean: {
    operands: FOLDER,
    summary: 'Remove what was built',
    details: `It removes the outputs of every format, whether \`mldoc build\` or make wrote them. Files of your
own stay, and so does any output that you have changed.`,
    examples: ['mldoc clean doc'],
  },
  check: {
    operands: PROJECT,
    summary: 'Report the problems of a manual, and write nothing',
    details: 'It finds what a build would, and can also tell where the manual and the code differ.',
    examples: ['mldoc check --strict', 'mldoc check doc --against src/sources.cm --coverage'],
  },
  serve: {
    operands: PROJECT,
    summary: 'Preview a manual, rebuilding it as you edit',
    details: `It prints an address, which only this machine can reach. An open page reloads when you save a
source. Ctrl-C ends it.`,
    examples: ['mldoc serve', 'mldoc serve lib.mlb', 'mldoc serve doc --theme default --port 9000'],
  },
  search: {
    operands: { QUERY: 'A name, a type, `name : type`, or words', ...PROJECT },
    summary: 'Search a manual by name, by type or by words',
    details: `It reads the sources, so it needs no build. In a type, the order of the arguments does not
matter, and nor does currying.`,
    examples: ['mldoc search foldl', `mldoc search "'a list -> int" doc --limit 5`],
  },
  init: {
    operands: FOLDER,
    summary: 'Start a new manual, or a workflow that publishes one',
    details: `It writes the settings, a front page and a sample module, and overwrites nothing. With --ci, a
folder that has SML or a manual already gets only the workflow.`,
    examples: ['mldoc init doc', 'mldoc init --ci github'],
  },
  import: {
    operands: { 'SOURCE...': 'An SML file, a folder of them, a .cm file or an .mlb file' },
    summary: 'Turn SML sources into ML-Doc sources',
    details: `It writes ML-Doc sources for the signatures, structures and functors that it finds, with their
comments as descriptions. Edit those from then on. To keep writing in the comments, \`build\` the SML.`,
    examples: ['mldoc import src --into doc --build', 'mldoc import sources.cm --into doc --force'],
  },
  diff: {
    operands: {
      OLD: 'A project, a .mldoc page, a manual.json, or SML: a file, a folder, a .cm or an .mlb. REVISION:PATH reads it from git',
      NEW: 'The later release, in any of those forms',
    },
    summary: 'Compare two releases of an interface',
    details: `Each difference is marked as breaking or not, and the last line says which part of the version
number should go up.`,
    examples: ['mldoc diff v1/doc v2/doc', 'mldoc diff manual.json src --fail-on-breaking'],
  },
  convert: {
    operands: ONE_SOURCE,
    summary: 'Print a source as XML or as tidy SGML',
    details: 'Comments and entity references are kept. Every command reads either form.',
    examples: ['mldoc convert --to xml ML-Doc/queue.mldoc > queue.xml'],
  },
  parse: {
    operands: ONE_SOURCE,
    summary: "Print a source's tree as ESIS",
    details: 'This is the format of onsgmls. It shows where the omitted tags are taken to be.',
    examples: ['mldoc parse ML-Doc/queue.mldoc'],
  },
};
