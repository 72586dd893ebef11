/** What a file binds at its top level, and which names it needs from other files. */
import type { Export } from '../../../syntax/groups/plan';
import { nextToken } from '../../../syntax/sml/lexer';
import { parseValues } from '../../../syntax/sml/parse-values';
import type {
  Dec,
  Extent,
  Identifier,
  ModuleDec,
  Program,
  SigExp,
  Spec,
  StrExp,
} from '../../../syntax/sml/syntax';
import { constructorsIn, type Type } from '../../../syntax/sml/type';
import { keyOf, type TopName, namesModule, type TopNamespace, OPENED } from './names';
import { valueNames } from './value-names';

export interface NameUse extends TopName {
  /** Wherever it occurs, it may be a part of a structure that was opened. */
  readonly isAfterOpen: boolean;
}

interface FileOutline {
  /** By `keyOf`, as are the uses. */
  readonly binds: ReadonlyMap<string, TopName>;
  readonly modules: readonly Export[];
  readonly uses: ReadonlyMap<string, NameUse>;
  /** The plain names in its expressions. Any may be a value, a type or an operator of another file. */
  readonly words: ReadonlySet<string>;
  readonly substructures: ReadonlySet<string>;
}

class NameScope {
  readonly names = new Map<string, TopName & { readonly at?: Extent }>();

  /** What is bound in a scope that `isShown` is bound at the top level. */
  constructor(
    private readonly outer?: NameScope,
    readonly isShown = outer === undefined,
  ) {}

  has(key: string): boolean {
    return this.names.has(key) || (this.outer?.has(key) ?? false);
  }

  bind(namespace: TopNamespace, at: Identifier): void {
    const name = { namespace, name: at.text, at };
    this.names.set(keyOf(name), name);
  }

  open(): void {
    this.names.set(keyOf(OPENED), OPENED);
  }
}

class Walk {
  readonly uses = new Map<string, NameUse>();
  readonly words = new Set<string>();
  readonly substructures = new Set<string>();

  constructor(private readonly program: Program) {}

  /** A qualified name is a use of its first structure. */
  private use(written: TopNamespace, path: string, scope: NameScope): void {
    const dot = path.indexOf('.');
    const namespace = dot > 0 ? 'structure' : written;
    const name = dot > 0 ? path.slice(0, dot) : path;
    const key = keyOf({ namespace, name });
    if (this.uses.get(key)?.isAfterOpen === false || scope.has(key)) return;
    this.uses.set(key, {
      namespace,
      name,
      isAfterOpen: namespace === 'structure' && scope.has(keyOf(OPENED)),
    });
  }

  private type(type: Type | undefined, scope: NameScope): void {
    for (const { name } of type ? constructorsIn(type) : []) this.use('type', name, scope);
  }

  /** What has no tree. `afterColon` is what a name means there. */
  private tokens({ start, end }: Extent, outer: NameScope, afterColon?: TopNamespace): void {
    const { source, dialect } = this.program;
    const scope = new NameScope(outer);
    let lead = '';
    for (
      let at = start, token;
      (token = nextToken(source.text, at, dialect)) && token.start < end;
    ) {
      at = token.end;
      if (token.kind === 'comment') continue;
      if (token.kind !== 'identifier') {
        if (lead === 'open') scope.open();
        lead = token.text;
      } else if (lead === 'open' || token.text.includes('.'))
        this.use('structure', token.text, scope);
      else if (lead === ':' && afterColon) this.use(afterColon, token.text, scope);
      else this.words.add(token.text);
    }
  }

  private signature(signature: SigExp, scope: NameScope, inner = new NameScope(scope)): void {
    if (signature.kind === 'named') {
      this.use('signature', signature.name.text, scope);
      inner.open();
    } else for (const spec of signature.specs) this.spec(spec, inner);
    for (const where of signature.wheres) {
      if (where.kind === 'type') this.type(where.type.type, scope);
      else this.use('structure', where.original.text, scope);
    }
  }

