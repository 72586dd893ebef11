/** The writing that follows one change, which the next change may cut short. */
import type { LiveSource } from './live-sources';
import type { Pass } from '../build/pass';
import type { Problems } from './problems';

export class Round {
  /** The paths of the sources that it has written. */
  readonly written = new Set<string>();
  private readonly sharedSteps: (() => void)[];
  private readonly whole: Pass['running'] = [];

  constructor(
    private readonly pass: Pass,
    private readonly problems: Problems,
  ) {
    this.sharedSteps = pass.running.map((running) => () => {
      if (pass.writeShared(running, problems.renew(`shared ${running.name}`))) {
        this.whole.push(running);
      }
    });
    this.sharedSteps.push(() => pass.writeMasters());
  }

  writeSource({ source, document, unit }: LiveSource): void {
    const report = this.problems.renew(`write ${source.path}`);
    if (this.pass.writeSource(source, document && unit && { document, unit }, report)) {
      this.written.add(source.path);
    }
  }

  /** Writes some of the site-wide files, and gives false if none were left. */
  writeNextShared(): boolean {
    const step = this.sharedSteps.shift();
    step?.();
    return step !== undefined;
  }

  /** `pages` are the paths of the site's sources, and `listed` those of all, if they are known. */
  async end(pages: readonly string[], listed: ReadonlySet<string> | undefined): Promise<void> {
    const unwritten = new Set(pages.filter((page) => !this.written.has(page)));
    // Only with every page written is it known which figures are still in use.
    for (const running of unwritten.size === 0 ? this.whole : []) {
      await this.pass.finish(running, this.problems.renew(`finish ${running.name}`));
    }
    this.pass.close(listed, (page) => unwritten.has(page));
  }

  abandon(): void {
    this.pass.close(undefined, () => true);
  }
}
