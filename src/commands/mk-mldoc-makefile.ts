import path from 'node:path';
import { type Report, unlessErrors } from '../diagnostics/diagnostic';
import { CONTENTS_FILE, indexFile } from '../formats/html/files';
import { checkNames } from '../formats/makefile/check';
import { missingMakeTemplate } from '../formats/makefile/messages';
import type { Plan } from '../formats/makefile/plan';
import { printMakefile } from '../formats/makefile/print';
import { listedSources } from '../project/lists';
import { packagePath, packageText } from '../files/package';
import { isFile } from '../files/paths';
import { openProject, type Project } from '../project/project';
import { readInput } from '../files/read';
import type { Tool } from '../project/settings/schema';
import { isSourceName, settle, type SourceFile, sourceFile } from '../project/sources';
import { FileWriter } from '../files/write';
import { runClassic } from './common/classic';
import type { OptionValues } from './common/options';

const usage = {
  name: 'mk-mldoc-makefile',
  operands: '[LIST | SOURCE...]',
  summary: `Writes a Makefile for the sources in LIST or on standard input, one a line, as in

  find ML-Doc -name '*.mldoc' | mk-mldoc-makefile

\`!html\` or \`!tex\` after a path omits it from the site or the book. The targets are HTML (the
default), Hardcopy, Proof, Sigs, Man, JSON and clean. Other folders come from Config.cfg.`,
  options: {
    bin: { kind: 'string', value: 'DIR', help: 'the folder of the commands (MLDOC_BIN)' },
    html: { kind: 'string', value: 'DIR', help: 'the folder for HTML (default: HTML)' },
    info: { kind: 'string', value: 'DIR', help: 'the folder for info files (default: Info)' },
    latex: { kind: 'string', value: 'DIR', help: 'the folder for the book (default: Hardcopy)' },
    proof: { kind: 'string', value: 'DIR', help: 'the folder for the proof (default: Proof)' },
    sigs: { kind: 'string', value: 'DIR', help: 'the folder for signatures (default: Sigs)' },
    man: { kind: 'string', value: 'DIR', help: 'the folder for man pages (default: Man)' },
    json: { kind: 'string', value: 'DIR', help: 'the folder for manual.json (default: JSON)' },
    root: { kind: 'string', value: 'NAME', help: 'typeset the root file NAME.tex as NAME.pdf' },
    template: { kind: 'string', value: 'FILE', help: 'rebuild the pages when this changes too' },
    config: { kind: 'string', value: 'FILE', help: 'read the settings from here, not Config.cfg' },
    mldoc: {
      kind: 'string',
      value: 'DIR',
      help: 'the folder of the sources (MLDocDir; default: ML-Doc)',
    },
    o: { kind: 'string', value: 'FILE', help: 'write this file (default: Makefile)' },
  },
} as const;

function sourcesOf(project: Project, operands: readonly string[], report: Report): SourceFile[] {
  const named = (operands.length > 0 ? operands : ['-']).flatMap((operand) => {
    if (isSourceName(operand) && isFile(operand)) return sourceFile(project, operand);
    const list = readInput(operand, report);
    return list ? listedSources(project, list, report) : [];
  });
  return settle(named, report);
}

/** A path that cannot be taken for an option, a home folder, or a comment in a list. */
function tidy(file: string): string {
  const normal = path.normalize(file).replace(/(?<=.)\/$/, '');
  return /^[-~#\s]/.test(normal) ? `./${normal}` : normal;
}

function planOf(
  project: Project,
  sources: readonly SourceFile[],
  options: OptionValues<typeof usage.options>,
): Plan {
  const folder = (given: string | undefined, tool: Tool): string =>
    tidy(given ?? project.settings(tool).outDir);
  const info = folder(options.info, 'Extract-Info');
  const master = (tool: Tool, name: string): string | undefined => {
    const file = tidy(project.settings(tool).masterInfoFile);
    return options.info !== undefined || file === `${info}/${name}` ? undefined : file;
  };
  const flags = (['config', 'mldoc'] as const).flatMap((name) => {
    const value = options[name];
    return value === undefined ? [] : [`-${name}`, tidy(value)];
  });
  return {
    bin: tidy(options.bin ?? packagePath('bin')),
    flags,
    sources: sources.map((source) => ({ ...source, file: tidy(source.file) })),
    folders: {
      info,
      html: folder(options.html, 'HTML-Gen'),
      latex: folder(options.latex, 'LaTeX-Gen'),
      proof: folder(options.proof, 'Proof-LaTeX'),
      sigs: folder(options.sigs, 'Extract-Sig'),
      man: folder(options.man, 'Man'),
      json: folder(options.json, 'JSON'),
    },
    masters: { html: master('HTML-Gen', 'HTML.info'), latex: master('LaTeX-Gen', 'LaTeX.info') },
    index: project.settings('HTML-Index').outFile ?? indexFile('all'),
    contents: project.settings('HTML-TOC').outFile ?? CONTENTS_FILE,
    root: options.root && path.basename(options.root, '.tex'),
    template: options.template && isFile(options.template) ? tidy(options.template) : undefined,
  };
}

export function main(args: readonly string[]): Promise<void> {
  return runClassic(usage, args, ({ options, operands, inputs, report }) => {
    const { config, mldoc: sourceFolder, template } = options;
    if (template !== undefined && !isFile(template)) report(missingMakeTemplate(template));
    // After an error an earlier Makefile stays, since a new one would lack some source.
    const plan = unlessErrors(report, (report) => {
      const project = openProject({ root: '.', config, sourceFolder }, report);
      const plan = project && planOf(project, sourcesOf(project, operands, report), options);
      if (!plan) return undefined;
      checkNames(plan, report);
      inputs.add(project.ownFiles()).add(plan.sources.map(({ file }) => file));
      return plan;
    });
    if (!plan) return;
    const text = printMakefile(plan, {
      makefile: packageText('templates/makefile/Makefile.mustache'),
      stepScript: packageText('templates/makefile/step.sh'),
    });
    const files = new FileWriter({ root: '.', inputs }, report);
    files.write(options.o ?? 'Makefile', text, { writer: usage.name, source: '' });
    files.close();
  });
}
