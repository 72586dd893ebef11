/** The module of one interface, linked: what each name in it and about it refers to. */
import { MAX_NESTING } from '../diagnostics/limits';
import type { Interface } from '../model/document';
import type {
  Declaration,
  NamedSignature,
  SignatureBody,
  SignatureExpression,
} from '../model/module';
import { specificationsOf } from '../model/module';
import { Env, type SignatureBinding, type Structure } from '../statics/env';
import { pathOf, type Scope } from '../statics/scope';
import { textsOf } from '../statics/walk';
import { inPlace } from './definitions';
import { findIn, infer, type Locals, NO_LOCALS } from './find';
import type { Manual } from './manual';
import { membersIn, ownerOf, type Target, targetOf } from './target';

/** The members that one signature specifies itself. */
export interface Gain {
  readonly signature: Target;
  /** How many specifications it has. */
  readonly size: number;
  readonly members: () => Target[];
}

export class LinkedModule {
  /** What the synopsis sees: a functor's argument. */
  readonly outside: Locals = NO_LOCALS;
  private readonly scopes = new Map<Declaration | SignatureBody, Scope | undefined>();
  private readonly locals = new Map<Declaration | SignatureExpression, Locals>();

  /** Its own text is elaborated afresh, since the manual may have another module of its name. */
  constructor(
    private readonly manual: Manual,
    part: Interface,
    page: string,
  ) {
    const { library } = manual;
    const { module } = part;
    const { definition, counterparts } = inPlace(part, page);
    if (!definition) return;
    const { env, scopes } = library.meaning.visit(library.shelve(definition, { path: page }));
    for (const [written, member] of counterparts) this.scopes.set(written, scopes.get(member));
    const meaning =
      module.kind === 'functor' ? env.get('functor', module.name.text)?.meaning.value : undefined;
    const parameter = meaning?.parameters[0];
    if (module.kind === 'functor' && parameter) {
      const { name, binds, signature } = parameter;
      const argument = [binds, signature.env];
      const bodies = name === undefined ? [signature] : [];
      this.outside = { before: [binds], whole: [binds], bodies, argument };
      this.enter(module.parameter.signature, { ...NO_LOCALS, argument }, signature);
    }
    const own =
      meaning?.result ??
      (module.kind === 'functor'
        ? undefined
        : env.get(module.kind, module.name.text)?.meaning.value);
    this.enter(module.kind === 'signature' ? module.body : module.signature, this.outside, own);
  }

  /** What the names in a declaration can refer to, or those in the prose about a signature. */
  at(written: Declaration | SignatureExpression | undefined): Locals {
    return (written && this.locals.get(written)) ?? this.outside;
  }

  /** What an unmarked name refers to. That on the left of a `where` is sought `within` its signature. */
  use(
    name: string,
    kind: 'type' | 'structure',
    at?: Declaration,
    within?: SignatureExpression,
  ): Target | undefined {
    const found = within
      ? findIn([this.envOf(within, at)], pathOf(name), [kind])
      : infer(this.manual, this.at(at), pathOf(name), kind);
    return found && targetOf(found);
  }

  signature(name: string, document?: string, at?: Declaration): Target | undefined {
    const found = this.findSignature(name, document, at);
    return found && targetOf(found);
  }

  /** The first few of a named signature and those that it includes, nearest first. */
  gains(written: NamedSignature, most: number, at?: Declaration): Gain[] {
    const first = this.named(written, at);
    return (first ? textsOf(first.meaning.value, most) : []).map(({ signature = first, own }) => ({
      signature: targetOf(signature as SignatureBinding),
      size: own.length,
      members: () => own.flatMap(membersIn).map(targetOf),
    }));
  }

  /** The signatures that lead from the one named `own`, by way of including `written`, back to it. */
  cycle(own: string, written: NamedSignature, at: Declaration): string[] | undefined {
    const seen = new Set<SignatureBinding>();
    const follow = (next: SignatureBinding | undefined): string[] | undefined => {
      if (!next || seen.has(next) || ownerOf(next.origin).library !== this.manual.library)
        return undefined;
      const name = next.origin.name.text;
      if (name === own) return [name];
      seen.add(next);
      for (const part of next.meaning.value.parts ?? []) {
        const rest =
          part instanceof Env || seen.size > MAX_NESTING ? undefined : follow(part.signature);
        if (rest) return [name, ...rest];
      }
      return undefined;
    };
    return follow(this.named(written, at));
  }

  private findSignature(
    name: string,
    document?: string,
    at?: Declaration,
  ): SignatureBinding | undefined {
    const { manual } = this;
    if (document !== undefined) return manual.external(document)?.find('signature', name);
    const inScope =
      at?.kind === 'include' ? this.scopes.get(at)?.get('signature', name) : undefined;
    return inScope ?? manual.search((library) => library.find('signature', name));
  }

  private named(
    { name, reference }: NamedSignature,
    at?: Declaration,
  ): SignatureBinding | undefined {
    return this.findSignature(name.text, reference?.document, at);
  }

  private envOf(written: SignatureExpression, at?: Declaration): Env {
    const found =
      written.kind === 'body' ? this.scopes.get(written) : this.named(written, at)?.meaning.value;
    return found?.env ?? Env.EMPTY;
  }

  private enter(
    written: SignatureExpression,
    outer: Locals,
    structure: Structure | undefined,
  ): void {
    const env = this.envOf(written);
    const whole = [env, ...outer.whole];
    const { argument } = outer;
    const bodies = structure ? [structure, ...outer.bodies] : outer.bodies;
    this.locals.set(written, { before: whole, whole, bodies, argument });
    if (written.kind === 'named') return;
    let locals: Locals | undefined;
    for (const { declarations } of specificationsOf(written)) {
      for (const declaration of declarations) {
        const before = this.scopes.get(declaration)?.env ?? env;
        if (locals?.before[0] !== before)
          locals = { before: [before, ...outer.before], whole, bodies, argument };
        this.locals.set(declaration, locals);
        if (declaration.kind === 'structure' && declaration.signature.kind === 'body')
          this.enter(
            declaration.signature,
            locals,
            env.get('structure', declaration.name.text)?.meaning.value,
          );
      }
    }
  }
}
