/** What the names in a comment could refer to. */
import type { ReferenceKind } from '../../model/text';
import type { ModuleDec, SigBody, SigExp } from '../../syntax/sml/syntax';

interface Member {
  readonly kind: ReferenceKind;
  readonly signature?: SigExp;
}

interface Members {
  readonly named: Map<string, Member>;
  readonly includes: SigExp[];
}

/** The signature of a module of the library, or `true` for one that has none. */
export type FindModule = (kind: ModuleDec['kind'], name: string) => SigExp | true | undefined;

const known = new WeakMap<SigBody, Members>();

function membersOf(body: SigBody): Members {
  let members = known.get(body);
  if (members) return members;
  known.set(body, (members = { named: new Map(), includes: [] }));
  const { named, includes } = members;
  for (const spec of body.specs) {
    if (spec.kind === 'include') includes.push(spec.signature);
    else if (spec.kind === 'structure') named.set(spec.name.text, spec);
    else if (spec.kind === 'value' || spec.kind === 'exception') named.set(spec.name.text, spec);
    else if (spec.kind !== 'verbatim' && 'name' in spec && !named.has(spec.name.text)) {
      named.set(spec.name.text, { kind: 'type' });
    }
    for (const { name } of spec.kind === 'datatype' ? spec.constructors : []) {
      named.set(name.text, { kind: 'constructor' });
    }
  }
  return members;
}

/** Ends the search in signatures that include one another. */
const MOST_SIGNATURES = 64;

export class Scope {
  /** `bodies` are the enclosing signatures, the innermost first. */
  constructor(
    private readonly findModule: FindModule,
    private readonly bodies: readonly SigExp[] = [],
  ) {}

  within(signature: SigExp): Scope {
    return new Scope(this.findModule, [signature, ...this.bodies]);
  }

  isModule(kind: ModuleDec['kind'], name: string): boolean {
    return this.findModule(kind, name) !== undefined;
  }

  /** Whether the enclosing signatures have a name, which may be qualified. */
  hasMember(path: string): boolean {
    return !!this.memberIn(this.bodies, path.replace(/\..*/, '')) && !!this.kindOf(path);
  }

  /** What a name, which may be qualified, is in the enclosing signatures or in the library. */
  kindOf(path: string): ReferenceKind | undefined {
    const [first = '', ...rest] = path.split('.');
    let member = this.memberIn(this.bodies, first) ?? this.module(first);
    for (const name of rest) member = member?.signature && this.memberIn([member.signature], name);
    return member?.kind;
  }

  private module(name: string): Member | undefined {
    for (const kind of ['structure', 'signature', 'functor'] as const) {
      const found = this.findModule(kind, name);
      if (found) return { kind, signature: found === true ? undefined : found };
    }
    return undefined;
  }

  private memberIn(signatures: readonly SigExp[], name: string): Member | undefined {
    const queue = signatures.slice(0, MOST_SIGNATURES);
    for (const signature of queue) {
      let further: readonly SigExp[];
      if (signature.kind === 'named') {
        const found = this.findModule('signature', signature.name.text);
        further = found && found !== true ? [found] : [];
      } else {
        const { named, includes } = membersOf(signature);
        if (named.has(name)) return named.get(name);
        further = includes;
      }
      queue.push(...further.slice(0, MOST_SIGNATURES - queue.length));
    }
    return undefined;
  }
}
