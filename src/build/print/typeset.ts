/** Runs pdflatex, makeindex and BibTeX until the book stands still. */
import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic, Place, Report } from '../../diagnostics/diagnostic';
import { lineAt } from '../../diagnostics/source';
import { Scratch } from '../../files/scratch';
import { filterIndex } from '../../formats/latex/filter-index';
import { withSoleSubitemsRunIn } from '../../formats/latex/index-entry';
import { firstError, overrunsIn, type TexError, unresolvedIn } from '../../formats/latex/log';
import { firstFile, noteAccess } from '../../files/access';
import { errorCode, from, namesIn, pathBelow } from '../../files/paths';
import { today } from '../../project/today';
import type { Output } from '../format';
import { classFiles, existingText } from './files';
import {
  inTheMargin,
  missingTex,
  offThePage,
  texFailed,
  texUnresolved,
  toolFailed,
} from './messages';

export interface Book {
  /** TeX runs here. */
  readonly folder: string;
  /** The root file, in that folder. */
  readonly root: string;
  /** That of the outputs, without an extension. */
  readonly name: string;
  /** Write a DVI file too. */
  readonly dvi?: boolean;
}

/** What LaTeX writes for each index, and what makeindex makes of it. */
const INDEXES = [
  ['idx', 'ind'],
  ['ndx', 'nnd'],
  ['rdx', 'rnd'],
] as const;

/** Page numbers can chase each other for ever. */
const MOST_PASSES = 6;

/** TeX reads its command line as TeX, so it is given a copy of the root file under this name. */
const ROOT_COPY = 'mldoc-root-file.tex';

class Failure extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** One book on its way. TeX writes only into `scratch`, where it also looks first for what it reads. */
class Typesetter {
  private readonly job: string;
  private readonly rootFile: string;
  private readonly environment: NodeJS.ProcessEnv;

  constructor(
    private readonly book: Book,
    private readonly scratch: Scratch,
    report: Report,
  ) {
    const base = path.basename(book.root, '.tex');
    this.job = /^\w[\w.-]*$/.test(base) ? base : 'manual';
    this.rootFile = path.join(book.folder, book.root);
    const { year, month, day } = today(report);
    this.environment = {
      ...process.env,
      SOURCE_DATE_EPOCH: String(Date.UTC(year, month - 1, day) / 1000),
      FORCE_SOURCE_DATE: '1',
      TZ: 'UTC',
      openout_any: 'p',
      // One message a line.
      max_print_line: '100000',
      // TeX reads back what it wrote of each heading and caption as one line.
      buf_size: '20000000',
    };
  }

  private file(extension: string): string {
    return path.join(this.scratch.folder, `${this.job}.${extension}`);
  }

  private text(extension: string): string {
    return existingText(this.file(extension)) ?? '';
  }

  /** TeX's log, with no trace of the scratch folder. */
  log(): string {
    return this.text('log')
      .replaceAll(this.scratch.folder + path.sep, '')
      .replaceAll(ROOT_COPY, this.book.root);
  }

  /** The finished files, by their extensions. */
  async run(): Promise<[extension: string, content: Buffer][]> {
    this.prepare();
    for (let pass = 1, before = ''; pass <= MOST_PASSES; pass++) {
      // The first pass only gathers the contents and the labels.
      await this.latex(pass === 1 ? ['-draftmode'] : []);
      if (pass === 1 && this.text('aux').includes('\\bibdata{')) await this.bibtex();
      for (const [raw, made] of INDEXES) await this.makeIndex(raw, made);
      const after = this.readBack();
      if (after === before) break;
      before = after;
    }
    const made = ['pdf', ...(this.book.dvi ? ['dvi'] : [])];
    if (this.book.dvi) await this.latex(['-output-format=dvi']);
    return made.map((extension) => {
      if (fs.existsSync(this.file(extension)) && !/^No pages of output/m.test(this.log())) {
        return [extension, fs.readFileSync(this.file(extension))];
      }
      throw new Failure(
        texFailed({ file: this.rootFile }, 'the book has no pages', [], this.logName()),
      );
    });
  }

