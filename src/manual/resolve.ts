/** What an author's reference, such as a `VALREF`, refers to. */
import { didYouMean } from '../diagnostics/nearest';
import type { Reference, ReferenceKind } from '../model/text';
import type { ModuleKind } from './anchors';
import type { Body, Library } from './library';
import type { Manual } from './manual';
import { includedBodies, listMembers, moduleBody, moduleTarget } from './members';
import type { NameKind, Target } from './members';
import { findAtTop, findHead, findInside, type Path, type Scope } from './scope';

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

function firstOf<T, R>(items: readonly T[], ask: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const answer = ask(item);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** One reference being looked up. */
class Search {
  constructor(
    private readonly manual: Manual,
    private readonly scope: Scope | undefined,
    /** The one library to look in, if the reference names it. */
    private readonly only: Library | undefined,
    private readonly kinds: readonly NameKind[],
  ) {}

  inLibraries(ask: (library: Library) => Target | undefined): Target | undefined {
    return this.only ? ask(this.only) : this.manual.search(ask);
  }

  inScope(path: Path): Target | undefined {
    const head = this.only ? undefined : findHead(this.manual, this.scope, path, this.kinds);
    return head === 'unsure' ? undefined : findInside(this.manual, head, path.slice(1), this.kinds);
  }

  /** Where the path starts with a module of that kind. A functor's argument comes after its result. */
  from(kind: ModuleKind, path: Path): Target | undefined {
    const { manual, kinds } = this;
    if (kind === 'structure')
      return this.inLibraries((each) => findAtTop(manual, each, path, kinds));
    const [name = '', ...rest] = path;
    const result = this.inLibraries((library) => {
      const defined = library.find(kind, name);
      return defined && findInside(manual, moduleTarget(manual, defined), rest, kinds);
    });
    return result ?? (kind === 'functor' ? this.inArgument(path) : undefined);
  }

  inArgument([name = '', ...rest]: Path): Target | undefined {
    const { manual } = this;
    return this.inLibraries((library) => {
      const functor = library.find('functor', name);
      if (!functor) return undefined;
      const body = (): Body | undefined => moduleBody(manual, functor, 'argument');
      const path = rest[0] === functor.definition.parameter ? rest.slice(1) : rest;
      return findInside(manual, { ...moduleTarget(manual, functor), body }, path, this.kinds);
    });
  }

  /** Authors mix up `STRID`, `SIGID` and `FCTID`, and their meaning is still plain. */
  fromAny(first: ModuleKind, path: Path): Target | undefined {
    const others = MODULES.filter((kind) => kind !== first);
    return (
      this.from(first, path) ??
      this.inScope(path) ??
      firstOf(others, (kind) => this.from(kind, path))
    );
  }
}

function argumentScope(scope: Scope | undefined): Scope | undefined {
  return !scope || scope.isArgument ? scope : argumentScope(scope.outer);
}

function pathOf(text: string): Path {
  return text.replace(/^op /, '').split('.');
}

/** `only` is the library of the reference's `DOCUMENT`. */
export function resolve(
  manual: Manual,
  scope: Scope | undefined,
  reference: Reference,
  only?: Library,
): Target | undefined {
  const { to, context, tentative } = reference;
  const name = pathOf(reference.name.text);
  // A tool that guesses at a name cannot tell what kind of thing it is.
  const kinds = tentative ? [...KINDS[to], ...ANY_MEMBER] : KINDS[to];
  const search = new Search(manual, scope, only, kinds);
  if (to === 'signature' || to === 'functor') return search.from(to, [reference.name.text]);

  if (context && context.kind !== 'top') {
    const paths = joined(pathOf(context.path), name, kinds.includes('structure'));
    return firstOf(paths, (path) =>
      to === 'functor-argument' ? search.inArgument(path) : search.fromAny(context.kind, path),
    );
  }
  if (to === 'functor-argument') {
    const own = argumentScope(scope);
    const inOwn = new Search(manual, own, only, kinds).inScope(name);
    return (
      inOwn ??
      (own?.parameter && findInside(manual, own.parameter, name, kinds)) ??
      search.inArgument(name)
    );
  }
  const found = (context ? undefined : search.inScope(name)) ?? search.from('structure', name);
  if (found || (name.length === 1 && !tentative)) return found;
  return search.from('signature', name) ?? search.from('functor', name);
}

const ELEMENTS: Record<Target['kind'], string> = {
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

function bodiesSearched(
  manual: Manual,
  scope: Scope | undefined,
  reference: Reference,
  only?: Library,
): Body[] {
  const { context, name } = reference;
  const qualifiers = pathOf(name.text).slice(0, -1);
  const given = context && context.kind !== 'top' ? context : undefined;
  const [owner = qualifiers] = given ? joined(pathOf(given.path), qualifiers, true) : [];
  const bodies: (Body | undefined)[] = [];
  if (owner.length > 0) {
    const search = new Search(manual, scope, only, ['structure']);
    bodies.push(search.fromAny(given?.kind ?? 'structure', owner)?.body?.());
  } else {
    for (let each = scope; each; each = each.outer) bodies.push(each.body);
  }
  return bodies
    .flatMap((body) => (body ? [body, ...includedBodies(manual, body)] : []))
    .filter((body) => body !== undefined);
}

/** How to mend a reference that does not resolve, where we can tell. */
export function adviseOn(
  manual: Manual,
  scope: Scope | undefined,
  reference: Reference,
  only?: Library,
): string | undefined {
  const { to, context } = reference;
  const other = resolve(manual, scope, { ...reference, to: 'value', tentative: true }, only);
  if (other)
    return `that is the name of ${other.kind === 'exception' ? 'an' : 'a'} ${other.kind}: write \`${ELEMENTS[other.kind]}\``;

  const library = only ?? manual.library;
  const modules = (kind: ModuleKind): string[] =>
    library.count(kind) <= MOST_CANDIDATES ? [...library.names(kind)] : [];
  if (to === 'signature' || to === 'functor') return didYouMean(reference.name.text, modules(to));

  const bodies = bodiesSearched(manual, scope, reference, only);
  if (bodies.length === 0 && context && context.kind !== 'top') {
    const search = new Search(manual, scope, only, ['structure']);
    if (search.fromAny(context.kind, pathOf(context.path))) {
      const { text } = reference.name;
      const alone = resolve(manual, scope, { ...reference, context: undefined }, only);
      return alone && `\`${text}\` is found without \`${context.path}\`: leave that out`;
    }
    const unknown = `no ${context.kind} is called \`${context.path}\``;
    const guess = didYouMean(context.path, modules(context.kind));
    return guess ? `${unknown}: ${guess}` : unknown;
  }
  const members = bodies
    .filter((body) => body.members.length <= MOST_CANDIDATES)
    .flatMap((body) => listMembers(manual, body))
    .filter(({ kind }) => KINDS[to].some((wanted) => wanted === kind))
    .map(({ name }) => name);
  const candidates = to === 'structure' ? [...members, ...modules(to)] : members;
  const misspelt = didYouMean(pathOf(reference.name.text).at(-1) ?? '', candidates);
  if (misspelt !== undefined || context) return misspelt;
  const search = new Search(manual, scope, library, KINDS[to]);
  const owners = modules('structure')
    .filter((owner) => search.from('structure', [...pathOf(owner), ...pathOf(reference.name.text)]))
    .slice(0, 3)
    .map((owner) => `\`STRID="${owner}"\``);
  return owners.length > 0 ? `say whose it is: add ${owners.join(' or ')}` : undefined;
}
