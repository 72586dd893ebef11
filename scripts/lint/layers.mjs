/** A lint rule that holds the imports in src/ to the table of folders in docs/architecture.md. */
import { readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import path from 'node:path';
import { fileURLToPath, URL } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PAGE = 'docs/architecture.md';

/** Each row names a folder in its first cell, and what it may import in its last. */
function readLayers() {
  const rows = readFileSync(path.join(ROOT, PAGE), 'utf8').matchAll(
    /^\| `([\w/]+)\/` +\|.*\|(.*)\|$/gm,
  );
  return new Map([...rows].map(([, folder, allowed]) => [folder, allowed.match(/[\w/]+/g) ?? []]));
}

const LAYERS = readLayers();

/** A folder such as `formats/` only groups layers, each of which has a row of its own. */
function folderOf(file) {
  const [first, second] = path.relative(path.join(ROOT, 'src'), file).split(path.sep);
  if (second === undefined) return undefined;
  const isGroup = [...LAYERS.keys()].some((layer) => layer.startsWith(`${first}/`));
  return isGroup ? `${first}/${second}` : first;
}

/** A folder, `Node`, or nothing for a package. `node:path` only handles strings, and is free. */
function targetOf(specifier, importer) {
  if (specifier.startsWith('.')) return folderOf(path.resolve(path.dirname(importer), specifier));
  const builtin = specifier.replace(/^node:/, '');
  return builtinModules.includes(builtin) && builtin !== 'path' ? 'Node' : undefined;
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const own = folderOf(context.filename);
    // A baked module runs when the package is built, and only its data is bundled.
    if (own === undefined || context.filename.endsWith('.baked.ts')) return {};
    const allowed = LAYERS.get(own);
    if (!allowed) {
      return { Program: (node) => context.report({ node, message: `${PAGE} lacks ${own}/` }) };
    }
    const check = ({ source }) => {
      // A name that is put together at run time is judged by its fixed start.
      const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
      const target = specifier && targetOf(specifier, context.filename);
      if (!target || target === own || target === 'base') return;
      if (target === 'diagnostics' && own !== 'base') return;
      if ([target, target.split('/')[0], 'anything'].some((name) => allowed.includes(name))) return;
      context.report({ node: source, message: `by ${PAGE}, ${own}/ may not import ${target}` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
