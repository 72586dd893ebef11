/** What an author's reference, such as a `VALREF`, refers to. */
import { MAX_NESTING } from '../diagnostics/limits';
import { didYouMean } from '../diagnostics/nearest';
import type { Reference, ReferenceKind } from '../model/text';
import type { ModuleKind } from './anchors';
import type { Env } from '../statics/env';
import { textsOf } from '../statics/walk';
import { findAtTop, findIn, findInside, firstOf, type Locals, type Path } from './find';
import type { Library } from './library';
import type { Manual } from './manual';
import { type Declared, insideOf, type NameKind, membersIn } from './target';

const ANY_MEMBER: readonly NameKind[] = ['value', 'constructor', 'exception', 'type', 'structure'];
const MODULES: readonly ModuleKind[] = ['structure', 'signature', 'functor'];

/** Values, constructors and exceptions share their names in SML, so any of them will do. */
const KINDS: Record<ReferenceKind, readonly NameKind[]> = {
  value: ['value', 'constructor', 'exception'],
  constructor: ['constructor', 'exception', 'value'],
  exception: ['exception', 'constructor'],
  type: ['type'],
  structure: ['structure'],
  'functor-argument': ['structure', 'type', 'value', 'constructor', 'exception'],
  signature: [],
  functor: [],
};

/** The ways to join a context to a name, the one in which they overlap most first. */
function joined(context: Path, name: Path, mayBeModule: boolean): Path[] {
  const paths: Path[] = [];
  const most = Math.min(context.length, name.length - (mayBeModule ? 0 : 1), 8);
  for (let overlap = most; overlap >= 0; overlap--) {
    const shared = context.slice(context.length - overlap);
    if (shared.every((part, at) => part === name[at]))
      paths.push([...context, ...name.slice(overlap)]);
  }
  return paths;
}

/** One reference being looked up. */
class Search {
  constructor(
    private readonly manual: Manual,
    private readonly locals: Locals,
    /** The one library to look in, if the reference names it. */
    private readonly only: Library | undefined,
    private readonly kinds: readonly NameKind[],
  ) {}

  inLibraries(ask: (library: Library) => Declared | undefined): Declared | undefined {
    return this.only ? ask(this.only) : this.manual.search(ask);
  }

  inScope(path: Path): Declared | undefined {
    return this.only ? undefined : findIn(this.locals.whole, path, this.kinds);
  }

  /** Where the path starts with a module of that kind. A functor's argument comes after its result. */
  from(kind: ModuleKind, path: Path): Declared | undefined {
    const { kinds } = this;
    if (kind === 'structure') return this.inLibraries((each) => findAtTop(each, path, kinds));
    const [name = '', ...rest] = path;
    const result = this.inLibraries((library) => findInside(library.find(kind, name), rest, kinds));
    return result ?? (kind === 'functor' ? this.inArgument(path) : undefined);
  }

  inArgument([name = '', ...rest]: Path): Declared | undefined {
    return this.inLibraries((library) => {
      const functor = library.find('functor', name);
      const parameter = functor?.meaning.value.parameters[0];
      if (!parameter) return undefined;
      const path = rest[0] === parameter.name ? rest.slice(1) : rest;
      return path.length === 0 ? functor : findIn([parameter.signature.env], path, this.kinds);
    });
  }

  /** Authors mix up `STRID`, `SIGID` and `FCTID`, and their meaning is still plain. */
  fromAny(first: ModuleKind, path: Path): Declared | undefined {
    const others = MODULES.filter((kind) => kind !== first);
    return (
      this.from(first, path) ??
      this.inScope(path) ??
      firstOf(others, (kind) => this.from(kind, path))
    );
  }
}

function pathOf(text: string): Path {
  return text.replace(/^op /, '').split('.');
}

