import type { Diagnostic, Report } from '../../diagnostics/diagnostic';
import { statusOf } from '../../files/paths';
import { LiveSite } from '../../serve/live-site';
import { portUnavailable } from '../../serve/messages';
import { listen, LOOPBACK } from '../../serve/server';
import { Tabs } from '../../serve/tabs';
import { summary } from '../common/build-options';
import { openWithSources, type ProjectArguments, SITE_OPTIONS } from '../common/project-options';
import { UsageError } from '../common/run';
import { subcommand } from '../common/subcommand';
import { print, printDiagnostic } from '../common/terminal';

const USUAL_PORTS = Array.from({ length: 100 }, (_, at) => 8000 + at);

/** Other faults can be mended while it serves, but these mean the wrong folder. */
function hasManual(args: ProjectArguments, report: Report): boolean {
  const problems: Diagnostic[] = [];
  if (openWithSources(args, (problem) => problems.push(problem))) return true;
  if (
    args.operands.every(statusOf) &&
    !problems.some(({ code }) => ['no-sources', 'no-sml-files', 'two-manuals'].includes(code))
  )
    return true;
  problems.forEach(report);
  return false;
}

function interruption(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => resolve());
  });
}

export const command = subcommand({
  options: {
    ...SITE_OPTIONS,
    port: {
      kind: 'number',
      value: 'PORT',
      range: [0, 65535],
      help: 'Listen on this port, not the first free one from 8000 (0 for any)',
    },
  },
  async run(args, { report, strict }) {
    const ports = args.port === undefined ? [...USUAL_PORTS, 0] : [args.port];
    if (args.files === '-') throw new UsageError('`--files` needs a file, which can be watched');
    if (!hasManual(args, report)) return;

    const tabs = new Tabs();
    let address: string | undefined;
    const site = new LiveSite(
      {
        open: (report) => openWithSources(args, report),
        hasList: args.files !== undefined,
        theme: args.theme,
        strict,
        show: printDiagnostic,
        onSettled(outcome) {
          print(summary(address ? 'Built' : 'Rebuilt', outcome.pages, outcome, outcome.seconds));
          if (address) print(`Serving ${address} until you press Ctrl-C\n`);
          address = undefined;
        },
      },
      tabs,
    );
    const server = await listen(ports, site, tabs);
    if (server) {
      address = server.url;
      const interrupted = interruption();
      void site.rebuild();
      await interrupted;
      await server.close();
    }
    await site.close();
    if (!server) report(portUnavailable(`${LOOPBACK}:${args.port}`));
  },
});
