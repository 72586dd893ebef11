/** What the names in a comment could refer to. */
import { didYouMean } from '../../diagnostics/nearest';
import type { Span } from '../../diagnostics/source';
import type { ReferenceKind } from '../../model/text';
import { basis } from '../../statics/basis/basis';
import { type Env, isBoundAnywhere } from '../../statics/env';
import { pathOf } from '../../statics/scope';
import { brokenReference } from './messages';
import type { Trail } from './trail';

const MEMBERS = ['value', 'structure', 'type'] as const;
const MODULES = ['structure', 'signature', 'functor'] as const;

/** Comparing each broken name with every other would not be linear. */
const MOST_SUGGESTIONS = 20;
const MOST_NAMES = 2000;

const names = new WeakMap<Env, string[]>();

function namesIn(env: Env): string[] {
  let known = names.get(env);
  if (!known) names.set(env, (known = env.keys().map(({ name }) => name)));
  return known.length > MOST_NAMES ? [] : known;
}

function kindIn(
  env: Env | undefined,
  path: readonly string[],
  wanted?: ReferenceKind,
): ReferenceKind | undefined {
  for (const namespace of MEMBERS) {
    const kind = env?.find(namespace, path)?.kind;
    if (kind && (!wanted || wanted === kind || wanted === namespace)) return kind;
  }
  return undefined;
}

/** In a library, where a path may start with a signature or a functor too. */
function kindAtTop(
  library: Env,
  path: readonly string[],
  wanted?: ReferenceKind,
): ReferenceKind | undefined {
  const head = path[0] ?? '';
  const rest = path.slice(1);
  for (const kind of MODULES) {
    if (!library.has(kind, head)) continue;
    if (rest.length === 0 && (wanted ?? kind) === kind) return kind;
    const module = rest.length > 0 ? library.get(kind, head)?.meaning.value : undefined;
    const found = module && kindIn(('result' in module ? module.result : module).env, rest, wanted);
    if (found) return found;
  }
  return kindIn(library, path, wanted);
}

export class Vocabulary {
  /** The comments of one body use the same words again and again. */
  private readonly kinds = new Map<string, ReferenceKind | null>();

  constructor(
    private readonly library: Env,
    readonly trail: Trail,
    /** Those around the comment, the innermost first. */
    private readonly bodies: readonly Env[] = [],
  ) {}

  within(body: Env): Vocabulary {
    return new Vocabulary(this.library, this.trail, [body, ...this.bodies]);
  }

  /** Whether the bodies around the comment have a name, which may be qualified. */
  hasMember(name: string): boolean {
    return this.bodies.some((body) => kindIn(body, pathOf(name)));
  }

  /** What a name, which may be qualified, is in those bodies or in the library. */
  kindOf(name: string, wanted?: ReferenceKind): ReferenceKind | undefined {
    if (wanted) return this.find(name, wanted);
    let kind = this.kinds.get(name);
    if (kind === undefined) this.kinds.set(name, (kind = this.find(name) ?? null));
    return kind ?? undefined;
  }

  private find(name: string, wanted?: ReferenceKind): ReferenceKind | undefined {
    const path = pathOf(name);
    const head = path[0] ?? '';
    if (!isBoundAnywhere(head)) return undefined;
    const body = this.bodies.find((each) =>
      path.length > 1 ? each.has('structure', head) : kindIn(each, path, wanted),
    );
    return body ? kindIn(body, path, wanted) : kindAtTop(this.library, path, wanted);
  }

  /** As `kindOf`, or else in the Basis Library. */
  anyKindOf(name: string, wanted?: ReferenceKind): ReferenceKind | undefined {
    return this.kindOf(name, wanted) ?? kindAtTop(basis(), pathOf(name), wanted);
  }

  /** For a name that the author wrote as a reference, and that so must be somewhere. */
  follow(name: string, wanted: ReferenceKind | undefined, span: Span): ReferenceKind | undefined {
    const kind = this.anyKindOf(name, wanted);
    // What we cannot see may have it.
    if (kind || this.bodies.some(({ gaps }) => gaps.length > 0)) return kind;
    const { problems } = this.trail.now;
    const other = this.kindOf(name);
    const near = problems.size < MOST_SUGGESTIONS ? [...this.bodies, this.library] : [];
    const help = other
      ? `there is only the ${other} of that name`
      : didYouMean(name, near.flatMap(namesIn));
    problems.add(brokenReference(span, name, wanted, help));
    return undefined;
  }
}
