/** A manual of ordinary size, built in each of the ways that people use. */
import fs from 'node:fs';
import path from 'node:path';
import { type Case, type Row, withinStartUps } from '../case';
import { editText, projectOf, removeOutput, ROOT, smallManual } from '../folders';
import { type Command, ENVIRONMENT, locate, run } from '../measure';

const RUNS = 21;

function fromClean(folder: string, ...words: string[]): Command {
  return { words, folder, before: () => removeOutput(folder) };
}

function writeMakefile(folder: string): void {
  run({ words: ['sh', '-c', "find ML-Doc -name '*.mldoc' | mk-mldoc-makefile"], folder });
}

/** OpenSP merely parsing each source, a process each, as the original ML-Doc has it do twice. */
function parsingAlone(folder: string): Command {
  fs.writeFileSync(path.join(folder, 'bench.cat'), 'ENTITY %document-entities "Entities.sgml"\n');
  const onsgmls = ['onsgmls', '-c', path.join(ROOT, 'dtd/catalog'), '-c', 'bench.cat', '{}', ';'];
  const words = ['find', 'ML-Doc', '-name', '*.mldoc', '-exec', ...onsgmls];
  return { words, folder, environment: { SP_CHARSET_FIXED: '1', SP_ENCODING: 'utf-8' } };
}

/** Runs a command with a `node` on its PATH that keeps count. */
function nodeProcesses(command: Command): number {
  const spy = projectOf([
    ['node', `#!/bin/sh\nprintf . >>"\${0%/*}/count"\nexec "$REAL_NODE" "$@"\n`],
    ['count', ''],
  ]);
  fs.chmodSync(path.join(spy, 'node'), 0o755);
  const environment = { PATH: `${spy}:${ENVIRONMENT.PATH}`, REAL_NODE: process.execPath };
  run({ ...command, environment });
  return fs.statSync(path.join(spy, 'count')).size;
}

export const build: Case = {
  summary: '`mldoc build` from clean, beside onsgmls parsing the same files',
  run(stopwatch) {
    const { name, folder } = smallManual();
    const oracle = locate('onsgmls') ? [parsingAlone(folder)] : [];
    const [ours, onsgmls] = stopwatch.time([fromClean(folder, 'mldoc', 'build'), ...oracle], RUNS);
    const rows: Row[] = [withinStartUps(`\`mldoc build\`, ${name}, from clean`, ours, 6)];
    if (onsgmls) {
      const note = `\`mldoc build\` takes ${(ours.ms / onsgmls.ms).toFixed(2)} × this`;
      rows.push({ label: '`onsgmls` parsing the same files', timing: onsgmls, note });
    }
    return rows;
  },
};

export const make: Case = {
  summary: 'the generated Makefile: from clean, after an edit, and with nothing to do',
  needs: ['make'],
  run(stopwatch) {
    const { name, folder, source } = smallManual();
    writeMakefile(folder);
    const idle: Command = { words: ['make'], folder };
    const clean = fromClean(folder, 'make');
    const edited = { ...idle, before: () => void editText(path.join(folder, source)) };
    const [first, second, third] = stopwatch.time([clean, edited, idle], RUNS);
    const counted = (row: Row, command: Command): Row => ({
      ...row,
      note: `${nodeProcesses(command)} Node processes`,
    });
    return [
      counted(withinStartUps(`\`make\`, ${name}, from clean`, first, 14), clean),
      counted(withinStartUps("`make` after editing one page's text", second, 10), edited),
      {
        label: '`make` with nothing to do',
        timing: third,
        goal: { value: nodeProcesses(idle), most: 0, unit: 'Node processes' },
      },
    ];
  },
};

export const page: Case = {
  summary: '`extract-info` and `html-gen` on one page',
  run(stopwatch) {
    const { folder, source } = smallManual();
    run({ words: ['mldoc', 'build'], folder });
    const before = (): void => void editText(path.join(folder, source));
    const onePage = (command: string): Command => ({ words: [command, source], folder, before });
    const [info, html] = stopwatch.time([onePage('extract-info'), onePage('html-gen')], 2 * RUNS);
    return [
      withinStartUps('`extract-info` on one page', info, 2),
      withinStartUps('`html-gen` on one page', html, 2),
    ];
  },
};
