import fc from 'fast-check';
import { TOOLS } from '../../src/project/settings/schema';
import { Workspace } from '../support/workspace';
import { open } from './support';

const VALID = String.raw`# Settings
Catalog "CATALOG" include "more.cfg"
Other { InfoFile "a\tb\065\u0041\  \c" BaseURL "example.org" }
HTML { RelativeLinks TRUE PreWid 0x46 StyleSheet ["a.css", "b.css"] }
AllowedFolders ["../x"] LaTeX-Gen { TopLevelSection Part }
`;
const PIECES = [
  ...'{}[]"\\#,=~-\n\0\xff ',
  ...['\\000', '\\999', '\\ud800', ' include "Config.cfg" ', ' include "." ', ' include "" '],
  ...[' __proto__ ', ' constructor ', ' HTML ', ' Depth ', '9'.repeat(400), ' MLDocDir "\\000" '],
];

test('any mutation of the settings gives a project or a positioned error', () => {
  const workspace = new Workspace({ 'more.cfg': 'Depth 2' });
  const edit = fc.tuple(fc.nat(VALID.length), fc.nat(6), fc.constantFrom('', ...PIECES));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      const text = edits.reduce(
        (text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut),
        VALID,
      );
      workspace.write('Config.cfg', Buffer.from(text, 'latin1'));
      const { project, messages } = open(workspace);
      expect(messages.some((message) => /^\S+ error:/.test(message))).toBe(project === undefined);
      for (const message of messages) expect(message).toMatch(/^\w+\.cfg:(\d+:\d+:|.*not-text)/);
      for (const tool of Object.keys(TOOLS)) project?.settings(tool);
      project?.externals();
      project?.contains('x');
    }),
    {
      numRuns: 500 * Number(process.env.FUZZ_SCALE ?? 1),
      seed: Number(process.env.FUZZ_SEED ?? 1),
    },
  );
});
