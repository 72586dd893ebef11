import { runLatexWriter } from './common/latex';

export function main(args: readonly string[]): Promise<void> {
  const summary = 'Writes the LaTeX of each source, for the printed book.';
  return runLatexWriter({ name: 'latex-gen', summary, edition: 'hardcopy' }, args);
}
