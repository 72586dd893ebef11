/** What the script of `mldoc completion` offers. */
import { FORMAT_NAMES } from '../../build/load-formats';

/** The script calls `mldoc` with this, and then the words of the line. */
export const COMPLETING = '--get-yargs-completions';

export const COMPLETION_HELP = `Usage: mldoc completion

Print a completion script for bash, zsh or fish, whichever SHELL names. To use it, put the line
\`eval "$(mldoc completion)"\` in ~/.bashrc or, after compinit, in ~/.zshrc. For fish, save
the script as ~/.config/fish/completions/mldoc.fish.
`;

/**
 * Mends what yargs `offered` for the `words` after `mldoc`. With nothing to offer, the shell
 * completes the names of files.
 */
export function completions(words: readonly string[], offered: readonly string[]): string[] {
  const current = words.at(-1) ?? '';
  if (words.at(-2) === '--format') {
    const chosen = current.slice(0, current.lastIndexOf(',') + 1);
    const rest = FORMAT_NAMES.filter((name) => !chosen.split(',').includes(name));
    return rest.map((name) => chosen + name);
  }
  return offered.filter((word) => word.startsWith('-') === current.startsWith('-'));
}
