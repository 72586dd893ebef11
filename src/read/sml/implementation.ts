/**
 * Where the code behind a signature defines each member. That code is not elaborated, so this goes
 * by its text, and gives no place where it cannot be sure of one.
 */
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Source, Span } from '../../diagnostics/source';
import type { Declaration } from '../../model/module';
import { pathOf, type Scope } from '../../statics/scope';
import type { Dec, Identifier, StrExp } from '../../syntax/sml/syntax';
import { innermost } from '../../syntax/sml/syntax';
import { valuesIn } from './bodies';
import type { SmlLibrary, Shown } from './library';
import { declarationOf } from './module-comments';

type Binding = Shown['binding'];
type Places = ReadonlyMap<string, Span>;

const NAMESPACES: Partial<Record<Declaration['kind'], string>> = {
  datatype: 'type',
  replication: 'type',
  exception: 'value',
};

export function keyOf(kind: Declaration['kind'], path: string): string {
  return `${NAMESPACES[kind] ?? kind} ${path}`;
}

function referent(scope: Scope | undefined, exp: StrExp): Binding | undefined {
  if (exp.kind === 'application') return scope?.find('functor', pathOf(exp.functor.text));
  return exp.kind === 'named' ? scope?.find('structure', pathOf(exp.name.text)) : undefined;
}

/** The structure that a module is another name for, or the functor that it applies, and so on. */
export function madeFrom({ elaborated }: SmlLibrary, binding: Binding): Binding[] {
  const chain: Binding[] = [];
  for (let next: Binding | undefined = binding; next && chain.length < MAX_NESTING;) {
    const dec = declarationOf(next.origin);
    const scope = elaborated.elaboration.scopes.get(dec);
    next =
      dec.kind === 'signature' || isShadowing(dec)
        ? undefined
        : referent(scope, innermost(dec.body));
    if (next) chain.push(next);
  }
  return chain;
}

/** Whether a `let` or a parameter gives the name in a module's body a meaning of its own. */
function isShadowing(dec: Extract<Dec, { body: StrExp }>): boolean {
  const body = innermost(dec.body);
  const name = body.kind === 'named' ? pathOf(body.name.text)[0] : undefined;
  if (name === undefined) return false;
  const hasLet = (exp: StrExp): boolean =>
    exp.kind === 'let' || (exp.kind === 'ascribed' && hasLet(exp.body));
  return hasLet(dec.body) || (dec.kind === 'functor' && dec.parameters.length > 0);
}

class Reader {
  constructor(
    private readonly library: SmlLibrary,
    private readonly source: Source,
    /** That of the module's declaration. */
    private readonly scope: Scope | undefined,
    /** The structures declared since, each with its places if they are known. */
    private readonly locals: Map<string, Places | undefined>,
    private readonly depth: number,
  ) {}

  structure(exp: StrExp): Places | undefined {
    const inner = (): Reader =>
      new Reader(this.library, this.source, this.scope, new Map(this.locals), this.depth);
    if (exp.kind === 'ascribed') return this.structure(exp.body);
    if (exp.kind === 'struct') return inner().declarations(exp.declarations);
    if (exp.kind === 'let') {
      const reader = inner();
      reader.declarations(exp.declarations);
      return reader.structure(exp.body);
    }
    const [head = ''] = exp.kind === 'named' ? pathOf(exp.name.text) : [];
    if (exp.kind === 'named' && this.locals.has(head)) return this.locals.get(exp.name.text);
    const other = referent(this.scope, exp);
    return other && definitionsIn(this.library, other, this.depth + 1);
  }

  private declarations(declarations: readonly Dec[], places = new Map<string, Span>()): Places {
    const { source } = this;
    const add = (kind: Declaration['kind'], { text, start, end }: Identifier): void =>
      void places.set(keyOf(kind, text), { source, start, end });
    for (const dec of declarations) {
      if ('shown' in dec) {
        this.declarations(dec.hidden, dec.kind === 'abstype' ? places : undefined);
        this.declarations(dec.shown, places);
      } else if (dec.kind === 'values') {
        const isFunction = source.text.startsWith('fun', dec.start);
        for (const binding of dec.bindings)
          for (const name of valuesIn(source, binding, isFunction)) add('value', name);
      } else if (dec.kind === 'open') {
        for (const name of dec.names) this.open(name, places);
      } else if (dec.kind === 'structure') {
        const inner = this.structure(dec.body);
        this.locals.set(dec.name.text, inner);
        add('structure', dec.name);
        // Copying what other modules define could take exponential time.
        for (const [key, span] of (innermost(dec.body).kind === 'struct' && inner) || [])
          places.set(key.replace(' ', ` ${dec.name.text}.`), span);
      } else if ('name' in dec && dec.kind !== 'signature' && dec.kind !== 'functor')
        add(dec.kind, dec.name);
    }
    return places;
  }

  /** What it hides is no longer defined where it was. */
  private open(name: Identifier, places: Map<string, Span>): void {
    const exp = { ...name, kind: 'named', name } as const;
    const opened = this.structure(exp);
    const path = pathOf(name.text);
    const env = this.locals.has(path[0] ?? '')
      ? undefined
      : this.scope?.find('structure', path)?.meaning.value.env;
    if (!env && !opened) return places.clear();
    for (const key of env?.keys().map(({ namespace, name }) => `${namespace} ${name}`) ??
      opened?.keys() ??
      []) {
      const span = opened?.get(key);
      if (span) places.set(key, span);
      else places.delete(key);
    }
  }
}

/** By `keyOf`. */
export function definitionsIn(
  library: SmlLibrary,
  { origin }: Binding,
  depth = 0,
): Places | undefined {
  const dec = declarationOf(origin);
  if (dec.kind === 'signature' || depth > MAX_NESTING) return undefined;
  return library.definitions.get(dec, () => {
    library.trail.drawOn(origin.site.source);
    const locals = new Map<string, undefined>();
    for (const { name, signature } of dec.kind === 'functor' ? dec.parameters : []) {
      const specs = !name && signature.kind === 'body' ? signature.specs : [];
      for (const each of [
        name ?? [],
        ...specs.map((spec) => (spec.kind === 'structure' ? spec.name : [])),
      ].flat())
        locals.set(each.text, undefined);
    }
    const scope = library.elaborated.elaboration.scopes.get(dec);
    return new Reader(library, origin.site.source, scope, locals, depth).structure(dec.body);
  });
}
