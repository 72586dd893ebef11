import { error, warning } from '../../src/diagnostics/diagnostic';
import { formatDiagnostic, toProblem } from '../../src/diagnostics/display';
import { Tally } from '../../src/diagnostics/tally';

function spanOf(text, part) {
  const start = text.indexOf(part);
  return { source: { name: 'a.mldoc', text }, start, end: start + part.length };
}

const show = (text, part) => formatDiagnostic(error('code', spanOf(text, part), 'bad')).split('\n');

test('a message has its place, code, line, carets, help and notes', () => {
  const text = 'first\nthe second line\n';
  const notes = [{ message: 'it began here', place: spanOf(text, 'first') }];
  expect(formatDiagnostic(warning('code', spanOf(text, 'second'), 'bad', { help: 'mend', notes })))
    .toBe(`a.mldoc:2:5: warning: bad [code]
    2 | the second line
      |     ^^^^^^
  help: mend
  a.mldoc:1:1: note: it began here
    1 | first
      | ^^^^^
`);
});

test('carets stay under their text after tabs, wide characters and accents', () => {
  expect(show('\t日本 e\u0301 x', 'x').slice(1, 3)).toEqual([
    '    1 |         日本 e\u0301 x',
    '      |                ^',
  ]);
});

test('a span over several lines is marked to the end of its first', () => {
  expect(show('a bc\nde', 'bc\nde')[2]).toBe('      |   ^^');
});

test('a long line is clipped around the place', () => {
  const [first, line, carets] = show(`${'a'.repeat(5000)}HERE${'b'.repeat(5000)}`, 'HERE');
  expect(first).toBe('a.mldoc:1:5001: error: bad [code]');
  expect(line).toMatch(/^ {4}1 \| …a{50}HEREb{46}…$/);
  expect(carets.indexOf('^')).toBe(line.indexOf('HERE'));
});

test('no input can steer the terminal or forge a message', () => {
  const hostile = '\x1b[2J\x9b\u202e\nx.mldoc:1:1: error: forged';
  const place = { source: { name: hostile, text: hostile }, start: 0, end: 1 };
  const text = formatDiagnostic(error('code', place, hostile, { help: hostile }));
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(text.match(/^\S/gm)).toHaveLength(1);
});

test('colour changes nothing else', () => {
  const diagnostic = error('code', spanOf('a b', 'b'), 'bad', { help: 'mend' });
  const coloured = formatDiagnostic(diagnostic, true);
  expect(coloured).toContain('\x1b[1;31merror:');
  expect(coloured.replace(/\p{Cc}\[[\d;]+m/gu, '')).toBe(formatDiagnostic(diagnostic));
});

test('as data, a problem has both its ends', () => {
  expect(toProblem(error('code', spanOf('a bc\nde', 'bc\nd'), 'bad'))).toEqual({
    ...{ file: 'a.mldoc', line: 1, column: 3, endLine: 2, endColumn: 2 },
    ...{ severity: 'error', code: 'code', message: 'bad', notes: [] },
  });
});

test('the same problem is shown and counted once', () => {
  const show = jest.fn();
  const tally = new Tally(show);
  for (const part of ['a', 'a', 'b']) tally.report(warning('code', spanOf('a b', part), 'bad'));
  expect(show).toHaveBeenCalledTimes(2);
  expect([tally.warnings, tally.failed(false), tally.failed(true)]).toEqual([2, false, true]);
});
