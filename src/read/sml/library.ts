/** The modules that a manual shows of a library, and what it can therefore call things. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import type { Description, SignatureBody } from '../../model/module';
import { basis, basisPageOf } from '../../statics/basis/basis';
import type {
  Env,
  FunctorBinding,
  SignatureBinding,
  StructureBinding,
  View,
} from '../../statics/env';
import { Homes } from '../../statics/naming';
import { type Elaborated, elaborateProgram } from '../../statics/program';
import { Scope } from '../../statics/scope';
import type { Origin } from '../../statics/types';
import type { Group } from '../../syntax/groups/plan';
import { Commentary } from './commentary';
import { Dependencies, type DependencyOf } from './dependencies';
import type { Convention } from './file';
import { Files } from './files';
import { undefinedExport } from './messages';
import { Shared, Trail } from './trail';

export interface LibraryOptions {
  /** With none, each file's way of commenting is detected. */
  readonly convention?: Convention;
  /** Show the modules that are not exported too, where their names are free. */
  readonly private?: boolean;
  /**
   * With `library`, each structure has a page with all its members. Otherwise it is listed under its
   * signature, so that no text is there twice for an author to edit.
   */
  readonly layout?: 'library';
  /** What is of another package has no page here. With the `library` layout, pages may name it. */
  readonly dependencyOf?: DependencyOf;
}

export interface Shown<B = SignatureBinding | StructureBinding | FunctorBinding> {
  /** As it is exported. */
  readonly name: string;
  readonly binding: B;
}

/** Where something stands in the manual. */
export interface Vantage {
  /** What names mean there. */
  readonly scope: Scope;
  readonly homes: Homes;
  /** The structures around it, as `homes` has them. */
  readonly path: readonly string[];
  /** The name of the module, which stands for the place of what the library does not write itself. */
  readonly span: Span;
}

function withPrivate({ exports, modules }: Elaborated): Env {
  return modules.reduceRight(
    (env, binding) =>
      env.has(binding.kind, binding.origin.name.text)
        ? env
        : env.with(binding.kind, binding.origin.name.text, binding),
    exports,
  );
}

export class SmlLibrary {
  readonly elaborated: Elaborated;
  /** All that the manual shows. */
  readonly env: Env;
  /** In the order of their files. */
  readonly modules: readonly Shown[];
  readonly dependencies: Dependencies | undefined;
  readonly commentary: Commentary;
  readonly trail = new Trail();
  /** What opens the page of a module that lends its text to others. */
  readonly openings = new Shared<Shown['binding'], Description>(this.trail);
  /** Where each module's code defines its members. */
  readonly definitions = new Shared<object, ReadonlyMap<string, Span> | undefined>(this.trail);
  readonly files: Files;
  /** The bodies of the structures that may have members which we cannot see. */
  readonly partial = new Set<SignatureBody>();
  private readonly top: Omit<Vantage, 'path' | 'span'>;
  private readonly names = new Map<object, string>();

  constructor(
    plan: Group,
    readonly options: LibraryOptions,
    report: Report,
  ) {
    const elaborated = (this.elaborated = elaborateProgram(plan));
    for (const cause of elaborated.unbound)
      if (cause.kind === 'unbound') report(undefinedExport(cause.span, cause.message));
    const { dependencyOf } = options;
    const others = (this.dependencies =
      dependencyOf && new Dependencies(plan, elaborated, dependencyOf));
    const all = options.private ? withPrivate(elaborated) : elaborated.exports;
    const env = (this.env = others?.without(all) ?? all);
    const nameable = options.layout && others?.entries.size ? others.env.plus(env) : env;
    this.commentary = new Commentary(elaborated, nameable, options.convention, this.trail);

    const ranks = new Map([...elaborated.files.keys()].map(({ source }, at) => [source, at]));
    const rank = ({ binding }: Shown): number =>
      ranks.get(binding.origin.site.source) ?? ranks.size;
    this.modules = (['signature', 'structure', 'functor'] as const)
      .flatMap((namespace) =>
        env.entries(namespace).map(([name, binding]): Shown => ({ name, binding })),
      )
      .sort(
        (a, b) => rank(a) - rank(b) || a.binding.origin.name.start - b.binding.origin.name.start,
      );
    for (const { name, binding } of this.modules)
      if (!this.names.has(binding) || name === binding.origin.name.text)
        this.names.set(binding, name).set(binding.origin.node, name);

    const source = { name: plan.file, text: '' };
    this.files = new Files(plan, source);
    const scope = new Scope(elaborated.elaboration, { source }, basis()).inner(nameable);
    const structures = this.modules.flatMap(({ name, binding }) =>
      binding.kind === 'structure' ? { path: [name], env: binding.meaning.value.env } : [],
    );
    const roots = [
      { path: [], env: env.only(({ namespace }) => namespace === 'type') },
      ...structures,
    ];
    this.top = { scope, homes: new Homes(scope, () => roots) };
  }

  /** The top level, for a module with that origin. */
  placeOf(origin: Origin): Vantage {
    return {
      ...this.top,
      path: [],
      span: this.spanOf(origin, { source: this.top.scope.site.source, start: 0, end: 0 }),
    };
  }

  spanOf({ site, name }: Origin, otherwise: Span): Span {
    this.trail.drawOn(site.source);
    return basisPageOf(site)
      ? otherwise
      : { source: site.source, start: name.start, end: name.end };
  }

  /** The name under which the manual, or the Basis Library, has a module. */
  nameOf(binding: Shown['binding']): string | undefined {
    const { text } = binding.origin.name;
    return this.top.scope.get(binding.kind, text) === binding ? text : this.names.get(binding);
  }

  /** The name of the module in whose text a member is declared, if a reader can look that up. */
  nameOfModule({ site: { module } }: Origin): string | undefined {
    if (!module) return undefined;
    const { kind, name } = module;
    return this.top.scope.get(kind, name.text)?.origin.node === module
      ? name.text
      : this.names.get(module);
  }

  /** The name of the signature of a view, if the manual has it or if it is from outside. */
  signatureOf(view: View | undefined): { name: string; view: View } | undefined {
    // A hidden signature may only be another name for one that is shown.
    for (let next = view; next; next = next.signature?.meaning.value.view) {
      const name = next.signature ? this.nameOf(next.signature) : next.written.name.text;
      if (name !== undefined) return { name, view: next };
    }
    return undefined;
  }
}
