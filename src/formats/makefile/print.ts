/** A plan as a Makefile. The rules are in `templates/makefile/`; this supplies their words. */
import { createHash } from 'node:crypto';
import Mustache from 'mustache';
import { type File, outputsOf } from './outputs';
import type { Plan } from './plan';
import { ALIAS, asGnuTarget, asValue, betweenQuotes, isPlain, STATE_FOLDER } from './spelling';

export interface Templates {
  readonly makefile: string;
  readonly stepScript: string;
}

/** Every key of the template. Each string is spelled for the place where it stands. */
interface View {
  readonly bin: string;
  readonly flags: string;
  readonly state: string;
  readonly alias: string;
  readonly fingerprint: string;
  readonly paths: readonly { variable: string; value: string }[];
  readonly lists: readonly { variable: string; files: readonly string[] }[];
  readonly targets: readonly { variable: string; step: string }[];
  readonly gnuTargets: readonly { variable: string; step: string; file: string }[];
  readonly aliased: readonly string[];
  readonly force: string;
  readonly masters: typeof MASTERS;
  readonly books: typeof BOOKS;
  readonly wholes: typeof WHOLES;
  readonly steps: readonly string[];
  readonly root: string | undefined;
  readonly index: string;
  readonly template: string;
  readonly templateInput: string;
  readonly setup: readonly { file: string; lines: readonly string[] }[];
}

const MASTERS = [
  { edition: 'html', prefix: 'HTML' },
  { edition: 'latex', prefix: 'LATEX' },
];

const BOOKS = [
  { target: 'Hardcopy', step: 'latex', prefix: 'LATEX', command: 'LATEX_GEN', runFlags: '' },
  { target: 'Proof', step: 'proof', prefix: 'PROOF', command: 'PROOF_LATEX', runFlags: ' -proof' },
];

/** The formats that are made from all their sources at once. */
const WHOLES = [
  { target: 'Man', step: 'man', prefix: 'MAN', edition: 'all' },
  { target: 'JSON', step: 'json', prefix: 'JSON', edition: 'html' },
];

const STEPS = ['info', 'info-html', 'info-latex', 'html-pages', 'html-site', 'sigs'].concat(
  BOOKS.flatMap(({ step }) => [`${step}-pages`, `${step}-pdf`]),
  WHOLES.map(({ step }) => step),
);

/** Linux takes 128 KB in one argument, and a recipe's command is one argument of the shell. */
const MAX_COMMAND = 24_000;

/** The `printf` commands that write a file. Each row is some of its lines. */
function writing(file: string, rows: readonly (readonly string[])[]): View['setup'] {
  const commands: { file: string; lines: string[] }[] = [];
  let size = Infinity;
  for (const row of rows) {
    const line = row.map((text) => `'${betweenQuotes(text)}'`).join(' ');
    if (size > MAX_COMMAND) {
      commands.push({ file, lines: [] });
      size = 0;
    }
    commands.at(-1)?.lines.push(line);
    size += line.length;
  }
  return commands;
}

function pathVariables({ folders, masters }: Plan): View['paths'] {
  const master = (given: string | undefined, name: string): string =>
    given === undefined ? `$(INFO_DIR)/${name}` : asValue(given);
  return [
    ...Object.entries(folders).map(([name, folder]) => ({
      variable: `${name.toUpperCase()}_DIR`,
      value: asValue(folder),
    })),
    { variable: 'HTML_INFO', value: master(masters.html, 'HTML.info') },
    { variable: 'LATEX_INFO', value: master(masters.latex, 'LaTeX.info') },
  ];
}

function viewOf(plan: Plan, stepScript: string): View {
  const sources = plan.sources.map(({ file }): File => ({ path: file, written: file }));
  const outputs = outputsOf(plan).filter(({ files }) => files.length > 0);
  const lists = [{ variable: 'SOURCES', files: sources }, ...outputs].map(
    ({ variable, files }) => ({
      variable,
      files: files.filter(({ path }) => isPlain(path)).map(({ written }) => written),
    }),
  );
  const oddOutputs = outputs.flatMap(({ step, files }) =>
    files.filter(({ path }) => !isPlain(path)).map(({ path }) => ({ step, path })),
  );
  const { template = '' } = plan;
  const allPlain = sources.every(({ path }) => isPlain(path)) && (!template || isPlain(template));
  const rows = plan.sources.map(({ editions, file, path }) => [editions.join() || '-', file, path]);
  const script = stepScript
    .trimEnd()
    .split('\n')
    .map((line) => [line]);
  const listed = new Set(
    lists.filter(({ files }) => files.length > 0).map(({ variable }) => variable),
  );
  const named = outputs.filter(({ variable }) => listed.has(variable));
  return {
    bin: asValue(plan.bin),
    flags: plan.flags.map((flag) => ` '${asValue(flag)}'`).join(''),
    state: STATE_FOLDER,
    alias: ALIAS,
    fingerprint: createHash('sha256')
      .update(JSON.stringify([plan, stepScript]))
      .digest('hex')
      .slice(0, 12),
    paths: pathVariables(plan),
    lists,
    targets: named.map(({ variable, step }) => ({ variable, step })),
    gnuTargets: oddOutputs.flatMap(({ step, path }, number) => {
      const file = asGnuTarget(path);
      return file === undefined ? [] : { variable: `QUOTED_${number}`, step, file };
    }),
    aliased: named.filter(({ optional }) => !optional).map(({ variable }) => variable),
    force: allPlain && oddOutputs.length === 0 ? '' : ' FORCE',
    masters: MASTERS,
    books: BOOKS,
    wholes: WHOLES,
    steps: STEPS,
    root: plan.root && betweenQuotes(plan.root),
    index: betweenQuotes(plan.index),
    template: betweenQuotes(template),
    templateInput: isPlain(template) ? ` ${template}` : '',
    setup: [...writing('sources', rows), ...writing('step.sh', script)],
  };
}

/** The plan must have passed `checkNames`. */
export function printMakefile(plan: Plan, templates: Templates): string {
  return Mustache.render(templates.makefile, viewOf(plan, templates.stepScript), undefined, {
    escape: String,
  });
}
