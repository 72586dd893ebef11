/** What a library takes from other packages, which is no part of it. */
import path from 'node:path';
import { type Binding, Env } from '../../statics/env';
import type { Elaborated } from '../../statics/program';
import { type Group, leaves } from '../../syntax/groups/plan';
import type { Program } from '../../syntax/sml/syntax';

/** The name of the package that a file is of, unless it is the library's own. */
export type DependencyOf = (file: string) => string | undefined;

/** smlpkg keeps the package `HOST/OWNER/NAME` in `lib/HOST/OWNER/NAME`, below the folder of `sml.pkg`. */
export function smlpkgPlaceOf(file: string): { top: string; name: string } | undefined {
  const whole = `${path.resolve(file).replaceAll(path.sep, '/')}/`;
  const [, top, name] = /^(.*\/)lib\/([\w-]+\.[\w.-]+\/[^/]+\/[^/]+)\//s.exec(whole) ?? [];
  return top === undefined || name === undefined ? undefined : { top, name };
}

/** Every package in smlpkg's folders, but `own` and those that the sources are in. */
export function smlpkgDependencies(sources: readonly string[], own?: string): DependencyOf {
  const owned = new Set([own, ...sources.map((source) => smlpkgPlaceOf(source)?.name)]);
  return (file) => {
    const name = smlpkgPlaceOf(file)?.name;
    return owned.has(name) ? undefined : name;
  };
}

export class Dependencies {
  /** For each package, the nearest first, the files by which others enter it. */
  readonly entries = new Map<string, Set<string>>();
  /** What they export. Of two that have one name, the nearer wins. */
  readonly env: Env = Env.EMPTY;
  /** Their SML files. */
  readonly foreign = new Set<Program['source']>();
  /** What the library's own files bind. */
  private readonly own: Env = Env.EMPTY;

  constructor(plan: Group, elaborated: Elaborated, dependencyOf: DependencyOf) {
    const groups = new Set([plan]);
    for (const group of groups) {
      const around = group === plan ? undefined : dependencyOf(group.file);
      for (const step of leaves(group.steps)) {
        if (step.kind === 'group') groups.add(step.group);
        else if (step.kind !== 'file') continue;
        const [file, bound = Env.EMPTY] =
          step.kind === 'group'
            ? [step.group.file, elaborated.groups.get(step.group)]
            : [step.program.source.name, elaborated.files.get(step.program)];
        const name = dependencyOf(file);
        if (step.kind === 'file' && name !== undefined) this.foreign.add(step.program.source);
        else if (step.kind === 'file') this.own = this.own.plus(bound);
        if (name === undefined || name === around) continue;
        this.entries.set(name, (this.entries.get(name) ?? new Set<string>()).add(file));
        this.env = bound.plus(this.env);
      }
    }
    const all = this.env;
    this.env = all.only(({ namespace, name }) => this.isForeign(all.get(namespace, name)));
  }

  /** Without what it only passes on, under the name that a dependency gave it. */
  without(env: Env): Env {
    if (this.foreign.size === 0) return env;
    return env.only(({ namespace, name }) => {
      const binding = env.get(namespace, name);
      if (!this.isForeign(binding) || this.own.get(namespace, name) === binding) return true;
      return binding !== undefined && 'origin' in binding && binding.origin.name.text !== name;
    });
  }

  private isForeign(binding: Binding | undefined): boolean {
    return (
      binding !== undefined && 'origin' in binding && this.foreign.has(binding.origin.site.source)
    );
  }
}
