import { build } from '../../build/build';
import type { Listing } from '../../build/listing';
import { isReservedLabel } from '../../build/site/labels';
import { BUILD_OPTIONS, formatsOf, summary, whereToLook } from '../common/build-options';
import { secondThread } from '../common/threads';
import { tunedFor } from '../common/tuning';
import { explainFailure, openWithSources } from '../common/project-options';
import { UsageError } from '../common/run';
import { subcommand } from '../common/subcommand';
import { print, showProgress } from '../common/terminal';

function checkRelease(label: string, out: string | undefined, formats: readonly string[]): void {
  if (isReservedLabel(label)) {
    throw new UsageError(
      `a release cannot be called \`${label}\`: the site has its own use for that name`,
    );
  }
  if (out === undefined) {
    throw new UsageError('`--release` needs the folder of the site', 'add `--out site`');
  }
  if (!formats.includes('html')) throw new UsageError('`--release` needs the `html` format');
}

export const command = subcommand({
  options: {
    ...BUILD_OPTIONS,
    release: {
      kind: 'string',
      value: 'LABEL',
      help: 'Add the manual, as this release, to the site of releases in --out',
    },
    threads: {
      kind: 'number',
      value: 'NUM',
      range: [1, 2],
      help: 'Work on this many threads (default: 2 for a large manual, else 1)',
    },
  },
  async run(args, { report, tally }) {
    const { release } = args;
    const formats = formatsOf(args);
    if (release !== undefined) checkRelease(release, args.out, formats);
    const opened = openWithSources(args, report);
    const options = { formats, theme: args.theme };
    let pages = 0;
    const write = async (listing: Listing): Promise<boolean> => {
      pages = await tunedFor(listing.sources, async (bytes) => {
        const startThread = await secondThread(args, options, listing, bytes);
        return build(listing, { ...options, startThread, onProgress: showProgress }, report);
      });
      return tally.errors === 0;
    };
    if (opened && release !== undefined) {
      const { publish } = await import('../../build/site/publish');
      await publish(opened, release, write, report);
    } else if (opened) await write(opened);
    if (tally.errors > 0) await explainFailure(args, opened, report);
    print(summary('Built', pages, tally));
    // A manual's author knows where its site goes.
    if (
      pages > 0 &&
      release === undefined &&
      formats.includes('html') &&
      opened?.sources.some(({ named }) => named)
    )
      print(whereToLook(opened.project));
  },
});
