/** The changes that bundling makes to modules, each to spare a command some work as it starts. */
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { require as requireTypeScript } from 'tsx/cjs/api';
import { publish } from './dist';

const READ_BESIDE = `function readBeside(name) {
  return require('node:fs').readFileSync(__dirname + '/' + name);
}`;

/**
 * Replaces each `*.baked.ts` module by the values that it exports, which must be JSON data or a
 * `Buffer`. That becomes a file beside the bundles, which V8 need neither scan nor keep in its cache.
 */
export const bake: Plugin = {
  name: 'bake',
  setup(bundler) {
    bundler.onLoad({ filter: /\.baked\.ts$/ }, (file) => {
      const values = Object.entries(requireTypeScript(file.path, __filename) as object);
      const lines = values.map(([name, value]) => {
        if (Buffer.isBuffer(value)) {
          const data = `${path.basename(file.path, '.ts')}.${name.toLowerCase()}`;
          publish(data, value.toString());
          return `export const ${name} = /* @__PURE__ */ readBeside('${data}');`;
        }
        const json = JSON.stringify(JSON.stringify(value));
        return `export const ${name} = /* @__PURE__ */ JSON.parse(${json});`;
      });
      if (values.some(([, value]) => Buffer.isBuffer(value))) lines.push(READ_BESIDE);
      return { contents: lines.join('\n'), loader: 'js' };
    });
  },
};

/**
 * Has our modules share one `require` of `node:fs` and one of `node:path`. Otherwise esbuild gives
 * each importer a copy, made property by property, and calls through its getters.
 */
export const shareBuiltins: Plugin = {
  name: 'share-builtins',
  setup(bundler) {
    const namespace = 'builtin';
    bundler.onResolve({ filter: /^node:(fs|path)$/ }, ({ path: id, kind }) =>
      kind === 'import-statement' ? { path: id, namespace, sideEffects: false } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace }, ({ path: id }) => {
      const members = Object.keys(createRequire(__filename)(id) as object).map(
        (name) => `export const ${name} = /* @__PURE__ */ member('${name}');`,
      );
      const head = `const whole = require('${id}'); const member = (name) => whole[name];`;
      return { contents: [head, 'export default whole;', ...members].join('\n') };
    });
  },
};
