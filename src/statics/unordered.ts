/**
 * Modules as a manual has them: in no order, each in scope in all the others, and with no bodies.
 * Each is elaborated when it is first looked into.
 */
import type { Source } from '../diagnostics/source';
import { type ModuleDec, outerSignatures, type SigExp, type Spec } from '../syntax/sml/syntax';
import { Env, type Key } from './env';
import { Lazy } from './lazy';
import { elaborateModule } from './modules';
import type { Home } from './realisation';
import { pathOf, type Scope } from './scope';

export interface UnorderedModule {
  readonly kind: ModuleDec['kind'];
  readonly name: string;
  readonly source: Source;
  /** Asked for at most once, and for most modules never. A structure's body is `unknown`. */
  readonly dec: () => ModuleDec;
  /** Its scope, where that is not the one of all the others. */
  readonly scope?: () => Scope;
}

/** Every signature expression that a declaration writes in its head, at any depth. */
export function signaturesIn(dec: ModuleDec): SigExp[] {
  const found = outerSignatures(dec);
  for (const signature of found)
    for (const spec of signature.kind === 'body' ? signature.specs : [])
      if ('signature' in spec) found.push(spec.signature);
  return found;
}

/** The modules that must be elaborated before `dec` can be. */
function needsOf(dec: ModuleDec): Key<'signature' | 'structure'>[] {
  const needs: Key<'signature' | 'structure'>[] = [];
  for (const written of signaturesIn(dec)) {
    if (written.kind === 'named') needs.push({ namespace: 'signature', name: written.name.text });
    const specs = written.kind === 'body' ? written.specs : [];
    for (const { original } of specs.filter((spec) => spec.kind === 'replication')) {
      const [name = '', inner] = pathOf(original.text);
      const isLocal = (each: Spec): boolean => each.kind === 'structure' && each.name.text === name;
      if (inner !== undefined && !specs.some(isLocal)) needs.push({ namespace: 'structure', name });
    }
  }
  return needs;
}

/** Elaborates the modules that `dec` needs, the furthest first, so that a long chain does not recurse. */
function prepare(dec: ModuleDec, env: Env, started: Set<ModuleDec>): void {
  const stack = [{ next: needsOf(dec), finish: (): unknown => undefined }];
  started.add(dec);
  for (let top; (top = stack.at(-1));) {
    const key = top.next.pop();
    if (!key) stack.pop()?.finish();
    const binding = key && env.get(key.namespace, key.name);
    const inner = binding?.origin.site.module;
    if (!binding || !inner || started.has(inner)) continue;
    started.add(inner);
    stack.push({ next: needsOf(inner), finish: () => binding.meaning.value });
  }
}

/**
 * Gives what the modules bind. Of two with one name, the first counts. `around` makes their scope
 * from that, when it is first needed: the scope's innermost level must have them all.
 */
export function elaborateUnordered(
  modules: readonly UnorderedModule[],
  home: Home,
  around: (own: Env) => Scope,
): Env {
  const bound = new Map<string, Env>();
  const top = Lazy.later(() => around(own));
  const started = new Set<ModuleDec>();
  for (const { kind, name, source, dec: read, scope: ownScope } of modules) {
    const key = `${kind} ${name}`;
    if (bound.has(key)) continue;
    const bind = (): Env => {
      const dec = read();
      const origin = { site: { source, module: dec }, within: [], name: dec.name, node: dec };
      const scope = (): Scope => {
        prepare(dec, own, started);
        if (ownScope) return ownScope();
        // `signature LIST = sig include LIST ... end` extends another manual's.
        const other = kind === 'signature' && top.value.parent?.get(kind, name);
        return other ? top.value.holding(top.value.env.with(kind, name, other)) : top.value;
      };
      return elaborateModule(dec, scope, { home, isSeen: false }, origin, (work, unknown) =>
        Lazy.later(work, unknown),
      );
    };
    bound.set(key, Env.EMPTY.withLazy(kind, name, bind));
  }
  const own = Env.sum([...bound.values()]);
  return own;
}
