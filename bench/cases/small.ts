/** A manual of ordinary size, built in each of the ways that people use. */
import fs from 'node:fs';
import path from 'node:path';
import { against, type Case } from '../case';
import { editText, projectOf, ROOT, SHARED_MANUAL, smallManual } from '../folders';
import { type Command, ENVIRONMENT, fromClean, run } from '../measure';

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

export const manual: Case = {
  summary: 'the SML/NJ Library manual by `mldoc build` and by make, beside onsgmls',
  needs: [SHARED_MANUAL, 'onsgmls', 'make'],
  run(stopwatch) {
    const folder = smallManual();
    run({ words: ['sh', '-c', "find ML-Doc -name '*.mldoc' | mk-mldoc-makefile"], folder });
    const idle: Command = { words: ['make'], folder };
    const source = path.join(folder, 'ML-Doc/Util/fifo.mldoc');
    const [onsgmls, built, made, remade, unchanged] = stopwatch.time(
      [
        parsingAlone(smallManual()),
        fromClean(smallManual(), 'mldoc', 'build'),
        fromClean(folder, 'make'),
        { ...idle, before: () => void editText(source) },
        idle,
      ],
      15,
    );
    return [
      { label: 'SML/NJ Library, parsed by `onsgmls`', timing: onsgmls },
      against('`mldoc build` from clean', built, onsgmls, 0.6, 'onsgmls'),
      against('`make` from clean', made, onsgmls, 1.1, 'onsgmls'),
      against('`make` after one edit', remade, onsgmls, 0.6, 'onsgmls'),
      {
        label: '`make` with nothing to do',
        timing: unchanged,
        goal: { value: nodeProcesses(idle), most: 0, unit: 'Node processes' },
      },
    ];
  },
};
