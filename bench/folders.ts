/** The scratch projects that the cases run in. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { GeneratedManual } from './manual';

export const ROOT = path.resolve(__dirname, '..');
const SHARED_MANUAL = path.resolve(ROOT, '../shared/manuals/smlnj-lib');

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

export interface SmallManual {
  readonly name: string;
  readonly folder: string;
  /** A source of ordinary size. */
  readonly source: string;
}

/** A copy of the SML/NJ Library manual if it is beside the checkout, or else 50 generated pages. */
export function smallManual(): SmallManual {
  if (!fs.existsSync(SHARED_MANUAL)) {
    const manual = new GeneratedManual(50);
    const source = `ML-Doc/${manual.random.pick(manual.modules).path}.mldoc`;
    return { name: '50 generated pages', folder: projectOf(manual.files()), source };
  }
  const folder = projectOf([]);
  fs.cpSync(SHARED_MANUAL, folder, { recursive: true });
  spawnSync('chmod', ['-R', 'u+w', folder]);
  return { name: 'SML/NJ Library', folder, source: 'ML-Doc/Util/fifo.mldoc' };
}

const OUTPUT_FOLDERS = ['HTML', 'Info'];

export function removeOutput(folder: string): void {
  for (const name of [...OUTPUT_FOLDERS, '.mldoc-state']) {
    fs.rmSync(path.join(folder, name), { recursive: true, force: true });
  }
}

export function bytesWritten(folder: string): number {
  return OUTPUT_FOLDERS.map((name) => path.join(folder, name))
    .flatMap((top) =>
      fs.readdirSync(top, { recursive: true }).map((name) => `${top}/${String(name)}`),
    )
    .map((file) => fs.statSync(file))
    .reduce((sum, status) => sum + (status.isFile() ? status.size : 0), 0);
}

let revision = 0;

/** Puts a new word in a source's first description, and gives the word. */
export function editText(file: string): string {
  const word = `revision${++revision}x`;
  const text = fs.readFileSync(file, 'latin1');
  fs.writeFileSync(
    file,
    text.replace(/(?<=<\/PROTOTY>\s+)(revision\w+ )?(?=\S)/, `${word} `),
    'latin1',
  );
  return word;
}
