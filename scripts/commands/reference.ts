/** What the reference of the commands says, for Markdown and roff alike. Code is in backquotes. */
import { classicCommands, type Command, type Row, subcommands } from './help';

export type Part =
  | { readonly kind: 'text' | 'code'; readonly text: string }
  | { readonly kind: 'rows'; readonly heads: Row; readonly rows: readonly Row[] };

export interface Section {
  readonly heading: string;
  readonly parts: readonly Part[];
  readonly sections?: readonly Section[];
}

export interface Reference {
  /** The files of `bin/`. */
  readonly programs: readonly string[];
  readonly introduction: readonly Part[];
  readonly sections: readonly Section[];
}

const text = (words: string): Part => ({ kind: 'text', text: words.replace(/\s+/g, ' ') });
const code = (lines: string): Part => ({ kind: 'code', text: lines.replace(/^ {2}/gm, '') });

function table(heading: string, rows: readonly Row[]): Part[] {
  return rows.length > 0 ? [{ kind: 'rows', heads: [heading, 'Meaning'], rows }] : [];
}

/** The options that all of some commands have are listed once, ahead of the commands. */
function family(heading: string, preface: string, commands: readonly Command[]): Section {
  const has = (rows: readonly Row[], [term, meaning]: Row): boolean =>
    rows.some((row) => row[0] === term && row[1] === meaning);
  const lists = commands.map(({ rows }) => rows).filter((rows) => rows.length > 0);
  const common = (lists[0] ?? []).filter((row) => lists.every((rows) => has(rows, row)));
  const sections = commands.map((command) => ({
    heading: command.name,
    parts: [
      code(command.usage),
      ...command.text.map((each) => (each.startsWith(' ') ? code(each) : text(each))),
      ...table(
        'Argument',
        command.rows.filter((row) => !has(common, row)),
      ),
      ...(command.examples ? [text('For example:'), code(command.examples)] : []),
    ],
  }));
  return { heading, parts: [text(preface), ...table('Option', common)], sections };
}

const INTRODUCTION = [
  text(`ML-Doc turns the \`.mldoc\` sources of a Standard ML library's manual into a web site, a
    book, man pages and signatures that compile. \`mldoc\` does each job in one step. The classic
    commands do the same work a stage at a time, as a Makefile needs.`),
  code(`  mldoc init doc    # or: mldoc import src --into doc
  mldoc serve doc
  mldoc build doc --format html,pdf`),
];

const CLOSING_SECTIONS: readonly Section[] = [
  {
    heading: 'Exit status',
    parts: [
      ...table('Status', [
        ['0', 'Success, with warnings at most'],
        ['1', 'An error in the input, a warning under `--strict`, or a comparison that failed'],
        ['2', 'A wrong call, such as an unknown option'],
      ]),
      text(`Problems go to standard error, as \`file:line:column: error: what is wrong\`. A faulty
        source is skipped, and the rest are built.`),
    ],
  },
  {
    heading: 'Environment',
    parts: table('Variable', [
      ['SOURCE_DATE_EPOCH', "Fixes today's date, as seconds since 1970"],
      ['NO_COLOR', 'Turns off colour in messages'],
      ['MLDOC_DEBUG', 'Shows where an internal error happened'],
    ]),
  },
  {
    heading: 'Files',
    parts: table('In a project', [
      ['ML-Doc/', 'The sources, in any folders'],
      ['Config.cfg', 'The settings (optional)'],
      ['Entities.sgml', "The project's own entities (optional)"],
      ['CATALOG', 'Names another file of entities (optional)'],
      ['Info/', 'What each source defines, and the master info files'],
      ['HTML/', 'The site: `--format html`'],
      ['Hardcopy/', 'The book: `--format latex` and `pdf`'],
      ['Proof/', 'The edition for review: `--format proof`'],
      ['Sigs/', 'The signatures: `--format sigs`'],
      ['Man/', 'The man pages: `--format man`'],
      ['JSON/', 'The manual as data: `--format json`'],
      ['.mldoc-state/', 'What earlier builds wrote; keep it out of version control'],
      ['.mldoc-saved/', 'Copies of your files that an output replaced'],
    ]),
  },
];

export function readReference(): Reference {
  const classic = classicCommands();
  return {
    programs: ['mldoc', ...classic.map(({ name }) => name)],
    introduction: INTRODUCTION,
    sections: [
      family(
        'Subcommands',
        'Every subcommand but `completion` takes these options.',
        subcommands(),
      ),
      family(
        'Classic commands',
        `These have the names and options of the original ML-Doc's commands. A name in parentheses
        is the setting that an option overrides. Every command takes these options.`,
        classic,
      ),
      ...CLOSING_SECTIONS,
    ],
  };
}
