/** The scratch projects that the cases run in. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(__dirname, '..');
export const SHARED_MANUAL = '../shared/manuals/smlnj-lib';
export const BIG_LIBRARY = '../shared/tools/big-library';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'mldoc-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

export function projectOf(files: Iterable<readonly [string, string]>): string {
  const folder = fs.mkdtempSync(path.join(scratch, 'project-'));
  for (const [name, text] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** A copy of the SML/NJ Library manual. */
export function smallManual(): string {
  const folder = projectOf([]);
  fs.cpSync(path.join(ROOT, SHARED_MANUAL), folder, { recursive: true });
  execFileSync('chmod', ['-R', 'u+w', folder]);
  return folder;
}

/** A library of commented modules, each a signature of 20 values and a structure. */
export function bigLibrary(modules: number, language: 'sml' | 'ocaml'): string {
  const folder = path.join(projectOf([]), 'lib');
  const twin = language === 'ocaml' ? [language] : [];
  execFileSync('python3', [path.join(ROOT, BIG_LIBRARY), folder, String(modules), ...twin]);
  return folder;
}

/** Gives a function that removes whatever has been added to the top of a folder since now. */
export function cleanerOf(folder: string): () => void {
  const own = new Set(fs.readdirSync(folder));
  return () => {
    for (const name of fs.readdirSync(folder)) {
      if (!own.has(name)) fs.rmSync(path.join(folder, name), { recursive: true });
    }
  };
}

const OUTPUT_FOLDERS = ['HTML', 'Info'];

export function bytesWritten(folder: string): number {
  return OUTPUT_FOLDERS.map((name) => path.join(folder, name))
    .flatMap((top) =>
      fs.readdirSync(top, { recursive: true }).map((name) => `${top}/${String(name)}`),
    )
    .map((file) => fs.statSync(file))
    .reduce((sum, status) => sum + (status.isFile() ? status.size : 0), 0);
}

let revision = 0;

/** Puts a new word in the first description of a value, in ML-Doc or in SML, and gives the word. */
export function editText(file: string): string {
  const word = `revision${++revision}x`;
  const text = fs.readFileSync(file, 'latin1');
  fs.writeFileSync(
    file,
    text.replace(/(?<=<\/PROTOTY>\s+|\] applies )(revision\w+ )?(?=\S)/, `${word} `),
    'latin1',
  );
  return word;
}
