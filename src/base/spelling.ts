/** How other languages spell strings, paths and addresses. */

/** An escape in a string of SML. */
export const SML_ESCAPE = /\\(?:([abtnvfr"\\])|\^([@-_])|(\d{3})|u([\da-fA-F]{4})|\s+\\)/;

/** What a match of `SML_ESCAPE` stands for, unless its number is too large. */
export function unescapeSml([, named, control, decimal, hex]: readonly string[]):
  string | undefined {
  if (named) return '\x07\b\t\n\v\f\r"\\'.charAt('abtnvfr"\\'.indexOf(named));
  if (control) return String.fromCharCode(control.charCodeAt(0) - 64);
  if (decimal) return Number(decimal) < 256 ? String.fromCharCode(Number(decimal)) : undefined;
  return hex ? String.fromCharCode(parseInt(hex, 16)) : '';
}

const WILDCARDS: Record<string, string> = {
  '**/': '(?:.*/)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
};

/** A pattern for paths, with `*`, `?` and `**`, as the source of a regular expression. */
export function globExpression(pattern: string): string {
  return pattern.replace(/\*\*\/?|[*?.+^${}()|[\]\\]/g, (sign) => WILDCARDS[sign] ?? `\\${sign}`);
}

/** A path as one operand in a shell's command. */
export function shellWord(file: string): string {
  const operand = file.startsWith('-') ? `./${file}` : file;
  return /^[\w./@+-]+$/.test(operand) ? operand : `'${operand.replaceAll("'", "'\\''")}'`;
}

/** The scheme of a URL that would run a script. Browsers skip blanks and control characters in one. */
export function scriptScheme(url: string): string | undefined {
  return /^(javascript|vbscript|data):/i.exec(url.replace(/[^!-~]+/g, ''))?.[1]?.toLowerCase();
}
