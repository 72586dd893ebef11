/** What the names in a comment could refer to. */
import type { ReferenceKind } from '../../model/text';
import type { Env } from '../../statics/env';
import { pathOf } from '../../statics/scope';

const MEMBERS = ['value', 'structure', 'type'] as const;
const MODULES = ['structure', 'signature', 'functor'] as const;

function kindIn(env: Env | undefined, path: readonly string[]): ReferenceKind | undefined {
  for (const namespace of MEMBERS) {
    const found = env?.find(namespace, path);
    if (found) return found.kind;
  }
  return undefined;
}

export class Scope {
  /** `bodies` are those around the comment, the innermost first. */
  constructor(
    private readonly library: Env,
    private readonly bodies: readonly Env[] = [],
  ) {}

  within(body: Env): Scope {
    return new Scope(this.library, [body, ...this.bodies]);
  }

  /** Whether the bodies around the comment have a name, which may be qualified. */
  hasMember(name: string): boolean {
    return this.bodies.some((body) => kindIn(body, pathOf(name)));
  }

  /** What a name, which may be qualified, is in those bodies or in the library. */
  kindOf(name: string): ReferenceKind | undefined {
    const path = pathOf(name);
    const [head = '', ...rest] = path;
    const body = this.bodies.find((each) => MEMBERS.some((namespace) => each.has(namespace, head)));
    const kind = body ? undefined : MODULES.find((each) => this.library.has(each, head));
    if (!kind) return kindIn(body ?? this.library, path);
    if (rest.length === 0) return kind;
    const module = this.library.get(kind, head)?.meaning.value;
    return kindIn(module && ('result' in module ? module.result : module).env, rest);
  }
}
