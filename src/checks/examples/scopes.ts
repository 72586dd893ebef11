/** What examples see: the library, the Basis Library, and the module that they are about. */
import { addTo } from '../../base/lists';
import { modulesOf } from '../../manual/definitions';
import { Meaning } from '../../manual/meaning';
import type { Definition } from '../../model/definition';
import type { Module } from '../../model/module';
import type { Cause } from '../../statics/cause';
import { Env } from '../../statics/env';
import { Realisation } from '../../statics/realisation';
import { pathOf } from '../../statics/scope';
import type { Subject } from '../subject';

/** More would only take longer. */
const MOST_IMPLEMENTATIONS = 6;

/**
 * An example in a signature or a functor may take its `key` or its `elem` for any type, as some
 * structure could.
 */
function loosened(env: Env, unknown: Cause): Env {
  const realisation = new Realisation((name, self) => {
    const { binder, definition, equality, parameters, path } = name;
    if (binder?.kind !== 'signature' && binder?.kind !== 'functor') return name;
    const isOpen =
      binder.kind === 'signature' &&
      !definition?.value &&
      typeof equality === 'string' &&
      parameters?.length === 0;
    return isOpen ? { path, equality, unknown } : self.copy(name, { binder, path: [] });
  });
  return realisation.structure({ env }).env;
}

export class Scopes {
  readonly top: Env;
  /** False if the library uses another that we cannot see. */
  readonly isWhole: boolean;
  private readonly implementations = new Map<string, Definition[]>();

  constructor({ documents, manual, programOf, isWhole }: Subject) {
    const programs = [...new Set(documents.flatMap((document) => programOf(document) ?? []))];
    const around = manual.withTypes.library.meaning.scope.parent?.env ?? Env.EMPTY;
    const outer = programs.reduce((env, { exports }) => env.plus(exports), around);
    const written: Definition[] = [];
    for (const document of documents) {
      for (const module of modulesOf(document)) {
        if (!programOf(document)) written.push(module);
        if (module.signature !== undefined && module.kind !== 'signature')
          addTo(this.implementations, module.signature, module);
      }
    }
    const whole = outer.plus(new Meaning(written, outer).env);
    this.isWhole = isWhole && whole.gaps.length === 0 && !programs.some(({ seesAll }) => !seesAll);
    this.top = whole.withoutGaps();
  }

  structure(name: string): Env | undefined {
    return this.top.get('structure', name)?.meaning.value.env ?? this.top.descend(pathOf(name));
  }

  /** What an example about a module may mean by the names of its members. None if we cannot tell. */
  readingsOf(module: Module): Env[] {
    const { kind, name } = module;
    const message = 'any structure may choose this type';
    const unknown: Cause = { kind: 'undetermined', span: name.span, message };
    if (kind === 'structure') return [this.structure(name.text) ?? []].flat();
    if (kind === 'functor') {
      const functor = this.top.get('functor', name.text)?.meaning.value;
      const given = functor?.parameters.reduce((env, { binds }) => env.plus(binds), Env.EMPTY);
      const made = (module.applications ?? [])
        .slice(0, MOST_IMPLEMENTATIONS)
        .flatMap(({ text }) => this.structure(text) ?? []);
      return functor && given ? [loosened(given.plus(functor.result.env), unknown), ...made] : [];
    }
    const all = this.implementations.get(name.text) ?? [];
    const structures = all
      .filter((each) => each.kind === 'structure')
      .slice(0, MOST_IMPLEMENTATIONS)
      .flatMap((each) => this.structure(each.name) ?? []);
    const signature = this.top.get('signature', name.text)?.meaning.value;
    const isTheOnlyOne = all.length === 1 && structures.length === 1;
    return signature && !isTheOnlyOne
      ? [loosened(signature.env, unknown), ...structures]
      : structures;
  }
}
