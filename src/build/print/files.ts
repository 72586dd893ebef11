import fs from 'node:fs';
import { decode } from '../../files/decode';
import { noteLook } from '../../files/looks';
import { packagePath, packageText } from '../../files/package';
import { isFile, namesIn } from '../../files/paths';

/** The group of each edition's settings. */
export const PRINT_TOOLS = { hardcopy: 'LaTeX-Gen', proof: 'Proof-LaTeX' } as const;

/** The class, its styles and the style for makeindex. */
export function classFiles(): { name: string; text: string }[] {
  return namesIn(packagePath('latex')).map((name) => ({ name, text: packageText('latex', name) }));
}

/** The text of a file in an output folder. Unlike an input, it is no fault if there is none. */
export function existingText(file: string): string | undefined {
  noteLook('peek', file);
  return isFile(file) ? (decode(fs.readFileSync(file)) ?? '') : undefined;
}
