/** `npm run docs` writes the generated pages. With `--check` it only lists those that are stale. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { markdown } from './commands/markdown';
import { readReference } from './commands/reference';
import { manPage } from './commands/roff';
import { withCodes } from './diagnostics';

const reference = readReference();
const pages = {
  'docs/commands.md': markdown(reference),
  'docs/diagnostics.md': withCodes(readFileSync('docs/diagnostics.md', 'utf8')),
  'man/man1/mldoc.1': manPage(reference),
};

for (const [file, text] of Object.entries(pages)) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is stale: run \`npm run docs\``);
    process.exitCode = 1;
  } else {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
    console.log(`Wrote ${file}`);
  }
}
