import { openWithSources } from '../../src/commands/common/project-options';
import { Changes, Inputs } from '../../src/serve/inputs';
import { LiveSources } from '../../src/serve/live-sources';
import { Problems } from '../../src/serve/problems';
import { smallManual, STACK } from '../search/manual';

/** The codes of what is shown when a source is deleted between being found and being read. */
function shownWhenSourceLeaves(files?: string) {
  const manual = smallManual({ list: `${STACK}\n` });
  const codes: string[] = [];
  const show = ({ code }: { code: string }) => void codes.push(code);
  const inputs = new Inputs(() => {}, show);
  const sources = new LiveSources(
    {
      hasList: files !== undefined,
      open(report) {
        const opened = openWithSources({ dir: manual.root, files }, report);
        manual.remove(STACK);
        return opened;
      },
    },
    inputs,
    new Problems(show),
  );
  const { read } = sources.update(new Changes());
  inputs.close();
  expect(read).toContain('data/linear/stack');
  return codes;
}

test('a source that leaves its folder just before it is read is no error', () => {
  expect(shownWhenSourceLeaves()).toEqual([]);
});

test('a source that a list names must be there', () => {
  expect(shownWhenSourceLeaves('list')).toEqual(['missing-file']);
});
