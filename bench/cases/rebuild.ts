/** What a second build costs, against the first. */
import path from 'node:path';
import { against, type Case, type Row } from '../case';
import { BIG_LIBRARY, bigLibrary, editText, projectOf } from '../folders';
import { GeneratedManual } from '../manual';
import { type Command, fromClean, type Stopwatch } from '../measure';

function rebuilds(stopwatch: Stopwatch, name: string, folder: string, source: string): Row[] {
  const again: Command = { words: ['mldoc', 'build'], folder };
  const edited = { ...again, before: () => void editText(path.join(folder, source)) };
  const commands = [fromClean(folder, ...again.words), again, edited] as const;
  const [clean, idle, afterEdit] = stopwatch.time(commands, 3);
  return [
    { label: `${name}, from clean`, timing: clean },
    against(`${name}, nothing changed`, idle, clean, 0.1, 'clean'),
    against(`${name}, one description edited`, afterEdit, clean, 0.2, 'clean'),
  ];
}

export const editedPages: Case = {
  summary: '`mldoc build` on 500 pages again, with no change and after an edit',
  run(stopwatch) {
    const manual = new GeneratedManual(500);
    const source = `ML-Doc/${manual.random.pick(manual.modules).path}.mldoc`;
    return rebuilds(stopwatch, '500 pages', projectOf(manual.files()), source);
  },
};

export const editedModules: Case = {
  summary: 'the same on 500 SML modules',
  needs: [BIG_LIBRARY, 'python3'],
  run: (stopwatch) => rebuilds(stopwatch, '500 SML modules', bigLibrary(500, 'sml'), 'm250.sml'),
};
