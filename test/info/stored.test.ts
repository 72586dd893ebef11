/** Users keep info files, so those in `stored/` are never regenerated: a new version adds one. */
import fs from 'node:fs';
import path from 'node:path';
import { entriesOf, topicsOf } from '../../src/manual/entries';
import { Manual } from '../../src/manual/manual';
import { FORMAT_VERSION } from '../../src/formats/info/own-data';
import { parseInfo } from '../../src/formats/info/parse';
import { searchEntriesOf } from '../../src/manual/search-entries';
import { finder } from '../search/entries';
import { linksIn, manualOf, section } from '../page/support';

const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, at) => at + 1);

describe.each(VERSIONS)('an info file of version %i', (version) => {
  const name = path.join(__dirname, 'stored', `version-${version}.info`);
  const units = parseInfo({ name, text: fs.readFileSync(name, 'utf8') }, (problem) => {
    throw new Error(problem.message);
  });

  test('gives its entries, topics, labels and titles', () => {
    const manual = new Manual(units);
    expect(entriesOf(manual)).toHaveLength(13);
    expect(entriesOf(manual).find((entry) => entry.name === '<+')).toMatchObject({
      page: 'lib/tray',
      owners: ['Tray', 'TRAY'],
      type: "'a tray * 'a -> 'a tray",
      summary: 'Adds a cup.',
      text: 'It may wobble.',
    });
    expect(topicsOf(manual)).toMatchObject([{ levels: [{ key: 'serving' }], page: 'index' }]);
    expect(manual.labelled('sizes', 'index')).toMatchObject({ kind: 'table', number: 1 });
    expect(manual.production('order', 'lib/tray')).toMatchObject({ page: 'index' });
    expect(units.map(({ title }) => title)).toEqual(['Café "tools"', 'Trays']);
  });

  test('can be searched by type', () => {
    const find = finder(searchEntriesOf(new Manual(units)));
    expect(find("'b -> 'b tray -> 'b tray")[0]).toBe('Tray.<+');
  });

  test('lets another manual link into its own', () => {
    const text = `<CONREF DOCUMENT=OTHER STRID="Tray"/Large/ <TYREF/Tray.Cup.cup/
      <EXNREF FCTID="StackFn"/Spill/ <AREF DOCUMENT=OTHER TAG="cups">cups</AREF>`;
    const externals = { Other: { units, baseUrl: 'https://example.org/' } };
    const { pages, codes } = manualOf({ page: section(text) }, { externals });
    expect(codes).toEqual([]);
    expect(linksIn(pages.page)).toEqual({
      Large: 'https://example.org/lib/tray.html#SIG:TRAY.Large:TY',
      'Tray.Cup.cup': 'https://example.org/lib/tray.html#SIG:TRAY.Cup.cup:TY',
      Spill: 'https://example.org/lib/tray.html#SIG:TRAY.Spill:EXN',
      cups: 'https://example.org/index.html#cups',
    });
  });
});
