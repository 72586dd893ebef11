import fs from 'node:fs';
import path from 'node:path';

/** Puts a file into `dist/` in one step, so that a command that is starting never sees half. */
export function publish(name: string, text: string): void {
  const file = path.join('dist', name);
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === text) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}`;
  fs.writeFileSync(draft, text);
  fs.renameSync(draft, file);
}
