/** A library's modules as the files of a manual. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import type { Document, Interface } from '../../model/document';
import { type Instance, type Module, type SignatureBody, TOP_LEVEL } from '../../model/module';
import { plainName } from '../../model/name';
import type { Elaborated } from '../../statics/program';
import type { Group } from '../../syntax/groups/plan';
import { buildFilesOf, withCode } from './code';
import { listedUnder, ModulePage, topLevelInterface } from './interfaces';
import { SmlLibrary, type LibraryOptions } from './library';
import type { Vocabulary } from './vocabulary';

export interface Imported {
  /** One for each page, in the order of the sources. Their spans are in the SML. */
  readonly documents: readonly Document[];
  /** The bodies of the structures that may have members which we cannot see. */
  readonly inferred: ReadonlySet<SignatureBody>;
  /** For each SML file, the build file that names it. */
  readonly buildFiles: ReadonlyMap<Source, string>;
  /** For each package that it depends on, the nearest first, the files by which that is entered. */
  readonly dependencies: ReadonlyMap<string, ReadonlySet<string>>;
  /** The names that other text about the library could link to. */
  readonly scope: Vocabulary;
}

export const ROOT_PAGE = 'index';

/** The site's own pages, the master info files, the entity `SML`, and the devices of Windows. */
const RESERVED =
  /^(?:index(?:-.*)?|toc|search|mldoc|html|latex|sml|top-level|con|prn|aux|nul|(?:com|lpt)\d)$/;
const SUFFIXES = { signature: 'sig', structure: 'str', functor: 'fn' };
const LONGEST_NAME = 80;

/** `ORD_MAP` and `OrdMap` are both `ord-map`. */
function slug(name: string): string {
  const words = name
    .slice(0, LONGEST_NAME)
    .replace(/([a-z\d])([A-Z][a-z])|([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3$5-$2$4$6')
    .replaceAll("'", '-prime')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join('-') ?? 'module';
}

/** All in lower case, so that they differ on any file system. The `first` kind chooses first. */
function pageNames(modules: readonly Module[], first: Module['kind']): Map<Module, string> {
  const names = new Map<Module, string>();
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  const rank = ({ kind }: Module): number => (kind === first ? 0 : 1);
  for (const module of modules.toSorted((a, b) => rank(a) - rank(b))) {
    const suffix = SUFFIXES[module.kind];
    const plain = slug(module.name.text);
    const base =
      RESERVED.test(plain) && module.name.text !== TOP_LEVEL ? `${suffix}-${plain}` : plain;
    let name = taken.has(base) ? `${base}-${suffix}` : base;
    while (taken.has(name)) {
      counts.set(base, (counts.get(base) ?? 1) + 1);
      name = `${base}-${counts.get(base)}`;
    }
    taken.add(name);
    names.set(module, name);
  }
  return names;
}

/** Files that were joined into one repeat their banners. */
function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

function withFile(part: Interface, path: string): Interface {
  if (part.module.kind !== 'signature') return part;
  const body = { ...part.module.body, file: plainName(`${path}-sig.sml`, part.span) };
  return { ...part, module: { ...part.module, body } };
}

const programs = new WeakMap<Source, Elaborated>();

/** The program that a page documents. It knows more than the page shows, such as what it cannot see. */
export function programOf({ source }: Document): Elaborated | undefined {
  return programs.get(source);
}

/** Documents what a library exports. */
export function documentsOf(plan: Group, options: LibraryOptions, report: Report): Imported {
  const library = new SmlLibrary(plan, options, report);
  const instances = new Map<object, Instance[]>();
  const paged = library.modules.filter((shown) => {
    const signature = !options.layout && listedUnder(library, shown);
    if (!signature || shown.binding.kind !== 'structure') return true;
    const instance = new ModulePage(library, shown).instance(shown.binding);
    if (!instances.get(signature)?.push(instance)) instances.set(signature, [instance]);
    return false;
  });
  const parts = paged.map((shown) => {
    const isHome = library.nameOf(shown.binding) === shown.name;
    return new ModulePage(library, shown).interface((isHome && instances.get(shown.binding)) || []);
  });
  const topLevel = topLevelInterface(library);
  if (topLevel) parts.push(topLevel);
  library.unknowns.report(report);

  const names = pageNames(
    parts.map(({ module }) => module),
    options.layout ? 'structure' : 'signature',
  );
  const documents = parts.map((part): Document => {
    const { source } = part.span;
    const file = library.commentary.file(source);
    const authors = distinct(file?.authors ?? [], ({ name }) => name);
    const copyrights = distinct(file?.copyrights ?? [], ({ owner, year }) => `${year} ${owner}`);
    const path = names.get(part.module) ?? '';
    return { path, source, title: part.title, authors, copyrights, parts: [withFile(part, path)] };
  });
  for (const { source } of documents) programs.set(source, library.elaborated);
  return {
    documents: options.layout ? withCode(documents, library.dependencies?.foreign) : documents,
    buildFiles: buildFilesOf(plan),
    inferred: library.partial,
    dependencies: library.dependencies?.entries ?? new Map(),
    scope: library.commentary.scope,
  };
}