/** `only` is the library of the reference's `DOCUMENT`. */
export function resolve(
  manual: Manual,
  locals: Locals,
  reference: Reference,
  only?: Library,
): Declared | undefined {
  const { to, context, tentative } = reference;
  const name = pathOf(reference.name.text);
  // A tool that guesses at a name cannot tell what kind of thing it is.
  const kinds = tentative ? [...KINDS[to], ...ANY_MEMBER] : KINDS[to];
  const search = new Search(manual, locals, only, kinds);
  if (to === 'signature' || to === 'functor') return search.from(to, [reference.name.text]);

  if (context && context.kind !== 'top') {
    const paths = joined(pathOf(context.path), name, kinds.includes('structure'));
    return firstOf(paths, (path) =>
      to === 'functor-argument' ? search.inArgument(path) : search.fromAny(context.kind, path),
    );
  }
  if (to === 'functor-argument')
    return (only ? undefined : findIn(locals.argument, name, kinds)) ?? search.inArgument(name);
  const found = (context ? undefined : search.inScope(name)) ?? search.from('structure', name);
  if (found || (name.length === 1 && !tentative)) return found;
  return search.from('signature', name) ?? search.from('functor', name);
}

const ELEMENTS: Record<Declared['kind'], string> = {
  signature: 'SIGREF',
  structure: 'STRREF',
  functor: 'FCTREF',
  type: 'TYREF',
  constructor: 'CONREF',
  exception: 'EXNREF',
  value: 'VALREF',
};

/** With more candidates than this, advice on every reference would take quadratic time. */
const MOST_CANDIDATES = 1000;

/** The names in a signature and in those that it includes, unless they are too many. */
function candidatesIn(own: readonly Env[], kinds: readonly NameKind[]): string[] {
  if (own.length > MOST_CANDIDATES) return [];
  return own
    .flatMap(membersIn)
    .flatMap(({ kind, origin }) => (kinds.some((each) => each === kind) ? origin.name.text : []));
}

/** Nothing where the reference says whose the name is, and there is no such module. */
function membersSearched(
  manual: Manual,
  locals: Locals,
  reference: Reference,
  only?: Library,
): string[] | undefined {
  const { to, context, name } = reference;
  const qualifiers = pathOf(name.text).slice(0, -1);
  const given = context && context.kind !== 'top' ? context : undefined;
  const [path = qualifiers] = given ? joined(pathOf(given.path), qualifiers, true) : [];
  const search = new Search(manual, locals, only, ['structure']);
  const owner = path.length > 0 ? search.fromAny(given?.kind ?? 'structure', path) : undefined;
  const inside = owner && insideOf(owner);
  if (path.length > 0 && !inside?.parts) return undefined;
  return (inside ? [inside] : locals.bodies)
    .flatMap((structure) => textsOf(structure, MAX_NESTING))
    .flatMap(({ own }) => candidatesIn(own, KINDS[to]));
}

/** How to mend a reference that does not resolve, where we can tell. */
export function adviseOn(
  manual: Manual,
  locals: Locals,
  reference: Reference,
  only?: Library,
): string | undefined {
  const { to, context } = reference;
  const other = resolve(manual, locals, { ...reference, to: 'value', tentative: true }, only);
  if (other)
    return `that is the name of ${other.kind === 'exception' ? 'an' : 'a'} ${other.kind}: write \`${ELEMENTS[other.kind]}\``;

  const library = only ?? manual.library;
  const modules = (kind: ModuleKind): readonly string[] =>
    library.names(kind).length <= MOST_CANDIDATES ? library.names(kind) : [];
  if (to === 'signature' || to === 'functor') return didYouMean(reference.name.text, modules(to));

  const members = membersSearched(manual, locals, reference, only);
  if (!members && context && context.kind !== 'top') {
    const search = new Search(manual, locals, only, ['structure']);
    if (search.fromAny(context.kind, pathOf(context.path))) {
      const { text } = reference.name;
      const alone = resolve(manual, locals, { ...reference, context: undefined }, only);
      return alone && `\`${text}\` is found without \`${context.path}\`: leave that out`;
    }
    const unknown = `no ${context.kind} is called \`${context.path}\``;
    const guess = didYouMean(context.path, modules(context.kind));
    return guess ? `${unknown}: ${guess}` : unknown;
  }
  const candidates = [...(members ?? []), ...(to === 'structure' ? modules(to) : [])];
  const misspelt = didYouMean(pathOf(reference.name.text).at(-1) ?? '', candidates);
  if (misspelt !== undefined || context) return misspelt;
  const search = new Search(manual, locals, library, KINDS[to]);
  const owners = modules('structure')
    .filter((owner) => search.from('structure', [...pathOf(owner), ...pathOf(reference.name.text)]))
    .slice(0, 3)
    .map((owner) => `\`STRID="${owner}"\``);
  return owners.length > 0 ? `say whose it is: add ${owners.join(' or ')}` : undefined;
}
