/**
 * Lets a build skip what an earlier one did. Work is skipped only if all that it looked at is the
 * same and its outputs are intact; its problems are then reported again, in their turn.
 */
import type { Report } from '../../diagnostics/diagnostic';
import { observeLooks, observingLooks } from '../../files/looks';
import { packageText } from '../../files/package';
import { statusOf } from '../../files/paths';
import { digestOf } from '../../files/record';
import { unpacked } from '../../formats/info/parse';
import { packed } from '../../formats/info/print';
import { namesOf, type Unit } from '../../manual/unit';
import type { Document } from '../../model/document';
import type { Card } from '../../read/sml/card';
import type { Work } from '../dependencies';
import type { Rewording } from '../format';
import type { KnownPage, ListedSource, Listing, LonePage } from '../listing';
import type { FormatName } from '../load-formats';
import type { Memory, PageOutput } from '../memory';
import { Workspace } from '../workspace';
import { answerTo, stampOf } from './answers';
import { Earlier, fromFile, partsOf, recordDigest, SUMMARY } from './earlier';
import { fingerprint } from './fingerprint';
import { Journal, type Told } from './journal';
import { changeBetween } from './rewording';
import { loadState, type PageState, saveState } from './state';

/** Their writers keep nothing from one page for the next, or for the site-wide files. */
const PAGE_BY_PAGE: readonly FormatName[] = ['html', 'markdown'];

interface Request {
  readonly formats: readonly FormatName[];
  readonly theme?: string;
}

function keyOf(listing: Listing, { formats, theme }: Request): string {
  const { LC_ALL, LC_COLLATE, LANG } = process.env;
  // The bundle tells apart two builds of ML-Doc that have one version.
  const bundle = statusOf(__filename);
  const ours = [
    packageText('package.json'),
    bundle && stampOf(bundle),
    process.version,
    LC_ALL,
    LC_COLLATE,
    LANG,
  ];
  return fingerprint([ours, process.cwd(), formats, theme, listing]);
}

export class BuildCache implements Memory {
  readonly workspace: Workspace;
  readonly key: string;
  private readonly journal = new Journal(() => this.workspace.dependencies.underWay);
  /** Absent once it is known that none of its work can be kept. */
  private earlier: Earlier | undefined;
  private readonly pages = new Map<string, PageState>();
  private readonly summaries = new Map<string, string | undefined>();
  /** The pages whose documents may not be as they were. */
  private readonly changes = new Map<string, ReturnType<typeof changeBetween>>();
  private readonly outputs = new Map<string, readonly [digest: string, stamp: string]>();
  /** The source that was last asked for, and so is being read. */
  private reading: Work | undefined;
  private view = '';
  /** Takes the info lines of each `.mldoc` source, for a second thread that makes the indexes. */
  passOn?: (lines: Buffer) => void;

  constructor(
    private readonly listing: Listing,
    private readonly request: Request,
    private readonly report: Report,
    /** In a second thread, which only keeps the journal: waits for the next lines that were passed on. */
    private readonly nextLines?: () => Buffer,
  ) {
    const isSecond = nextLines !== undefined;
    const { project } = listing;
    this.key = keyOf(listing, request);
    const state = isSecond ? undefined : loadState(project.outputRoot, this.key);
    this.earlier = state && new Earlier(state, project);
    const reportOf = (work: Work): Report => this.reportOf(work);
    this.workspace = Workspace.listed({ open: () => listing, reportOf, memory: this });
    if (isSecond) this.journal.news = [];
  }

  /** Gives what `build` does, which is the number of pages. It is not run if nothing has changed. */
  async run(build: () => Promise<number>): Promise<number> {
    const { earlier, journal } = this;
    const { outputRoot } = this.listing.project;
    if (earlier?.isCurrent) {
      for (const [, problem] of earlier.state.problems) this.report(problem);
      return earlier.state.built;
    }
    if (earlier?.outdated.has('start') || !this.isPageByPage()) this.earlier = undefined;
    // What is loaded on demand may not be wanted in this run, yet the pages that stay depend on it.
    this.inherit('start');
    const built = await this.observing(build);
    if (!journal.isSound || built === 0) return built;
    saveState(outputRoot, {
      key: this.key,
      record: recordDigest(outputRoot),
      view: this.view,
      built,
      facts: journal.facts,
      problems: journal.problems,
      firsts: journal.firsts,
      pages: [...this.pages],
      outputs: [...this.outputs].map(([file, rest]) => [file, ...rest]),
    });
    return built;
  }

