/** What the names in a comment could refer to. */
import type { Report } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import type { Span } from '../../diagnostics/source';
import type { ReferenceKind } from '../../model/text';
import { basis } from '../../statics/basis/basis';
import type { Env } from '../../statics/env';
import { pathOf } from '../../statics/scope';
import { brokenReference } from './messages';

const MEMBERS = ['value', 'structure', 'type'] as const;
const MODULES = ['structure', 'signature', 'functor'] as const;

/** Comparing each broken name with every other would not be linear. */
const MOST_SUGGESTIONS = 20;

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
  const [head = '', ...rest] = path;
  for (const kind of MODULES.filter((each) => library.has(each, head))) {
    if (rest.length === 0 && (wanted ?? kind) === kind) return kind;
    const module = rest.length > 0 ? library.get(kind, head)?.meaning.value : undefined;
    const found = module && kindIn(('result' in module ? module.result : module).env, rest, wanted);
    if (found) return found;
  }
  return kindIn(library, path, wanted);
}

export class Vocabulary {
  constructor(
    private readonly library: Env,
    private readonly report: Report,
    /** Those around the comment, the innermost first. */
    private readonly bodies: readonly Env[] = [],
    /** The places of the broken references so far, since a comment may be read twice. */
    private readonly broken = new Set<string>(),
  ) {}

  within(body: Env): Vocabulary {
    return new Vocabulary(this.library, this.report, [body, ...this.bodies], this.broken);
  }

  /** Whether the bodies around the comment have a name, which may be qualified. */
  hasMember(name: string): boolean {
    return this.bodies.some((body) => kindIn(body, pathOf(name)));
  }

  /** What a name, which may be qualified, is in those bodies or in the library. */
  kindOf(name: string, wanted?: ReferenceKind): ReferenceKind | undefined {
    const path = pathOf(name);
    const [head = ''] = path;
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
    const place = `${span.source.name} ${span.start} ${name}`;
    // What we cannot see may have it.
    if (kind || this.broken.has(place) || this.bodies.some(({ gaps }) => gaps.length > 0))
      return kind;
    const other = this.kindOf(name);
    const near =
      this.broken.add(place).size > MOST_SUGGESTIONS ? [] : [...this.bodies, this.library];
    const names = near.flatMap((env) => env.keys().map((key) => key.name));
    this.report(
      brokenReference(
        span,
        name,
        wanted,
        other ? `there is only the ${other} of that name` : didYouMean(name, names),
      ),
    );
    return undefined;
  }
}
