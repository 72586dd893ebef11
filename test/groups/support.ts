import type { Diagnostic } from '../../src/diagnostics/diagnostic';
import { positionOf } from '../../src/diagnostics/source';
import { planOf } from '../../src/read/sml/sources/plan';
import type { Step } from '../../src/syntax/groups/plan';
import { Workspace } from '../support/workspace';

/** A plan as the text of an ML Basis file, with each group in brackets. */
export function printSteps(steps: readonly Step[]): string {
  return steps.map(printStep).filter(Boolean).join(' ');
}

function printStep(step: Step): string {
  switch (step.kind) {
    case 'file':
      return step.program.source.name;
    case 'group':
      return `[${printSteps(step.group.steps)}]`;
    case 'local':
      return `local ${printSteps(step.hidden)} in ${printSteps(step.shown)} end`;
    case 'basis':
      return `basis ${step.bindings.map((each) => `${each.name} = (${printSteps(each.steps)})`).join(' and ')}`;
    case 'open':
      return `open ${step.name}`;
    case 'export':
      return `{${step.bindings.map(({ name, original }) => (name === original ? name : `${name}=${original}`)).join(' ')}}`;
    case 'standard':
      return 'BASIS';
    case 'unknown':
      return '?';
  }
}

export function printProblem({ place, severity, code, message }: Diagnostic) {
  const at = 'source' in place ? positionOf(place) : place;
  const line = 'line' in at ? `:${at.line}:${at.column}` : '';
  return `${at.file}${line} ${severity} ${code}: ${message}`;
}

interface Options {
  variables?: Record<string, string>;
  exclude?: (file: string) => boolean;
}

/** Plans `sources` among `files`. Every path in the result is from the folder that holds them. */
export function plan(files: Record<string, string>, sources: string, options: Options = {}) {
  const workspace = new Workspace(files);
  const local = (text: string) => text.replaceAll(`${workspace.root}/`, '');
  const variables = Object.entries(options.variables ?? {});
  const problems: string[] = [];
  const group = planOf(
    sources.split(' ').map((source) => workspace.path(source)),
    {
      exclude: options.exclude,
      isBasisName: (_, name) => name === 'List',
      pathVariables: new Map(
        variables.map(([name, value]) => [name, value.replace('ROOT', workspace.root)]),
      ),
    },
    (problem) => problems.push(local(printProblem(problem))),
  );
  return {
    group,
    problems,
    get text() {
      return local(printSteps(group.steps));
    },
  };
}

/** For each name, a file in lower case that declares an empty structure. */
export function structures(names: string) {
  return Object.fromEntries(
    names.split(' ').map((name) => [`${name.toLowerCase()}.sml`, `structure ${name} = struct end`]),
  );
}
