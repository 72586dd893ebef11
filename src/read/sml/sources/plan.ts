/** From what the user names, be it build files, folders or SML files, to one plan. */
import path from 'node:path';
import type { Report } from '../../../diagnostics/diagnostic';
import { isFolder, realPath } from '../../../files/paths';
import { readText } from '../../../files/read';
import { parseCm } from '../../../syntax/groups/parse-cm';
import { parseMlb } from '../../../syntax/groups/parse-mlb';
import type { Group, Step } from '../../../syntax/groups/plan';
import { noSmlFiles } from '../messages';
import { CmGroup } from './cm-steps';
import { isAside, isBuildFile, isCmFile, smlFilesIn } from './file-names';
import { buildFileCycle } from './messages';
import { mlbSteps } from './mlb-steps';
import { inDependencyOrder, reportHidden, type SourceUnit } from './order';
import { type Loaded, type Loading, type PlanOptions, Loader, type BuildFile } from './loader';

function* read(request: BuildFile, loader: Loader): Loading<Loaded | undefined> {
  const source = readText(request, loader.report);
  if (!source) return undefined;
  const { file } = request;
  if (!request.isCm) {
    const steps = yield* mlbSteps(parseMlb(source, loader.report), request, loader);
    return { group: { file, steps } };
  }
  const description = parseCm(source, loader.report);
  const { steps, exports } = yield* new CmGroup(request, loader).read(description);
  return { group: { file, steps }, cm: { kind: description.kind, exports } };
}

/** Reads a build file and all that it includes, but for those in `done`, which is by real path. */
function load(
  file: string,
  done: Map<string, Loaded | undefined>,
  loader: Loader,
): Group | undefined {
  const open = new Set<string>();
  const stack: { real: string; reader: Loading<Loaded | undefined> }[] = [];
  const start = (request: BuildFile): Loaded | undefined => {
    const real = realPath(request.file);
    if (open.has(real) && request.namedAt)
      loader.report(buildFileCycle(request.namedAt, request.file));
    else if (!done.has(real)) {
      open.add(real);
      stack.push({ real, reader: read(request, loader) });
    }
    return done.get(real);
  };
  let answer = start({ file, isCm: isCmFile(file), top: path.dirname(file) });
  for (let top; (top = stack.at(-1));) {
    const next = top.reader.next(answer);
    if (next.done) {
      answer = next.value;
      done.set(top.real, answer);
      open.delete(top.real);
      stack.pop();
    } else answer = start(next.value);
  }
  return answer?.group;
}

/** Each file once, with tests and examples last. */
function unitsOf(sources: readonly string[], loader: Loader): SourceUnit[] {
  const units = new Map<SourceUnit['program'], SourceUnit>();
  const add = (file: string, origin: SourceUnit['origin']): void => {
    const program = loader.program({ file });
    if (program && !units.has(program)) units.set(program, { program, origin });
  };
  for (const source of sources) {
    if (!isFolder(source)) {
      add(source, 'list');
      continue;
    }
    const files = smlFilesIn(source, loader.report).filter((file) => !loader.isExcluded(file));
    if (files.length === 0) loader.report(noSmlFiles(source));
    for (const file of files) add(file, isAside(file, source) ? 'aside' : 'folder');
  }
  const rank = ({ origin }: SourceUnit): number => Number(origin === 'aside');
  return [...units.values()].sort((a, b) => rank(a) - rank(b));
}

/** Tests see the library, which is opened again after them so that its names win over theirs. */
function looseSteps(sources: readonly string[], loader: Loader): Step[] {
  const units = inDependencyOrder(unitsOf(sources, loader), loader.isBasisName);
  const count = units.findLastIndex(({ origin }) => origin !== 'aside') + 1;
  reportHidden([...units.slice(count), ...units.slice(0, count)], loader.report);
  const steps = units.map(({ program }): Step => ({ kind: 'file', program }));
  const source = units[count]?.program.source;
  if (count === 0 || !source) return steps;
  const name = 'Library';
  const open: Step = { kind: 'open', name, span: { source, start: 0, end: 0 } };
  const basis: Step = { kind: 'basis', bindings: [{ name, steps: steps.slice(0, count) }] };
  return [basis, open, ...steps.slice(count), open];
}

/** Those of some build files that can be read. */
export function groupsOf(files: readonly string[], loader: Loader): Group[] {
  const done = new Map<string, Loaded | undefined>();
  return files.flatMap((file) => load(file, done, loader) ?? []);
}

/** Build files come first, in the order given; the other sources see what those export. */
export function planOf(sources: readonly string[], options: PlanOptions, report: Report): Group {
  const loader = new Loader(options, report);
  const wanted = sources.filter((source) => !loader.isExcluded(source));
  const isGroup = (source: string): boolean => isBuildFile(source) && !isFolder(source);
  const groups = groupsOf(wanted.filter(isGroup), loader);
  if (groups[0] && sources.length === 1) return groups[0];
  const loose = looseSteps(
    wanted.filter((source) => !isGroup(source)),
    loader,
  );
  const steps = [...groups.map((group): Step => ({ kind: 'group', group })), ...loose];
  return { file: sources[0] ?? '.', steps };
}
