/** An earlier build, and how much of it still holds. */
import path from 'node:path';
import { addTo } from '../../base/lists';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { plainBytes } from '../../files/atomic';
import type { Look } from '../../files/looks';
import { statusOf } from '../../files/paths';
import { readText } from '../../files/read';
import { digestOf, RECORD_FILE } from '../../files/record';
import { parseOwnInfo } from '../../formats/info/parse';
import type { Unit } from '../../manual/unit';
import type { Project } from '../../project/project';
import type { Work } from '../dependencies';
import type { ListedSource } from '../listing';
import { answerTo, stampOf } from './answers';
import type { PageState, State } from './state';

/** The one look that is at the manual and not at the world: its subject is a page. */
export const SUMMARY = 'summary';

export function partsOf(question: string): [look: Look | typeof SUMMARY, subject: string] {
  const blank = question.indexOf(' ');
  return [question.slice(0, blank) as Look, question.slice(blank + 1)];
}

export function recordDigest(root: string): string {
  return digestOf(plainBytes(path.join(root, RECORD_FILE)) ?? '');
}

export class Earlier {
  readonly pages: ReadonlyMap<string, PageState>;
  /** The outputs that are as it left them. */
  readonly intact = new Map<string, readonly [digest: string, stamp: string]>();
  /** The work that would now be told something else by the world. */
  readonly outdated = new Set<Work>();
  private readonly problems = new Map<Work, Diagnostic[]>();
  private readonly infoFolder: string;

  constructor(
    readonly state: State & { time: number },
    private readonly project: Project,
  ) {
    this.pages = new Map(state.pages);
    this.infoFolder = project.settings('Extract-Info').outDir;
    for (const [work, problem] of state.problems) addTo(this.problems, work, problem);
    const answers = new Map<string, string>();
    for (const [work, facts = {}] of Object.entries(state.facts)) {
      for (const question in facts) {
        const [look, subject] = partsOf(question);
        if (look === SUMMARY) continue;
        if (!answers.has(question)) answers.set(question, answerTo(look, subject));
        if (answers.get(question) !== facts[question]) this.outdated.add(work as Work);
      }
    }
    for (const [file, digest, stamp] of state.outputs) {
      const status = statusOf(file);
      if (!status) continue;
      // A change in the same tick of the clock as the writing would leave the stamp as it was.
      const isSame = stampOf(status) === stamp && status.ctimeMs < state.time;
      if (isSame || answerTo('peek', file) === digest)
        this.intact.set(file, [digest, stampOf(status)]);
    }
  }

  /** A build would do all the same things again, and change no file. */
  get isCurrent(): boolean {
    return (
      this.outdated.size === 0 &&
      this.intact.size === this.state.outputs.length &&
      recordDigest(this.project.outputRoot) === this.state.record
    );
  }

  problemsOf(work: Work): readonly Diagnostic[] {
    return this.problems.get(work) ?? [];
  }

  contentOf(file: string): Buffer | undefined {
    const [digest] = this.intact.get(file) ?? [];
    const bytes = digest === undefined ? undefined : plainBytes(file);
    return bytes && digestOf(bytes) === digest ? bytes : undefined;
  }

  /** From the page's info file. */
  unitAt(page: string): Unit | undefined {
    const info = this.contentOf(path.join(this.infoFolder, `${page}.info`));
    return info && parseOwnInfo(info);
  }

  /** That of a `.mldoc` source which is unchanged. */
  unitOf({ file, path: page }: ListedSource): Unit | undefined {
    const unit = this.outdated.has(`read ${page}`) ? undefined : this.unitAt(page);
    return unit && fromFile(unit, file);
  }
}

/** The unit of a source that has not been read here. It is read if a message must show it. */
export function fromFile(unit: Unit, file: string): Unit {
  let text: string | undefined;
  const source = {
    name: file,
    get text(): string {
      return (text ??= readText(file, () => {})?.text ?? '');
    },
  };
  return { ...unit, source };
}
