/** `mldoc completion`, and what its script offers. */
import { FORMAT_NAMES } from '../../build/load-formats';
import { packageText } from '../../files/package';
import type { HelpRow, OptionTable } from './options';

/** The script calls `mldoc` with this, and then the words of the line. Users have saved such scripts. */
export const COMPLETING = '--get-yargs-completions';

export const COMPLETION_HELP = `Usage: mldoc completion

Print a completion script for bash, zsh or fish, whichever SHELL names. To use it, put the line
\`eval "$(mldoc completion)"\` in ~/.bashrc or, after compinit, in ~/.zshrc. For fish, save
the script as ~/.config/fish/completions/mldoc.fish.
`;

function shell(): string {
  return /zsh|fish/.exec(process.env.SHELL ?? '')?.[0] ?? 'bash';
}

export function completionScript(): string {
  return packageText('templates/completion', `mldoc.${shell()}`);
}

/**
 * The lines that may complete the last of `words`, given the `options` and the `commands` that can
 * stand there. With none, the shell completes the names of files.
 */
export function completions(
  words: readonly string[],
  options: OptionTable,
  commands: readonly HelpRow[],
): string {
  const current = words.at(-1) ?? '';
  const [, before = ''] = /^--(.+)/.exec(words.at(-2) ?? '') ?? [];
  const option = options[before];
  const chosen = current.slice(0, current.lastIndexOf(',') + 1);
  const formats = FORMAT_NAMES.filter((name) => !chosen.split(',').includes(name));
  let offers: readonly (readonly [word: string, meaning?: string])[] = commands;
  if (before === 'format') offers = formats.map((name) => [chosen + name]);
  else if (option?.kind === 'choice') offers = option.choices.map((choice) => [choice]);
  else if (current.startsWith('-'))
    offers = Object.entries(options).map(([name, { help }]) => [`--${name}`, help]);
  const separator = { zsh: ':', fish: '\t' }[shell()];
  return offers
    .filter(([word]) => word.startsWith(current))
    .map((offer) => `${separator ? offer.join(separator) : offer[0]}\n`)
    .join('');
}
