import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { publish } from './dist';
import { licenceComment } from './licences';
import { bake, shareBuiltins } from './plugins';

/** Large packages that few runs use. Each is a file of its own, read when first imported. */
const SEPARATE_PACKAGES = [
  '@retorquere/bibtex-parser',
  'parse5',
  'saxes',
  'mdast-util-from-markdown',
  'mdast-util-to-markdown',
  'mdast-util-gfm',
  'micromark-extension-gfm',
  'github-slugger',
];

const FOR_NODE: BuildOptions = {
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // This puts constants in place. Names stay, for stack traces and profiles.
  minifySyntax: true,
  // Packages' ES modules can be pruned of what we do not use.
  mainFields: ['module', 'main'],
  // The launcher's scripts have no loader for `import()`, and `require` starts sooner.
  supported: { 'dynamic-import': false },
  banner: { js: `'use strict';` },
};

const FOR_BROWSER: BuildOptions = { minify: true, target: 'es2022' };

/** Builds the JavaScript of `dist/`. A part that fails leaves the others to be built. */
export class Bundler {
  /** Every file that went into a bundle. */
  readonly inputs = new Set<string>();
  failed = false;
  private readonly separated = new Map<string, string>();

  async buildAll(): Promise<void> {
    const commands = readdirSync('bin').map((name) => [name, `src/commands/${name}.ts`] as const);
    const entries = [...commands, ['index', 'src/index.ts'] as const];
    const ours = { ...FOR_NODE, plugins: [bake, shareBuiltins, this.separate()] };
    await Promise.all([
      this.bundle('launch.js', 'src/commands/launcher/launch.ts', ours),
      this.bundle('theme/mldoc.js', 'src/browser/main.ts', { ...FOR_BROWSER, plugins: [bake] }),
      this.bundle('theme/mldoc.css', 'templates/theme/content.css', FOR_BROWSER),
      this.bundle('theme/mldoc-theme.css', 'templates/theme/theme.css', FOR_BROWSER),
      this.bundle('theme/reload.js', 'src/browser/reload.ts', FOR_BROWSER),
      ...entries.map(([name, entry]) => this.bundle(`${name}.js`, entry, ours)),
    ]);
    await Promise.all([...this.separated].map(([name, id]) => this.bundle(name, id, FOR_NODE)));
  }

  private separate(): Plugin {
    const filter = new RegExp(`^(${SEPARATE_PACKAGES.join('|')})$`);
    return {
      name: 'separate',
      setup: (bundler) => {
        bundler.onResolve({ filter }, ({ path: id }) => {
          const name = `package-${id.replace(/^@.*\//, '')}.js`;
          this.separated.set(name, id);
          return { path: `./${name}`, external: true, sideEffects: false };
        });
      },
    };
  }

  private async bundle(name: string, entry: string, options: BuildOptions): Promise<void> {
    if (entry.startsWith('src/') && !existsSync(entry)) return;
    const result = await build({
      ...options,
      entryPoints: [entry],
      outfile: path.join('dist', name),
      bundle: true,
      write: false,
      metafile: true,
    }).catch(() => undefined);
    const text = result?.outputFiles[0]?.text;
    if (!result || text === undefined) {
      // esbuild has said why.
      this.failed = true;
      return;
    }
    const inputs = Object.values(result.metafile.outputs)
      .flatMap((output) => Object.entries(output.inputs))
      .flatMap(([input, { bytesInOutput }]) => (bytesInOutput > 0 ? input : []));
    for (const input of inputs) this.inputs.add(input);
    // The first line tells the launcher whether a code cache was made from this very text.
    const fingerprint = `// ${createHash('sha256').update(text).digest('hex').slice(0, 32)}\n`;
    publish(name, options.platform === 'node' ? fingerprint + text : text + licenceComment(inputs));
  }
}
