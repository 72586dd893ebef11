/** Puts files in an order in which each comes after those whose names it uses. */
import path from 'node:path';
import { countBefore } from '../../../base/bisect';
import { addTo } from '../../../base/lists';
import type { Report } from '../../../diagnostics/diagnostic';
import type { Program } from '../../../syntax/sml/syntax';
import { hiddenModule } from './messages';
import { type IsBasisName, keyOf, namesModule, OPENED } from './names';
import { outlineOf, type NameUse } from './outline';
import { type Vertex, sorted } from './sort';

export interface SourceUnit {
  readonly program: Program;
  /** Only a `list` has an order that somebody chose. What is `aside` is a folder's test or example. */
  readonly origin: 'cm' | 'list' | 'folder' | 'aside';
}

type File = Vertex<SourceUnit>;

/** An edge is one stronger if the given order agrees with it. */
const STRENGTH = {
  /** A word that may well mean something else: a local value, or a part of an opened structure. */
  doubtful: 1,
  /** No file is moved so that a name changes its meaning. */
  meaning: 3,
  afterOpen: 5,
  certain: 7,
};

const CORE = ['value', 'type', 'fixity'] as const;

function latestBefore(files: readonly File[], user: File): File | undefined {
  return files[countBefore(files, ({ at }) => at < user.at) - 1];
}

function firstAfter(files: readonly File[], user: File): File | undefined {
  return files[countBefore(files, ({ at }) => at < user.at + 1)];
}

function needs(file: File | undefined, to: File | undefined, strength: number): void {
  if (file && to && file !== to)
    file.edges.push({ to, strength: strength + Number(to.at < file.at) });
}

/** The files of one folder are nearer to each other than to any others. */
function neighbourhood({ program, origin }: SourceUnit): string {
  return `${origin} ${path.dirname(program.source.name)} `;
}

class Definitions {
  /** By name, and by neighbourhood and name. */
  private readonly definers = new Map<string, File[]>();
  private readonly coreNames = new Set<string>();
  private readonly substructures = new Set<string>();

  constructor(private readonly isBasisName: IsBasisName) {}

  add(file: File): void {
    const { binds, substructures } = outlineOf(file.item.program);
    const near = neighbourhood(file.item);
    for (const name of substructures) this.substructures.add(name);
    for (const [key, { namespace, name }] of binds) {
      if (file.item.origin === 'cm' && !namesModule(namespace)) continue;
      if (!namesModule(namespace)) this.coreNames.add(name);
      needs(file, this.definers.get(key)?.at(-1), STRENGTH.meaning);
      for (const each of [key, near + key]) addTo(this.definers, each, file);
    }
  }

  link(user: File): void {
    const near = neighbourhood(user.item);
    // What a top-level `open` binds is not known here, so any later file may need it.
    needs(user, latestBefore(this.definers.get(keyOf(OPENED)) ?? [], user), STRENGTH.doubtful);
    for (const use of this.usesOf(user.item.program)) {
      const key = keyOf(use);
      const all = this.definers.get(key) ?? [];
      const isFound = user.item.origin === 'folder' || user.item.origin === 'aside';
      const nearby = isFound ? (this.definers.get(near + key) ?? []) : [];
      const meant = this.meant(nearby, user, use) ?? this.meant(all, user, use);
      needs(user, meant, this.strengthOf(use));
      needs(meant ? firstAfter(all, meant) : all[0], user, STRENGTH.meaning);
    }
  }

  private usesOf(program: Program): NameUse[] {
    const { uses, words, binds } = outlineOf(program);
    const guesses = [...words]
      .filter((name) => this.coreNames.has(name))
      .flatMap((name) => CORE.map((namespace) => ({ namespace, name, isAfterOpen: false })));
    return [...uses.values(), ...guesses.filter((guess) => !binds.has(keyOf(guess)))];
  }

  private strengthOf({ namespace, name, isAfterOpen }: NameUse): number {
    if (!namesModule(namespace)) return STRENGTH.doubtful;
    if (!isAfterOpen) return STRENGTH.certain;
    return this.substructures.has(name) ? STRENGTH.doubtful : STRENGTH.afterOpen;
  }

  private meant(files: readonly File[], user: File, use: NameUse): File | undefined {
    const earlier = latestBefore(files, user);
    const later = firstAfter(files, user);
    if (earlier || !later) return earlier;
    const { origin } = user.item;
    const leavesLibrary = later.item.origin === 'aside' && origin !== 'aside';
    if (leavesLibrary && this.strengthOf(use) === STRENGTH.doubtful) return undefined;
    const prefersBasis = origin === 'list' || leavesLibrary || !namesModule(use.namespace);
    return prefersBasis && this.isBasisName(use.namespace, use.name) ? undefined : later;
  }
}

/** A use means the latest earlier definition, or else the next one. Nothing moves that need not. */
export function inDependencyOrder(
  units: readonly SourceUnit[],
  isBasisName: IsBasisName,
): SourceUnit[] {
  if (units.length < 2) return [...units];
  const files = units.map((item, at): File => ({ item, at, edges: [] }));
  const definitions = new Definitions(isBasisName);
  for (const file of files) definitions.add(file);
  for (const file of files) definitions.link(file);
  for (const { edges } of files) edges.sort((a, b) => a.to.at - b.to.at);
  return sorted(files);
}

/** Says once of each file that a later one hides a module of it, unless that was by design. */
export function reportHidden(units: readonly SourceUnit[], report: Report): void {
  const latest = new Map<string, Program>();
  for (const { program, origin } of units.toReversed()) {
    let isSilent = origin === 'list';
    for (const module of outlineOf(program).modules) {
      const key = keyOf(module);
      const later = latest.get(key);
      latest.set(key, later && !extendsIt(later, key) ? later : program);
      if (isSilent || !later || extendsIt(later, key)) continue;
      report(hiddenModule(module, later.source.name));
      isSilent = true;
    }
  }
}

function extendsIt(program: Program, key: string): boolean {
  return outlineOf(program).uses.has(key);
}
