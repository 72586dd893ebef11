/** Each limit, as a whole command meets it. `npm run bench limits` times the refusals. */
import fs from 'node:fs';
import { MAX_FILE_BYTES, MAX_NESTING } from '../../src/diagnostics/limits';
import { Workspace } from '../support/workspace';
import { codes, page, structure } from './support';

const ALL_FORMATS = ['--format', 'html,latex,sigs,man,json'];

test.each([
  'ML-Doc/a.mldoc',
  'Config.cfg',
  'CATALOG',
  'Entities.sgml',
  'page.template',
  'works.bib',
  'other.info',
  'LIST',
])('%s may not pass 16 MB', (name) => {
  const workspace = new Workspace({
    'ML-Doc/a.mldoc': page('A', '<CITE KEY="k"> <STRREF NOLINK/Fifo/ <STRREF TOPID/List/'),
    'Config.cfg': `Bibliography "works.bib" HTML-Gen { Template "page.template" }
      Other { InfoFile "other.info" BaseURL "example.org" }`,
    CATALOG: '',
    'Entities.sgml': '',
    'page.template': '&body;',
    'works.bib': '@book{k, title = {T}}',
    'other.info': '@STRUCTURE Fifo "fifo" []',
    LIST: 'ML-Doc/a.mldoc',
  });
  fs.truncateSync(workspace.path(name), MAX_FILE_BYTES + 1);
  const { status, stderr } = workspace.mldoc('check', '--files', 'LIST');
  expect({ status, codes: codes(stderr) }).toEqual({ status: 1, codes: ['file-too-large'] });
  expect(stderr).toContain(`\`${name}\` is larger than the limit of 16 MB`);
});

test('nor may standard input, though it never ends', () => {
  const { stderr } = new Workspace().shell('yes 2>/dev/null | mldoc check --files -');
  expect(codes(stderr)).toEqual(['file-too-large']);
});

const nested = (open: string, inner: string, close: string, depth: number) =>
  open.repeat(depth) + inner + close.repeat(depth);
const one = (text: string) => ({ 'ML-Doc/a.mldoc': text });

describe.each<[string, string, (depth: number) => Record<string, string>]>([
  ['phrases', 'markup-too-deep', (depth) => one(page('A', nested('<EM>', 'x', '</EM>', depth)))],
  [
    'sections',
    'markup-too-deep',
    (depth) => one(page('A', 'x', nested('<SECTION><HEAD>S</HEAD>', '', '</SECTION>', depth))),
  ],
  [
    'lists',
    'markup-too-deep',
    (depth) => one(page('A', nested('<ENUM><ITEM><PP>', 'x', '</ENUM>', Math.floor(depth / 3)))),
  ],
  [
    'types',
    'bad-type',
    (depth) => one(structure('A').replace('int -> int', nested('{a : ', 'int', '}', depth))),
  ],
  [
    'inclusions',
    'inclusion-too-deep',
    (depth) =>
      Object.fromEntries(
        Array.from({ length: depth }, (_, at) => [
          `ML-Doc/p${at}.mldoc`,
          page('P', 'x', at > 0 ? `<INCLFILE FILE="p${at - 1}">` : ''),
        ]),
      ),
  ],
])('nested %s', (_, code, files) => {
  test('build in every format just below the limit', () => {
    const result = new Workspace(files(MAX_NESTING - 8)).mldoc('check', ...ALL_FORMATS);
    expect(result).toMatchObject({ status: 0, stderr: '' });
  });

  test('earn one message past it', () => {
    const { stderr } = new Workspace(files(MAX_NESTING + 8)).mldoc('check');
    expect(codes(stderr)).toEqual([code]);
  });
});
