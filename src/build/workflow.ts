/** The workflow with which GitHub checks a project's documentation and publishes it. */
import path from 'node:path';
import Mustache from 'mustache';
import { shellWord } from '../base/spelling';
import type { Report } from '../diagnostics/diagnostic';
import { packageText } from '../files/package';
import { statusOf } from '../files/paths';
import { FileWriter } from '../files/write';
import { wouldOverwrite } from '../read/sml/messages';
import { unfitForWorkflow } from './messages';
import { isTaken } from './new-project';
import { isProjectFolder } from './releases';

/** Where `npm pack` is to put ML-Doc, from the top of the repository. */
export function packageFile(version: string): string {
  return `.github/ml-doc-${version}.tgz`;
}

/** The nearest repository at or above a folder. With none, one is taken to be coming here or there. */
export function repositoryOf(folder: string): string {
  for (let at = folder; ; at = path.join(at, '..')) {
    if (statusOf(path.join(at, '.git'))) return at;
    if (path.resolve(at) === path.resolve(at, '..')) break;
  }
  return path.relative('.', folder).split(path.sep)[0] === '..' ? folder : '.';
}

/** One word for bash. With `./` it is no option, and git reads it as a path. */
function wordFor(top: string, file: string): string {
  return shellWord(`./${path.relative(top, file).replaceAll(path.sep, '/')}`);
}

/** `sources` are those of the library in `folder`, if it is one. Gives the file, unless it is refused. */
export function writeWorkflow(
  folder: string,
  sources: readonly string[],
  version: string,
  report: Report,
): string | undefined {
  const top = repositoryOf(folder);
  const compared = isProjectFolder(folder) || sources.length === 0 ? [folder] : sources;
  // GitHub puts in the value of `${{ }}` before any shell sees the quotes.
  const unfit = [folder, ...compared].find((file) =>
    /\$\{\{|[\p{Cc}\u2028\u2029]/u.test(wordFor(top, file)),
  );
  if (unfit !== undefined) return void report(unfitForWorkflow(unfit));
  const text = Mustache.render(packageText('templates/project/github.yml.mustache'), {
    package: `./${packageFile(version)}`,
    source: wordFor(top, folder),
    compared: compared.map((file) => wordFor(top, file)).join(' '),
  });
  const file = path.join(top, '.github/workflows/documentation.yml');
  if (isTaken(file, text)) return void report(wouldOverwrite(file, 'delete it to have a new one'));
  const files = new FileWriter({ root: top, unrecorded: true }, report);
  return files.write(file, text, { writer: 'init', source: '' }) ? file : undefined;
}
