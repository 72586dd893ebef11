import { runLatexWriter } from './common/latex';

export function main(args: readonly string[]): Promise<void> {
  const summary =
    'Writes the LaTeX of each source, for a compact edition that shows each QUESTION.';
  return runLatexWriter({ name: 'proof-latex', summary, edition: 'proof' }, args);
}