  /** Keeps the journal of some work. */
  observing<T>(work: () => Promise<T>): Promise<T> {
    const { journal } = this;
    const stop = observeLooks((look, subject, bytes) => {
      const { underWay } = this.workspace.dependencies;
      if (this.reading && underWay.at(-1) === 'entities') journal.loaded(this.reading);
      journal.told(`${look} ${subject}`, (known) =>
        bytes ? answerTo(look, subject, bytes) : (known ?? answerTo(look, subject)),
      );
    });
    return work().finally(stop);
  }

  /** Whether every page is to be made, and each can be made alone. */
  get isShareable(): boolean {
    return !this.earlier && this.journal.isSound && this.isPageByPage();
  }

  /** Gives a function for the facts since its last call. That gives nothing after a new problem. */
  follow(): () => readonly Told[] | undefined {
    const { journal } = this;
    const { length } = journal.problems;
    return () =>
      journal.isSound && journal.problems.length === length ? journal.news?.splice(0) : undefined;
  }

  /** Takes in a second thread's facts, and gives false if they are at odds with ours. */
  accepts(told: readonly Told[]): boolean {
    for (const [work, question, answer] of told) {
      this.journal.told(question, () => answer, work);
      const [look, file] = partsOf(question);
      if (look === 'input') this.workspace.dependencies.inputs.add([file]);
    }
    return this.journal.isSound;
  }

  recall(source: ListedSource): Unit | undefined {
    const work = (this.reading = `read ${source.path}` as const);
    if (this.nextLines && !source.read) {
      const passed = unpacked(this.nextLines());
      if (passed?.path !== source.path) throw new Error(`no unit was passed on for ${source.path}`);
      return this.watched(fromFile(passed, source.file));
    }
    const page = this.earlier?.pages.get(source.path);
    const unit = page && !source.read ? this.earlier?.unitOf(source) : undefined;
    if (!page || !unit) return void this.redo(work);
    this.repeat(work);
    this.pages.set(source.path, { view: page.view });
    return this.watched(unit);
  }

  learn(source: ListedSource, document: Document, unit: Unit): Unit {
    if (source.read || !this.passOn)
      return this.take(unit, { document: source.read && fingerprint(document) });
    const { unit: lean, lines } = packed(unit);
    if (lines) this.passOn(lines);
    return this.take(lean, {});
  }

  recallPage(page: LonePage): ReturnType<Memory['recallPage']> {
    const { view, card, stamp } = this.earlier?.pages.get(page.path) ?? {};
    const unit = card && stamp === page.stampOf(card) && this.earlier?.unitAt(page.path);
    if (!unit || view === undefined) return undefined;
    this.pages.set(page.path, { view, card, stamp });
    return { card, unit: this.watched({ ...unit, source: page.source, package: page.package }) };
  }

  learnPage(page: LonePage, card: Card, unit: Unit): Unit {
    return this.take(unit, { card, stamp: page.stampOf(card) });
  }

  placed({ path, code }: LonePage): void {
    const page = this.pages.get(path);
    // Its stamp covers the texts of those that it brings.
    const print = fingerprint([code?.paths, code?.own.map(({ name }) => name)]);
    if (page) this.pages.set(path, { ...page, code: print });
  }

  private take(unit: Unit, state: Omit<PageState, 'view'>): Unit {
    const names = { ...namesOf(unit), details: { ...unit.details, summary: undefined } };
    const { earlier } = this;
    const { path } = unit;
    this.pages.set(path, { view: digestOf(JSON.stringify([names, unit.package])), ...state });
    if (earlier && !(state.document && state.document === earlier.pages.get(path)?.document))
      this.changes.set(path, changeBetween(earlier.unitAt(path), unit));
    return this.watched(unit);
  }

  /** Call it once every source has been read. */
  compareViews(): void {
    this.reading = undefined;
    this.view = digestOf(JSON.stringify([...this.pages].map(([path, { view }]) => [path, view])));
    // A source with an error silences some warnings of the others.
    const hasFailed = [...this.workspace.pages.values()].some((page) => page.hasFailed);
    if (hasFailed || this.view !== this.earlier?.state.view || !this.holds('start'))
      this.earlier = undefined;
  }