  private prepare(): void {
    const put = (name: string, content: string | Buffer): void =>
      fs.writeFileSync(path.join(this.scratch.folder, name), content);
    const root = fs.readFileSync(this.rootFile);
    put(ROOT_COPY, root);
    // TeX records only what it finds, and make must hear of this file when it appears.
    firstFile([path.join(this.book.folder, 'mldoc.cfg')]);
    for (const { name, text } of classFiles()) put(name, text);
    // These hide what a run of LaTeX by hand has left beside the root file.
    for (const extension of ['aux', 'toc', 'lof', 'lot', 'lol', ...INDEXES.flat()])
      put(`${this.job}.${extension}`, '');
    // `\include` writes an .aux file beside each page.
    for (const [, name = ''] of root.toString().matchAll(/\\include\s*\{([^{}]+)\//g)) {
      const folder = path.join(this.scratch.folder, name);
      if (pathBelow(this.scratch.folder, folder)) fs.mkdirSync(folder, { recursive: true });
    }
  }

  /** All that one pass leaves for the next. */
  private readBack(): string {
    const names = namesIn(this.scratch.folder).filter(
      (name) => !/\.(?:pdf|log|fls|ilg)$/.test(name),
    );
    return names.map((name) => existingText(path.join(this.scratch.folder, name))).join('\0');
  }

  private async spawn(
    program: string,
    args: string[],
    cwd: string,
    env: NodeJS.ProcessEnv = {},
  ): Promise<boolean> {
    try {
      return await this.scratch.run(program, args, { cwd, env: { ...this.environment, ...env } });
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw error;
      throw new Failure(missingTex({ file: this.rootFile }, program));
    }
  }

  private async latex(options: readonly string[]): Promise<void> {
    const args = [
      ...['-no-shell-escape', '-no-parse-first-line', '-interaction=batchmode', '-halt-on-error'],
      ...['-file-line-error', '-recorder', `-output-directory=${this.scratch.folder}`],
      ...[`-jobname=${this.job}`, ...options, ROOT_COPY],
    ];
    const succeeded = await this.spawn('pdflatex', args, this.book.folder);
    for (const [, name = ''] of this.text('fls').matchAll(/^INPUT (.+)/gm)) {
      if (!path.isAbsolute(name)) noteAccess('read', path.join(this.book.folder, name));
    }
    if (succeeded) return;
    const error = firstError(this.log());
    const { missingPackage, message, context } = error;
    // What the root file itself asks for may be in none of the packages that we would recommend.
    const isOurNeed =
      missingPackage && !existingText(this.rootFile)?.includes(path.parse(missingPackage).name);
    throw new Failure(
      isOurNeed
        ? missingTex({ file: this.rootFile }, missingPackage)
        : texFailed(this.placeOf(error), message, context, this.logName()),
    );
  }

  private logName(): string {
    return path.join(this.book.folder, `${this.book.name}.log`);
  }

  /** The line at which TeX stopped, if it is in one of the book's own files. */
  private placeOf({ at }: TexError): Place {
    const name = at && !path.isAbsolute(at.file) ? from(this.book.folder, at.file) : '';
    const text = existingText(name);
    if (!at || text === undefined) return { file: this.rootFile };
    const source = { name, text };
    const { start, end } = lineAt(
      source,
      text.split('\n', at.line - 1).join('\n').length + Math.sign(at.line - 1),
    );
    const found = at.read ? text.slice(start, end).indexOf(at.read) : -1;
    if (found < 0) return { source, start, end };
    const culprit = /(?:\\[A-Za-z@]+(?:\{[^{}]*\})*|\S)$/.exec(at.read)?.[0] ?? '';
    const stop = start + found + at.read.length;
    return { source, start: stop - culprit.length, end: stop };
  }

  private async makeIndex(raw: string, made: string): Promise<void> {
    // A line that is not ours, from another index package, is for makeindex to judge.
    let isOurs = true;
    const entries = filterIndex({ name: raw, text: this.text(raw) }, () => (isOurs = false));
    if (isOurs) fs.writeFileSync(this.file(raw), entries);
    if (this.text(raw) === '') return;
    const args = ['-q', '-s', 'mldoc.ist', '-o', `${this.job}.${made}`, `${this.job}.${raw}`];
    if (!(await this.spawn('makeindex', args, this.scratch.folder))) {
      const lines = this.text('ilg').trim().split('\n').slice(-3);
      throw new Failure(toolFailed({ file: this.rootFile }, 'makeindex', lines));
    }
    if (made === 'nnd') fs.writeFileSync(this.file(made), withSoleSubitemsRunIn(this.text(made)));
  }

  /** For a root file with a `\bibliography` of its own. */
  private async bibtex(): Promise<void> {
    const folder = path.resolve(this.book.folder);
    // BibTeX runs in the scratch folder, where a path such as `../refs` would lead nowhere.
    const aux = this.text('aux').replace(/(?<=\\bib(?:data|style)\{)[^}]*/g, (names) =>
      names.replace(/(?<=^|,)\.\.?\/[^,]*/g, (name) => path.join(folder, name)),
    );
    fs.writeFileSync(this.file('aux'), aux);
    const search = (variable: string): string =>
      [folder, path.dirname(folder), process.env[variable] ?? ''].join(path.delimiter);
    const paths = { BIBINPUTS: search('BIBINPUTS'), BSTINPUTS: search('BSTINPUTS') };
    const succeeded =
      !aux.includes('\\citation{') ||
      (await this.spawn('bibtex', [this.job], this.scratch.folder, paths));
    for (const [, name = ''] of this.text('blg').matchAll(/^Database file #\d+: (.+)/gm)) {
      const found = [this.book.folder, path.join(this.book.folder, '..')].map((at) =>
        from(at, name),
      );
      for (const file of found.filter((file) => fs.existsSync(file))) noteAccess('read', file);
    }
    if (succeeded) return;
    const lines = this.text('blg')
      .split('\n')
      .filter((line) => /^I (?:could|found)|---/.test(line));
    throw new Failure(toolFailed({ file: this.rootFile }, 'BibTeX', lines.slice(0, 6)));
  }
}

/** Gives the PDF file and TeX's log. After an error it gives the log alone. */
export async function typeset(book: Book, report: Report): Promise<Output[]> {
  const scratch = new Scratch('tex');
  try {
    const typesetter = new Typesetter(book, scratch, report);
    let files: [string, string | Buffer][] = [];
    try {
      files = await typesetter.run();
      const place = { file: path.join(book.folder, book.root) };
      for (const problem of unresolvedIn(typesetter.log())) report(texUnresolved(place, problem));
      for (const overrun of overrunsIn(typesetter.log()))
        report((overrun.offPaper ? offThePage : inTheMargin)(place, overrun));
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
      report(thrown.diagnostic);
    }
    const log = typesetter.log();
    if (log) files.unshift(['log', log]);
    return files.map(([extension, content]) => ({ path: `${book.name}.${extension}`, content }));
  } finally {
    scratch.close();
  }
}
