/** A library's modules as the files of a manual. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Document, Interface, Section } from '../../model/document';
import type { SignatureBody } from '../../model/module';
import { plainName } from '../../model/name';
import type { SmlModule } from './file';
import { Interfaces } from './interfaces';
import { Library } from './library';
import type { Scope } from './scope';

export interface Imported {
  /** One for each page, in the order of the sources. Their spans are in the SML. */
  readonly documents: readonly Document[];
  /** The bodies of modules with no signature. They lack each value whose type is not written. */
  readonly inferred: ReadonlySet<SignatureBody>;
  /** The names that other text about the library could link to. */
  readonly scope: Scope;
}

export const ROOT_PAGE = 'index';

/** The site's own pages, the master info files, the entity `SML`, and the devices of Windows. */
const RESERVED =
  /^(?:index(?:-.*)?|toc|search|mldoc|html|latex|sml|con|prn|aux|nul|(?:com|lpt)\d)$/;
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

/** All in lower case, so that they differ on any file system. Signatures choose first. */
function pageNames(modules: readonly SmlModule[]): Map<SmlModule, string> {
  const names = new Map<SmlModule, string>();
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  const rank = ({ dec }: SmlModule): number => (dec.kind === 'signature' ? 0 : 1);
  for (const module of modules.toSorted((a, b) => rank(a) - rank(b))) {
    const suffix = SUFFIXES[module.dec.kind];
    const plain = slug(module.dec.name.text);
    const base = RESERVED.test(plain) ? `${suffix}-${plain}` : plain;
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

function withFile(part: Interface | Section, path: string): Interface | Section {
  if (part.kind === 'section' || part.module.kind !== 'signature') return part;
  const body = { ...part.module.body, file: plainName(`${path}-sig.sml`, part.span) };
  return { ...part, module: { ...part.module, body } };
}

/** Documents the `exported` modules, and the signatures among `all` that they need. */
export function documentsOf(
  all: readonly SmlModule[],
  exported: ReadonlySet<SmlModule>,
  report: Report,
): Imported {
  const library = new Library(all, exported, report);
  const interfaces = new Interfaces(library, report);
  const parts = new Map(
    library.modules.flatMap((module) => {
      const part = interfaces.partOf(module);
      return part ? [[module, part] as const] : [];
    }),
  );
  const isRepeat = (module: SmlModule): number => Number(library.repeats.has(module));
  const names = pageNames([...parts.keys()].sort((a, b) => isRepeat(a) - isRepeat(b)));
  const documents = [...parts].map(([module, part]): Document => {
    const { source } = module.file;
    const authors = distinct(module.file.authors, ({ name }) => name);
    const copyrights = distinct(module.file.copyrights, ({ owner, year }) => `${year} ${owner}`);
    const path = names.get(module) ?? '';
    return { path, source, title: part.title, authors, copyrights, parts: [withFile(part, path)] };
  });
  return { documents, inferred: interfaces.inferred, scope: library.scope };
}