  kept({ path }: KnownPage): ReturnType<Memory['kept']> {
    const work = `write ${path}` as const;
    const [old, now] = [this.earlier?.pages.get(path), this.pages.get(path)];
    if (
      !old?.outputs ||
      !now ||
      old.code !== now.code ||
      this.changes.has(path) ||
      !this.holds(work)
    )
      return void this.redo(work);
    const files = old.outputs.flatMap((output) => {
      const intact = this.earlier?.intact.get(output[1]);
      return intact ? [{ output, intact }] : [];
    });
    if (files.length < old.outputs.length) return void this.redo(work);
    this.repeat(work);
    this.pages.set(path, { ...now, outputs: old.outputs });
    for (const { output, intact } of files)
      if (!this.outputs.has(output[1])) this.outputs.set(output[1], intact);
    return files.map(({ output, intact: [digest] }) => [output, digest]);
  }

  made({ path }: KnownPage, outputs: readonly PageOutput[]): void {
    const page = this.pages.get(path);
    if (page) this.pages.set(path, { ...page, outputs });
  }

  rewording(): Rewording | undefined {
    const { earlier, changes } = this;
    const kinds = new Set(changes.values());
    // Problems that the site-wide files met would not be met again.
    const isShared = (work: Work): boolean => work === 'externals' || work.startsWith('shared ');
    if (!earlier || kinds.has('more') || earlier.state.problems.some(([work]) => isShared(work)))
      return undefined;
    return {
      pages: new Set(changes.keys()),
      hasNewSummary: kinds.has('summaries'),
      earlier: (file) => earlier.contentOf(file),
    };
  }

  readonly onWrite: Memory['onWrite'] = (file, digest) => {
    const status = observingLooks(undefined, () => statusOf(file));
    if (digest && status) this.outputs.set(file, [digest, stampOf(status)]);
    else this.journal.isSound = false;
  };

  readonly reportOnce: Report = (problem) => {
    if (problem.severity === 'error') this.journal.isSound = false;
    this.report(problem);
  };

  private reportOf(work: Work): Report {
    return (problem) => {
      this.journal.met(work, problem);
      this.report(problem);
    };
  }

  private isPageByPage(): boolean {
    return (
      this.request.formats.every((name) => PAGE_BY_PAGE.includes(name)) &&
      this.listing.project.settings('HTML-Gen').release === undefined
    );
  }

  private holds(work: Work): boolean {
    const facts = Object.entries(this.earlier?.state.facts[work] ?? {});
    const isSame = ([question, answer]: [string, string]): boolean => {
      const [look, page] = partsOf(question);
      return look !== SUMMARY || answer === digestOf(this.summaries.get(page) ?? '');
    };
    return this.earlier?.outdated.has(work) === false && facts.every(isSame);
  }

  private inherit(work: Work): void {
    const { facts = {}, firsts = [] } = this.earlier?.state ?? {};
    // Site-wide files are always written, and look at the summaries again.
    const kept = Object.entries(facts[work] ?? {}).filter(
      ([question]) => work !== 'start' || partsOf(question)[0] !== SUMMARY,
    );
    if (kept.length > 0 || firsts.length > 0)
      this.journal.inherit(work, Object.fromEntries(kept), firsts.includes(work));
    const inputs = kept.map(([question]) => partsOf(question)).filter(([look]) => look === 'input');
    this.workspace.dependencies.inputs.add(inputs.map(([, file]) => file));
  }

  private repeat(work: Work): void {
    this.inherit(work);
    this.earlier?.problemsOf(work).forEach(this.reportOf(work));
  }

  /** If it was the first to meet a shared problem, that may now fall to any work after it. */
  private redo(work: Work): void {
    if (this.earlier?.state.firsts.includes(work)) this.earlier = undefined;
  }

  /** Few pages show another's summary, so it is no part of the view: each look at it is noted. */
  private watched(unit: Unit): Unit {
    const { details, path } = unit;
    if (!details) return unit;
    const { journal, workspace } = this;
    this.summaries.set(path, details.summary);
    const get = (): string => {
      // The master info file and the site-wide pages are written in any case.
      if (!workspace.dependencies.underWay.at(-1)?.startsWith('shared '))
        journal.told(`${SUMMARY} ${path}`, (known) => known ?? digestOf(details.summary));
      return details.summary;
    };
    return { ...unit, details: Object.defineProperty({ ...details }, 'summary', { get }) };
  }
}
