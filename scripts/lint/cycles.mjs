/** A lint rule that refuses import cycles. Imports of types count: they tangle a design as much. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

function resolve(specifier, importer) {
  if (!specifier.startsWith('.')) return undefined;
  const base = path.resolve(path.dirname(importer), specifier);
  return [`${base}.ts`, path.join(base, 'index.ts'), base].find(
    (file) => file.endsWith('.ts') && existsSync(file),
  );
}

function importsIn(text, importer) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const file = resolve(fileName, importer);
    return file ? { file, offset: pos } : [];
  });
}

/** By file, with the time of its last change, since an editor keeps this module loaded. */
const known = new Map();

function importsOf(file) {
  const time = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (time === undefined) return [];
  if (known.get(file)?.time !== time) {
    known.set(file, { time, imports: importsIn(readFileSync(file, 'utf8'), file) });
  }
  return known.get(file).imports;
}

/** The shortest chain of imports from one of `starts` to `goal`, with both its ends. */
function chain(starts, goal) {
  const chains = new Map(starts.map((file) => [file, [file]]));
  for (const [file, before] of chains) {
    if (file === goal) return before;
    for (const { file: next } of importsOf(file)) {
      if (!chains.has(next)) chains.set(next, [...before, next]);
    }
  }
  return undefined;
}

export const cycles = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      const imports = importsIn(sourceCode.text, filename);
      const starts = imports.map(({ file }) => file);
      const found = chain(starts, filename);
      if (!found) return;
      const { offset } = imports[starts.indexOf(found[0])];
      const names = [filename, ...found].map((file) => path.relative(cwd, file));
      const message = `import cycle: ${names.join(' -> ')}`;
      context.report({ loc: sourceCode.getLocFromIndex(offset), message });
    },
  }),
};
