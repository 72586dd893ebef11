/**
 * Builds `dist/`: a bundle for each command of `bin/`, the library and the theme's browser code.
 * `--full` adds the slow parts that a package needs: type declarations and warm code caches.
 */
import { existsSync } from 'node:fs';
import { Bundler } from './build/bundles';
import { writeDeclarations, writeModuleEntry } from './build/library';
import { writeLicences } from './build/licences';
import { warmUp } from './build/warm-up';

async function main(full: boolean): Promise<void> {
  const bundler = new Bundler();
  await bundler.buildAll();
  if (bundler.failed) {
    process.exitCode = 1;
    return;
  }
  writeLicences(bundler.inputs);
  const hasLibrary = existsSync('src/index.ts');
  if (hasLibrary) writeModuleEntry();
  if (full && hasLibrary) await writeDeclarations();
  if (full) warmUp();
}

void main(process.argv.includes('--full'));
