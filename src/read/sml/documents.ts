/** A library's modules as the files of a manual. */
import { addTo } from '../../base/lists';
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { type Document, type Interface, interfacesOf } from '../../model/document';
import { mentionsOf } from '../../model/mentions';
import {
  declarationsIn,
  type Module,
  type SignatureBody,
  signaturesOf,
  TOP_LEVEL,
} from '../../model/module';
import { plainName } from '../../model/name';
import type { StructureBinding } from '../../statics/env';
import type { Elaborated } from '../../statics/program';
import type { Origin } from '../../statics/types';
import type { Group } from '../../syntax/groups/plan';
import { type Card, omissionsOf, reportCards } from './card';
import { citedBy } from './code';
import { listedUnder, ModulePage, topLevelInterface, topLevelOf } from './interfaces';
import { SmlLibrary, type LibraryOptions, type Shown } from './library';
import { summaryOf } from './module-comments';
import { allowancesOf } from './repeats';
import type { Vocabulary } from './vocabulary';

export interface Imported {
  /** One for each page, in the order of the sources. Their spans are in the SML. */
  readonly documents: readonly Document[];
  /** The bodies of the structures that may have members which we cannot see. */
  readonly inferred: ReadonlySet<SignatureBody>;
  /** The names that other text about the library could link to. */
  readonly scope: Vocabulary;
}

type Made = Readonly<{ document: Document; card: Card }>;

/** The page of a module, or of the top level. */
export interface PlannedPage extends Pick<Document, 'path' | 'source'> {
  readonly kind: Module['kind'];
  readonly name: string;
  /** Gives the same whichever other pages have been made. Its problems are on its card. */
  make(): Made;
}

interface Subject extends Pick<PlannedPage, 'kind' | 'name'> {
  readonly origin: Origin;
  readonly describe: () => Interface;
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
function pageNames(modules: readonly Subject[], first: Module['kind']): Map<Subject, string> {
  const names = new Map<Subject, string>();
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  const rank = ({ kind }: Subject): number => (kind === first ? 0 : 1);
  for (const module of modules.toSorted((a, b) => rank(a) - rank(b))) {
    const suffix = SUFFIXES[module.kind];
    const plain = slug(module.name);
    const base = RESERVED.test(plain) && module.name !== TOP_LEVEL ? `${suffix}-${plain}` : plain;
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

/** The names that a page declares at the top level. */
export function declaredOn(document: Document): string[] {
  return interfacesOf(document).flatMap(({ module }) =>
    module.name.text === TOP_LEVEL
      ? signaturesOf(module)
          .flatMap(declarationsIn)
          .flatMap((each) => ('name' in each ? each.name.text : []))
      : module.name.text,
  );
}

function subjectsOf(library: SmlLibrary): Subject[] {
  const { layout } = library.options;
  const instances = new Map<object, Shown<StructureBinding>[]>();
  const paged = library.modules.filter(({ name, binding }) => {
    const signature = !layout && listedUnder(library, binding);
    if (!signature || binding.kind !== 'structure') return true;
    addTo(instances, signature, { name, binding });
    return false;
  });
  const allowances = layout && allowancesOf(library);
  const subjects = paged.map((shown): Subject => {
    const { name, binding } = shown;
    const listed = (library.nameOf(binding) === name && instances.get(binding)) || [];
    const describe = (): Interface =>
      new ModulePage(library, shown, allowances?.get(shown)).interface(
        listed.map((each) => new ModulePage(library, each).instance(each.binding)),
      );
    return { kind: binding.kind, name, origin: binding.origin, describe };
  });
  const top = topLevelOf(library);
  if (!top) return subjects;
  const describe = (): Interface => topLevelInterface(library, top.env, top.origin);
  return [...subjects, { kind: 'structure', name: TOP_LEVEL, origin: top.origin, describe }];
}

function makePage(library: SmlLibrary, subject: Subject, path: string): Made {
  const { files } = library;
  const { value: part, trace } = library.trail.follow(subject.describe);
  const { source } = part.span;
  const file = library.commentary.file(source);
  const authors = distinct(file?.authors ?? [], ({ name }) => name);
  const copyrights = distinct(file?.copyrights ?? [], ({ owner, year }) => `${year} ${owner}`);
  const parts = [withFile(part, path)];
  const document = { path, source, title: part.title, authors, copyrights, parts };
  programs.set(source, library.elaborated);
  const card: Card = {
    files: [...trace.files].map((each) => files.numberOf(each)),
    cited: [...citedBy(part.module)].map((each) => files.numberOf(each)),
    summary: summaryOf(part),
    problems: [...trace.problems].map((each) => ({ ...each, place: files.at(each.place) })),
    omissions: omissionsOf(trace, files),
    names: library.dependencies?.entries.size
      ? { declared: declaredOn(document), mentioned: [...mentionsOf(document)] }
      : undefined,
  };
  return { document, card };
}

/** One for each module that a library exports, in the order of the sources. */
export function pagesOf(library: SmlLibrary): PlannedPage[] {
  const subjects = subjectsOf(library);
  const names = pageNames(subjects, library.options.layout ? 'structure' : 'signature');
  return subjects.map((subject) => {
    const { kind, name, origin } = subject;
    const path = names.get(subject) ?? '';
    const { source } = library.placeOf(origin).span;
    return { kind, name, path, source, make: () => makePage(library, subject, path) };
  });
}

/** Makes every page at once. */
export function documentsOf(plan: Group, options: LibraryOptions, report: Report): Imported {
  const library = new SmlLibrary(plan, options, report);
  const made = pagesOf(library).map((page) => page.make());
  const cards = made.map(({ card }) => card);
  reportCards(cards, library.files, report);
  const documents = made.map(({ document }) => document);
  return { documents, inferred: library.partial, scope: library.commentary.scope };
}
