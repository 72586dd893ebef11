/** The SML of `pages/`, one file for each page of the published manual. The bundles hold it parsed. */
import fs from 'node:fs';
import path from 'node:path';
import type { Source } from '../../diagnostics/source';
import { parseProgram } from '../../syntax/sml/parse-program';
import { type Dec, isModule, type ModuleDec, type Spec } from '../../syntax/sml/syntax';
import { Reader } from '../../syntax/sml/reader';

const FOLDER = path.join(__dirname, 'pages');

function read(file: string): { page: string; source: Source; declarations: readonly Dec[] } {
  const source = { name: file, text: fs.readFileSync(path.join(FOLDER, file), 'utf8') };
  const { declarations } = parseProgram(source, ({ message }) => {
    throw new Error(`the Basis Library's ${file} is at fault: ${message}`);
  });
  return { page: path.basename(file, '.sml'), source, declarations };
}

/** No message points into these files, and offsets would double their size. */
function pack(tree: unknown): string {
  return JSON.stringify(tree, (key, value: unknown) =>
    ['start', 'end', 'offset'].includes(key) || value === false ? undefined : value,
  );
}

const pages = fs.readdirSync(FOLDER).sort().map(read);
const modules = pages.flatMap(({ page, declarations }) =>
  declarations.filter(isModule).map((dec) => ({ page, dec })),
);

const trees = modules.map(({ dec }) => Buffer.from(pack(dec)));
let length = 0;

/** Each declaration as JSON, so that a run decodes and parses only those that it needs. */
export const TREES: Buffer = Buffer.concat(trees);

/** Where each is in `TREES`. */
export const MODULES: readonly (readonly [
  ModuleDec['kind'],
  name: string,
  page: string,
  start: number,
  end: number,
])[] = modules.map(({ page, dec }, at) => [
  dec.kind,
  dec.name.text,
  page,
  length,
  (length += trees[at]?.length ?? 0),
]);

type Alias = readonly [namespace: 'type' | 'value', name: string, structure: string];

function constructorsOf(structure: string, name: string): Alias[] {
  const home = modules.find(({ dec }) => dec.name.text === structure)?.page;
  return modules
    .flatMap(({ page, dec }) =>
      page === home && dec.kind === 'signature' && dec.signature.kind === 'body'
        ? dec.signature.specs
        : [],
    )
    .flatMap((spec) =>
      spec.kind === 'datatype' && spec.name.text === name ? spec.constructors : [],
    )
    .map((constructor) => ['value', constructor.name.text, structure]);
}

const aliases: Alias[] = [];
const specs: Spec[] = [];
const qualifier = (longName: string): string => longName.slice(0, longName.indexOf('.'));
for (const { source, declarations } of pages) {
  for (const dec of declarations) {
    if (dec.kind === 'fixity') specs.push(dec);
    else if (dec.kind === 'exception' && dec.original)
      aliases.push(['value', dec.name.text, qualifier(dec.original.text)]);
    else if (dec.kind === 'type' && dec.type?.type.kind === 'constructor')
      aliases.push(['type', dec.name.text, qualifier(dec.type.type.name)]);
    else if (dec.kind === 'replication') {
      const structure = qualifier(dec.original.text);
      aliases.push(['type', dec.name.text, structure], ...constructorsOf(structure, dec.name.text));
    } else if (dec.kind === 'values') {
      // No program may bind `=`, so these are not read as a program's would be.
      const reader = new Reader(source, {}, dec);
      reader.take();
      const name = reader.valueName('a name');
      if (reader.accept(':'))
        specs.push({ kind: 'value', name, type: reader.type(), start: 0, end: 0 });
      else if (reader.accept('=')) aliases.push(['value', name.text, qualifier(reader.token.text)]);
    }
  }
}

/** The names of the top level that have a home in a structure. */
export const ALIASES: readonly Alias[] = aliases;
/** The other values of the top level, and the fixities, as JSON. */
export const TOP_LEVEL: string = pack(specs);
