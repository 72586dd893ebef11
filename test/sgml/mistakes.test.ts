import { Workspace } from '../support/workspace';
import { ENTITIES, MISTAKES, PAGE } from './mistakes';
import { parse } from './support';

test('the page itself is sound', () => {
  const workspace = new Workspace({ 'Entities.sgml': ENTITIES, 'ML-Doc/deque.mldoc': PAGE });
  expect(workspace.mldoc('check')).toMatchObject({ status: 0, stderr: '' });
});

describe('one message tells an author who', () => {
  let messages: string[];
  beforeAll(() => {
    const workspace = new Workspace({ 'Entities.sgml': ENTITIES });
    MISTAKES.forEach(([, right, wrong], at) => {
      const text = PAGE.replace(right, () => wrong);
      workspace.write(`ML-Doc/${at}/deque.mldoc`, text);
    });
    messages = workspace.mldoc('check').stderr.split(/^(?=\S)/m);
  });

  test.each(MISTAKES.map(([title], at) => [title, `ML-Doc/${at}/`]))('%s', (_, folder) => {
    const own = messages.filter((message) => message.startsWith(folder));
    expect(own).toHaveLength(1);
    expect(`\n${own[0].replaceAll(folder, '')}`).toMatchSnapshot();
  });
});

test.each([
  ['tag', /<\/?[A-Z][^<>/]*[>/]/g],
  ['delimiter', /[>/"=]/g],
])('the loss of any one %s earns no more than one message', (_, pattern) => {
  const counts = [...PAGE.matchAll(pattern)].map(({ index, 0: lost }) => {
    const text = PAGE.slice(0, index) + PAGE.slice(index + lost.length);
    const { codes } = parse(text, { 'Entities.sgml': ENTITIES });
    return { at: PAGE.slice(index, index + 30), codes };
  });
  expect(counts.filter(({ codes }) => codes.length === 1).length).toBeGreaterThan(40);
  expect(counts.filter(({ codes }) => codes.length > 1)).toEqual([]);
});

test('a mistyped end tag is only a warning where the real one follows', () => {
  const { problems } = parse(PAGE.replace('</EM>', '<\\EM></EM>'), { 'Entities.sgml': ENTITIES });
  expect(problems).toMatchObject([{ code: 'mistyped-tag', severity: 'warning' }]);
});

test('mistakes that have nothing to do with each other are all reported', () => {
  const text = PAGE.replace('MONTH=3', 'MONTH=May')
    .replace('</EM>', '')
    .replace('<EXN>', '<EXM>')
    .replace('</TABLE>', '<TABLE>');
  expect(parse(text, { 'Entities.sgml': ENTITIES }).codes).toEqual([
    'bad-attribute-value',
    'unclosed-element',
    'unknown-element',
    'start-tag-for-end-tag',
  ]);
});