  private spec(spec: Spec, scope: NameScope): void {
    switch (spec.kind) {
      case 'value':
        return spec.type && this.type(spec.type.type, scope);
      case 'type':
        this.type(spec.type?.type, scope);
        return scope.bind('type', spec.name);
      case 'datatype':
        scope.bind('type', spec.name);
        for (const { name, type } of spec.constructors) {
          scope.bind('value', name);
          this.type(type?.type, scope);
        }
        return;
      case 'replication':
        this.use('type', spec.original.text, scope);
        return scope.bind('type', spec.name);
      case 'exception':
        this.type(spec.type?.type, scope);
        if (spec.original) this.use('value', spec.original.text, scope);
        return scope.bind('value', spec.name);
      case 'fixity':
        return spec.names.forEach((name) => scope.bind('fixity', name));
      case 'structure':
        this.signature(spec.signature, scope);
        if (spec.original) this.use('structure', spec.original.text, scope);
        this.substructures.add(spec.name.text);
        return scope.bind('structure', spec.name);
      case 'include':
        return this.signature(spec.signature, scope, scope);
      case 'verbatim':
        return this.tokens(spec.head, scope, 'signature');
      case 'skipped':
        return spec.hidden?.forEach((hidden) => this.spec(hidden, scope));
      case 'sharing':
    }
  }

  private structure(body: StrExp, scope: NameScope): void {
    switch (body.kind) {
      case 'struct':
        return this.declarations(body.declarations, new NameScope(scope));
      case 'named':
        return this.use('structure', body.name.text, scope);
      case 'application':
        this.use('functor', body.functor.text, scope);
        return body.arguments.forEach((argument) => this.structure(argument, scope));
      case 'let': {
        const inner = new NameScope(scope);
        this.declarations(body.declarations, inner);
        return this.structure(body.body, inner);
      }
      case 'ascribed':
        this.signature(body.signature, scope);
        return this.structure(body.body, scope);
      case 'unknown':
    }
  }

  private module(dec: ModuleDec, scope: NameScope): void {
    if (dec.kind === 'signature') return this.signature(dec.signature, scope);
    const inner = new NameScope(scope);
    if (dec.kind === 'functor') {
      for (const { name, signature } of dec.parameters) {
        this.signature(signature, inner, name ? undefined : inner);
        if (name) inner.bind('structure', name);
      }
    } else if (!scope.isShown) this.substructures.add(dec.name.text);
    this.structure(dec.body, inner);
  }

  declarations(declarations: readonly Dec[], scope: NameScope): void {
    // Modules joined by `and` do not see each other.
    let joined: ModuleDec[] = [];
    const bindJoined = (): void => {
      for (const { kind, name } of joined) scope.bind(kind, name);
      joined = [];
    };
    for (const dec of declarations) {
      const isModule =
        dec.kind === 'signature' || dec.kind === 'structure' || dec.kind === 'functor';
      if (!isModule || !dec.joined) bindJoined();
      if (isModule) {
        this.module(dec, scope);
        joined.push(dec);
      } else this.core(dec, scope);
    }
    bindJoined();
  }

  private core(dec: Exclude<Dec, ModuleDec>, scope: NameScope): void {
    if ('shown' in dec) {
      const hidden = new NameScope(scope);
      const shown = new NameScope(hidden, scope.isShown);
      this.declarations(dec.hidden, hidden);
      this.declarations(dec.shown, shown);
      const types =
        dec.kind === 'abstype'
          ? [...hidden.names].filter(([, each]) => each.namespace === 'type')
          : [];
      for (const [key, name] of [...types, ...shown.names]) scope.names.set(key, name);
    } else if (dec.kind === 'open') {
      for (const { text } of dec.names) this.use('structure', text, scope);
      scope.open();
    } else if (dec.kind === 'values') {
      this.tokens(dec, scope);
      const isInfix = (name: string): boolean => scope.has(keyOf({ namespace: 'fixity', name }));
      const parsed = scope.isShown ? parseValues(this.program, dec) : [];
      for (const name of parsed.flatMap((each) => valueNames(each, isInfix)))
        scope.bind('value', name);
    } else this.spec(dec, scope);
  }
}

const outlines = new WeakMap<Program, FileOutline>();

export function outlineOf(program: Program): FileOutline {
  const known = outlines.get(program);
  if (known) return known;
  const [walk, top] = [new Walk(program), new NameScope()];
  walk.declarations(program.declarations, top);
  const modules = [...top.names.values()].flatMap(({ namespace, name, at }): Export[] => {
    if (!at || !namesModule(namespace)) return [];
    const span = { source: program.source, start: at.start, end: at.end };
    return [{ namespace, name, original: name, span }];
  });
  // Other units of Moscow ML name this one as a structure.
  for (const { name, span } of program.isUnit ? modules : [])
    top.bind('structure', { ...span, text: name });
  const { uses, words, substructures } = walk;
  const outline = { binds: top.names, modules, uses, words, substructures };
  outlines.set(program, outline);
  return outline;
}
