/** Bundles each command of `bin/`, and the theme's browser code, into `dist/`. */
import { existsSync, readdirSync } from 'node:fs';
import { buildSync } from 'esbuild';

const commands = readdirSync('bin').map((name) => `src/commands/${name}.ts`);

buildSync({
  entryPoints: commands.filter((file) => existsSync(file)),
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  // yargs and yargs-parser are ES modules that ask where they are.
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: `const bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
});

if (existsSync('src/browser/main.ts')) {
  buildSync({
    entryPoints: { mldoc: 'src/browser/main.ts' },
    outdir: 'dist/theme',
    bundle: true,
    minify: true,
    target: 'es2020',
  });
}
