import { filterIndex } from '../formats/latex/filter-index';
import { readInput } from '../files/read';
import { runClassic } from './common/classic';
import { print } from './common/terminal';

const USAGE = {
  name: 'filter-index',
  summary:
    'Reads \\indexentry lines from standard input, and prints them sorted, with one for each\n' +
    'key and page.',
  options: {},
} as const;

export function main(args: readonly string[]): Promise<void> {
  return runClassic(USAGE, args, ({ report }) => {
    const source = readInput('-', report);
    if (source) print(filterIndex(source, report));
  });
}
