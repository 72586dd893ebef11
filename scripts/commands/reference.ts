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

/** An option that several commands have is explained once, ahead of them, and they only name it. */
function family(heading: string, preface: string, commands: readonly Command[]): Section {
  const lists = commands.map(({ rows }) => rows).filter((rows) => rows.length > 0);
  const same = (a: Row, b: Row): boolean => a[0] === b[0] && a[1] === b[1];
  const uses = (row: Row): number =>
    lists.filter((rows) => rows.some((each) => same(each, row))).length;
  // A name stands for one row: of those that have it, the commonest.
  const byUse = lists.flat().toSorted((a, b) => uses(b) - uses(a));
  const explained = byUse.filter(
    (row, at) => uses(row) > 1 && byUse.findIndex(([term]) => term === row[0]) === at,
  );
  const isExplained = (row: Row): boolean => explained.some((each) => same(each, row));
  const isCommon = (row: Row): boolean => uses(row) === lists.length;
  const sections = commands.map((command) => {
    const names = command.rows
      .filter((row) => row[0].startsWith('-') && isExplained(row) && !isCommon(row))
      .map(([term]) => `\`${term.replace(/ .*/, '')}\``);
    return {
      heading: command.name,
      parts: [
        code(command.usage),
        ...command.text.map((each) => (each.startsWith(' ') ? code(each) : text(each))),
        ...table(
          'Argument',
          command.rows.filter((row) => !isExplained(row)),
        ),
        ...(names.length > 0 ? [text(`Shared options: ${names.join(', ')}.`)] : []),
        ...(command.examples ? [code(command.examples)] : []),
      ],
    };
  });
  const shared = explained.filter((row) => !isCommon(row));
  return {
    heading,
    parts: [
      text(preface),
      ...table('Option', explained.filter(isCommon)),
      text('These are shared by the commands that name them.'),
      ...table('Argument', shared),
    ],
    sections,
  };
}

const INTRODUCTION = [
  text(`\`mldoc\` turns a Standard ML library, or the \`.mldoc\` sources of its manual, into a web
    site, a book, man pages and more. The classic commands do a manual's work a stage at a time, as a
    Makefile needs.`),
];

const CLOSING_SECTIONS: readonly Section[] = [
  {
    heading: 'Exit status',
    parts: table('Status', [
      ['0', 'Success, with warnings at most'],
      [
        '1',
        'An error in the input or in writing, a warning under `--strict`, or a comparison that failed',
      ],
      ['2', 'A wrong call, such as an unknown option'],
    ]),
  },
  {
    heading: 'Environment',
    parts: table('Variable', [
      ['SOURCE_DATE_EPOCH', "Fixes today's date, as seconds since 1970; dates are in UTC"],
      ['NO_COLOR', 'Turns off the colour that messages have on a terminal'],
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
      ['Markdown/', 'Pages for GitHub and mdBook: `--format markdown`'],
      ['_mldoc/', 'All those outputs, for a site that is built from SML'],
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
