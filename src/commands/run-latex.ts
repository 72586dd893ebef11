import path from 'node:path';
import { Manual } from '../manual/manual';
import { noteAccess } from '../files/access';
import { isFile, isFolder, pathBelow, realPath } from '../files/paths';
import { openProject, type Project, projectAbove } from '../project/project';
import { FileWriter } from '../files/write';
import type { Output } from '../build/format';
import { existingText, PRINT_TOOLS } from '../build/print/files';
import { generatedRoot, givenRoot, spareRootName } from '../build/print/root-file';
import { typeset } from '../build/print/typeset';
import type { Call } from './common/classic';
import { takeAtMost } from './common/options';
import { UsageError } from './common/run';
import { OPTIONS, runTool, type ToolRun } from './common/tool';
import { readMaster } from './common/write';

const USAGE = {
  name: 'run-latex',
  tool: 'LaTeX-Gen',
  summary:
    'Typesets ROOT.tex as ROOT.pdf, with its contents and indexes. A bare name is sought in the\n' +
    "book's folder too. Where there is no such file, one is generated for the whole manual.",
  operands: 'ROOT',
  options: {
    proof: { kind: 'switch', help: 'typeset the proof edition' },
    info: OPTIONS.info,
    clean: { kind: 'switch', help: 'remove what this command writes' },
  },
} as const;

type RunLatex = ToolRun & Call<typeof USAGE.options>;

interface BookTarget {
  readonly project: Project;
  readonly folder: string;
  readonly name: string;
  readonly edition: keyof typeof PRINT_TOOLS;
  readonly files: FileWriter;
}

function targetOf(call: RunLatex, operand: string): BookTarget | undefined {
  const name = path.basename(operand).replace(/\.(?:tex|pdf|dvi)$/, '');
  // The book may be in another project than the current folder's.
  const root = projectAbove(path.dirname(operand));
  const isElsewhere = root !== undefined && realPath(root) !== realPath(call.project.root);
  const project = isElsewhere ? openProject({ root }, call.report) : call.project;
  if (!project) return undefined;

  const folderOf = (edition: BookTarget['edition']): string =>
    project.settings(PRINT_TOOLS[edition]).outDir;
  const isBare = operand === path.basename(operand) && !isFile(`${name}.tex`);
  const folder =
    isBare && realPath('.') === realPath(project.root)
      ? folderOf(call.options.proof ? 'proof' : 'hardcopy')
      : path.dirname(operand);
  const isProof = call.options.proof || pathBelow(folderOf('proof'), folder) !== undefined;
  const files = new FileWriter({ root: project.outputRoot, inputs: call.inputs }, call.report);
  return { project, folder, name, edition: isProof ? 'proof' : 'hardcopy', files };
}

function clean({ folder, name, files }: BookTarget): void {
  const names = [`${name}.pdf`, `${name}.dvi`, `${name}.log`, `${name}.tex`, spareRootName(name)];
  // A page may have the book's name.
  files.remove(({ source }, file) =>
    source === '' && names.includes(pathBelow(folder, file) ?? '') ? { folder } : undefined,
  );
  files.close();
}

function save({ project, folder, edition, files }: BookTarget, output: Output): boolean {
  const tool = PRINT_TOOLS[edition];
  const origin = {
    writer: `${tool} typesetting`,
    source: '',
    settings: project.reachOf(tool, folder).settings,
  };
  return files.write(path.join(folder, output.path), output.content, origin, !output.asset);
}

/** Gives the name of the file that it has written. */
function writeRoot(call: RunLatex, target: BookTarget): string | undefined {
  const { project, folder, name, edition } = target;
  const settings = { ...project.settings(PRINT_TOOLS[edition]), outDir: folder };
  const units = readMaster(call, call.options.info ?? settings.masterInfoFile);
  if (!units) return undefined;
  const job = { project, settings, manual: new Manual(units) };
  const root = generatedRoot(job, name, edition, call.report);
  return save(target, root) ? root.path : undefined;
}

/** A Makefile of the original tools may go on to run dvips. */
function makeExpectsDvi({ project, name }: BookTarget): boolean {
  return existingText(path.join(project.root, 'Makefile'))?.includes(`${name}.dvi`) ?? false;
}

export function main(args: readonly string[]): Promise<void> {
  return runTool(USAGE, args, async (call) => {
    const [operand] = call.operands;
    if (operand === undefined) throw new UsageError('no root file is named');
    takeAtMost(1, call.operands);
    const target = targetOf(call, operand);
    if (!target) return;
    if (call.options.clean) return clean(target);

    const { folder, name } = target;
    if (!isFolder(folder)) {
      const writer = target.edition === 'proof' ? 'proof-latex' : 'latex-gen';
      throw new UsageError(
        `there is no folder \`${folder}\``,
        `run \`${writer}\` on the sources first`,
      );
    }
    const root = givenRoot(folder, name) ?? writeRoot(call, target);
    if (root === undefined) return;
    noteAccess('read', path.join(folder, root));
    const book = { folder, root, name, dvi: makeExpectsDvi(target) };
    for (const output of await typeset(book, call.report)) {
      save(target, output);
    }
    target.files.close();
  });
}
