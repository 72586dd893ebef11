/** Whole programs: the files of a library, scoped as the ML Basis system scopes them. */
import type { Export, Group, Step } from '../syntax/groups/plan';
import type { Program } from '../syntax/sml/syntax';
import { basis } from './basis/basis';
import type { Cause } from './cause';
import { Overloaded } from './core/inference';
import { type Context, elaborateDeclarations } from './declarations';
import { Env } from './env';
import { Lazy } from './lazy';
import { elaborateModule, type Surroundings } from './modules';
import type { Home } from './realisation';
import { Elaboration, type Options, Scope } from './scope';

const TOP: Home = { binder: { kind: 'program' }, path: [] };

function atOnce<T>(work: () => T): Lazy<T> {
  return Lazy.of(work());
}

/** What one file binds, where `env` is in scope, and the Basis Library below that. */
export function elaborateFile(program: Program, env: Env, elaboration: Elaboration): Env {
  const overloaded = new Overloaded();
  const declarations: Surroundings['declarations'] = (exp, scope, { home, isSeen }) =>
    elaborateDeclarations(exp.declarations, scope, {
      program,
      home,
      module,
      overloaded: isSeen ? overloaded : undefined,
    });
  const module: Context['module'] = (dec, scope, { home, overloaded }) => {
    const site = scope.site.module ? scope.site : { ...scope.site, module: dec };
    const place = { home, isSeen: overloaded !== undefined, declarations };
    const origin = { site, within: [], name: dec.name, node: dec };
    elaboration.scopes.set(dec, scope);
    const bound = elaborateModule(dec, () => scope, place, origin, atOnce);
    const binding = site.module === dec && bound.get(dec.kind, dec.name.text);
    if (binding) elaboration.modules.push(binding);
    return bound;
  };
  const scope = new Scope(elaboration, { source: program.source }, basis()).inner(env);
  const context = { program, home: TOP, module, overloaded };
  const bound = elaborateDeclarations(program.declarations, scope, context);
  overloaded.applyDefaults();
  return bound;
}

export interface Elaborated {
  /** What the library exports, less what it only passes on from the Basis Library. */
  readonly exports: Env;
  /** What each file binds, in the order in which they were first met. */
  readonly files: ReadonlyMap<Program, Env>;
  /** What each build file exports. */
  readonly groups: ReadonlyMap<Group, Env>;
  /** Every module of the top level, whether or not it is exported. */
  readonly modules: Elaboration['modules'];
  readonly elaboration: Elaboration;
  /** The names in build files that nothing defines. */
  readonly unbound: readonly Cause[];
  /** False if it uses a library that cannot be read. */
  readonly seesAll: boolean;
}

/** Yields each group that it needs and is given its environment, so that no chain of them recurses. */
type Work = Generator<Group, Env, Env>;

class Planner {
  readonly files = new Map<Program, Env>();
  readonly unbound: Cause[] = [];
  seesAll = true;
  readonly groups = new Map<Group, Env>();

  constructor(private readonly elaboration: Elaboration) {}

  run(root: Group): Env {
    const stack = [{ group: root, work: this.steps(root.steps, Env.EMPTY) }];
    let env = Env.EMPTY;
    for (let top; (top = stack.at(-1));) {
      const next = top.work.next(env);
      if (next.done) {
        this.groups.set(top.group, (env = next.value));
        stack.pop();
      } else stack.push({ group: next.value, work: this.steps(next.value.steps, Env.EMPTY) });
    }
    return env;
  }

  private *steps(steps: readonly Step[], outer: Env): Work {
    let [seen, bound] = [outer, Env.EMPTY];
    for (const step of steps) {
      const more = yield* this.step(step, seen);
      seen = seen.plus(more);
      bound = outer === Env.EMPTY ? seen : bound.plus(more);
    }
    return bound;
  }

  private *step(step: Step, seen: Env): Work {
    switch (step.kind) {
      case 'file': {
        const env = elaborateFile(step.program, seen, this.elaboration);
        this.files.set(step.program, env);
        return env;
      }
      case 'group':
        return this.groups.get(step.group) ?? (yield step.group);
      case 'local':
        return yield* this.steps(step.shown, seen.plus(yield* this.steps(step.hidden, seen)));
      case 'basis': {
        let bound = Env.EMPTY;
        for (const { name, steps } of step.bindings)
          bound = bound.with('basis', name, { kind: 'basis', env: yield* this.steps(steps, seen) });
        return bound;
      }
      case 'open':
        return (
          seen.get('basis', step.name)?.env ?? this.missing('basis', step.name, step.span, seen)
        );
      case 'export':
        return step.bindings.reduce(
          (bound, each) => bound.plus(this.export(each, seen)),
          Env.EMPTY,
        );
      case 'standard':
        return basis();
      case 'unknown':
        this.seesAll = false;
        return this.elaboration.unseen({
          kind: 'unseen',
          span: step.span,
          message: 'this cannot be read',
        });
    }
  }

  private export({ namespace, name, original, span }: Export, seen: Env): Env {
    const from = seen.has(namespace, original) ? seen : basis();
    const binding = from.get(namespace, original);
    if (!binding) return this.missing(namespace, original, span, seen);
    return name === original
      ? from.just({ namespace, name })
      : Env.EMPTY.with(namespace, name, binding);
  }

  private missing(what: string, name: string, span: Cause['span'], seen: Env): Env {
    const kind = seen.gaps.length > 0 ? 'unseen' : 'unbound';
    const cause = { kind, span, message: `nothing defines the ${what} \`${name}\`` } as const;
    this.unbound.push(cause);
    // Whatever exports it in turn has no mistake of its own.
    return this.elaboration.unseen(cause);
  }
}

export function elaborateProgram(plan: Group, options?: Options): Elaborated {
  const elaboration = new Elaboration({ hasty: true, ...options });
  const planner = new Planner(elaboration);
  const whole = planner.run(plan);
  const exports = whole.only((key) => key.namespace !== 'basis' && !whole.hasFrom(basis(), key));
  const { files, groups, unbound, seesAll } = planner;
  return { exports, files, groups, modules: elaboration.modules, elaboration, unbound, seesAll };
}
