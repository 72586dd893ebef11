import { filterIndex } from '../../src/formats/latex/filter-index';
import { Workspace } from '../support/workspace';

const lines = (...entries) => entries.map((entry) => `\\indexentry ${entry}\n`).join('');

function filtered(...entries) {
  return filterIndex({ name: 'x.idx', text: lines(...entries) }, ({ message }) => {
    throw new Error(message);
  });
}

test('entries are sorted by key, then by page as a number, Roman ones first', () => {
  expect(filtered('{b}{1}', '{a}{10}', '{a}{9}', '{a}{ix}', '{a}{v}')).toBe(
    lines('{a}{v}', '{a}{ix}', '{a}{9}', '{a}{10}', '{b}{1}'),
  );
});

test.each([
  ['', '', ''],
  ['', '|mldSPECIXPP', '|mldSPECIXPP'],
  ['|hyperpage', '|mldDESCIXPP', '|mldDESCIXPP'],
  ['|mldSPECIXPP', '|mldDESCIXPP', '|mldSPECDESCIXPP'],
  ['|mldSPECDESCIXPP', '|mldDESCIXPP', '|mldSPECDESCIXPP'],
  ['', '|textbf', '|textbf'],
])('the styles "%s" and "%s" on one page give "%s", in either order', (first, second, merged) => {
  const entries = [`{a${first}}{3}`, `{a${second}}{3}`];
  expect(filtered(...entries)).toBe(lines(`{a${merged}}{3}`));
  expect(filtered(...entries.reverse())).toBe(lines(`{a${merged}}{3}`));
});

test('the ends of ranges and the cross-references all stay, in order', () => {
  const entries = [
    '{a|(}{1}',
    '{a|)}{2}',
    '{a|(}{2}',
    '{a|)}{2}',
    '{a|see{b}}{3}',
    '{a|see{c}}{3}',
  ];
  expect(filtered(...entries)).toBe(lines(...entries));
});

test('a quoted bar is part of the key', () => {
  expect(filtered('{x@{"|>}}{1}', '{x@{"|>}|mldSPECIXPP}{1}')).toBe(
    lines('{x@{"|>}|mldSPECIXPP}{1}'),
  );
});

test('the command filters standard input, which may be empty, and places a bad line', () => {
  const run = (input) => new Workspace().run('filter-index', [], { input });
  expect(run('')).toEqual({ status: 0, stdout: '', stderr: '' });
  const { status, stdout, stderr } = run('\\indexentry{b}{2}\r\nrubbish\r\n\\indexentry {a}{1}');
  expect({ status, stdout }).toEqual({ status: 1, stdout: lines('{a}{1}', '{b}{2}') });
  expect(stderr).toContain('<stdin>:2:1: error: expected `\\indexentry {key}{page}`');
}, 60_000);

test.each([
  ['a@{a}', 'a@{\\textit{a}}'],
  ['first in@{first in}', 'first in@{FI}'],
  ['a', 'a@{\\mldCode{a}}'],
])('the entry %s gives way to %s, and so do its sub-entries', (plain, viewed) => {
  expect(filtered(`{${plain}}{1}`, `{${viewed}}{2}`, `{${plain}!b@{"!}}{3}`)).toBe(
    lines(`{${viewed}}{1}`, `{${viewed}}{2}`, `{${viewed}!b@{"!}}{3}`),
  );
});
