/** Among a folder's build files, those that stand for whole libraries. */
import path from 'node:path';
import { pathBelow } from '../../../files/paths';
import type { NamedFile } from '../../../files/read';
import { type Group, leaves } from '../../../syntax/groups/plan';
import type { Program } from '../../../syntax/sml/syntax';
import { isCmFile } from './file-names';
import { groupsOf } from './plan';
import { type PlanOptions, Loader } from './loader';

/** Only the names of the SML files matter here, and the real reading will report any faults. */
class Skimming extends Loader {
  constructor(options: PlanOptions) {
    super(options, () => undefined);
  }

  override program({ file }: NamedFile): Program {
    return { source: { name: file, text: '' }, dialect: {}, declarations: [], comments: [] };
  }
}

/** What some groups include, at any depth. */
function reach(start: readonly Group[]): { groups: Set<Group>; files: Set<string> } {
  const [groups, files] = [new Set<Group>(), new Set<string>()];
  const visited = new Set(start);
  for (const { steps } of visited) {
    for (const step of leaves(steps)) {
      if (step.kind === 'file') files.add(step.program.source.name);
      if (step.kind !== 'group') continue;
      groups.add(step.group);
      visited.add(step.group);
    }
  }
  return { groups, files };
}

/** Names the build file of another compiler than MLton, or of another system than ours. */
const PORT =
  /(?:^|[^a-z])(?:mlkit|mpl|polyml|mosml|smlsharp|lunarml|smltojs|win32|windows|mingw|old)(?![a-z])/i;

function isPort(file: string): boolean {
  return PORT.test(path.basename(file));
}

/** A few files more are one compiler's own, and count for less than being MLton's `.mlb` file. */
function merit(file: string, count: number): number {
  return count / (isCmFile(file) ? 1.5 : isPort(file) ? 1.25 : 1);
}

/**
 * Whether two build files that share most of their SML describe one library. Two libraries may
 * share as much, if they depend on a third.
 */
function looksLikeTwin(a: string, b: string): boolean {
  const stem = (file: string): string | undefined => path.basename(file).split(/[-._]/)[0];
  if (isCmFile(a) !== isCmFile(b)) return true;
  return path.dirname(a) === path.dirname(b) && (stem(a) === stem(b) || isPort(a));
}

interface Roots {
  readonly chosen: readonly string[];
  readonly twins: readonly string[];
  /** The build files that others include. */
  readonly reached: ReadonlySet<string>;
}

/** Those of `files` that no other includes, and one only where several describe the same SML. */
export function rootsOf(files: readonly string[], top: string, options: PlanOptions): Roots {
  const groups = groupsOf(files, new Skimming(options));
  const included = reach(groups).groups;
  const candidates = [...new Set(groups)]
    .filter((group) => !included.has(group))
    .map((group) => {
      const own = [...reach([group]).files].filter((each) => pathBelow(top, each) !== undefined);
      return { file: group.file, own, merit: merit(group.file, own.length) };
    })
    .filter(({ own }) => own.length > 0)
    .sort((a, b) => b.merit - a.merit);
  const forMlton = files.filter((file) => /mlton/i.test(path.basename(file)) && !isPort(file));
  const besideMlton = new Set(forMlton.map((file) => path.dirname(file)));
  /** For each SML file, the chosen build file that has it. */
  const owners = new Map<string, string>();
  const [chosen, twins]: [string[], string[]] = [[], []];
  for (const { file, own } of candidates) {
    const shared = own.flatMap((each) => owners.get(each) ?? []);
    const isTwin =
      shared.length === own.length ||
      (isPort(file) && besideMlton.has(path.dirname(file))) ||
      (shared.length * 2 >= own.length &&
        [...new Set(shared)].some((other) => looksLikeTwin(file, other)));
    (isTwin ? twins : chosen).push(file);
    for (const each of isTwin ? [] : own) owners.set(each, owners.get(each) ?? file);
  }
  const reached = new Set([...included].map(({ file }) => file));
  return { chosen: chosen.sort(), twins: twins.sort(), reached };
}
