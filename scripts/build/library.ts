import { createRequire } from 'node:module';
import path from 'node:path';
import { publish } from './dist';

/** The ES module is a shell around the CommonJS one, so that both share their classes. */
export function writeModuleEntry(): void {
  const library = createRequire(__filename)(path.resolve('dist/index.js')) as object;
  const names = Object.keys(library).join(', ');
  publish('index.mjs', `import library from './index.js';\nexport const { ${names} } = library;\n`);
  publish('index.d.ts', `export * from './types/index.js';\n`);
  publish('index.d.mts', `export * from './types/index.js';\n`);
}

/** Writes the declarations of `src/index.ts` and of the files that they import, and no others. */
export async function writeDeclarations(): Promise<void> {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile('tsconfig.json', (file) => ts.sys.readFile(file)) as {
    config: unknown;
  };
  const program = ts.createProgram(['src/index.ts'], {
    ...ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
  });
  const modules = new Set(['index']);
  for (const name of modules) {
    const source = program.getSourceFile(`src/${name}.ts`);
    if (!source) throw new Error(`the library's types need src/${name}.ts`);
    program.emit(source, (_, text) => {
      publish(`types/${name}.d.ts`, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) modules.add(path.posix.join(name, '..', fileName));
      }
    });
  }
}
