/** `mldoc parse FILE`: the tree of a source, as `onsgmls` would print it. */
import { printEsis } from '../../syntax/sgml/esis';
import type { Event } from '../../syntax/sgml/events';
import { openSource, SOURCE_OPTIONS } from '../common/one-source';
import { subcommand } from '../common/subcommand';
import { print } from '../common/terminal';

export const command = subcommand({
  options: SOURCE_OPTIONS,
  run(args, { report }) {
    const opened = openSource(args, report);
    if (!opened) return;
    const events: Event[] = [];
    const listener = (event: Event): void => void events.push(event);
    const reading = opened.reader.read(opened.source, report, { listener, anyType: true });
    print(printEsis(events, reading));
  },
});
