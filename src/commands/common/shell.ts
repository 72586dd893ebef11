/** A path as it would be typed in a command that we suggest. */
export function typed(file: string): string {
  const operand = file.startsWith('-') ? `./${file}` : file;
  return /^[\w./@+-]+$/.test(operand) ? operand : `'${operand.replaceAll("'", "'\\''")}'`;
}
