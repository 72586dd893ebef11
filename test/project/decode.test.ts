import { decode, misreadRun } from '../../src/files/decode';

const bytes = (latin1) => Buffer.from(latin1, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0)).buffer);

test.each([
  ['UTF-8', Buffer.from('é λ 日本 𝔸'), 'é λ 日本 𝔸'],
  ['a repeated byte-order mark', Buffer.from('\ufeff\ufeffa'), 'a'],
  ['UTF-16 of a script with no zero bytes', utf16('\ufeff日本語'), '日本語'],
  ['UTF-16 with no mark', utf16('<PP>é λ'), '<PP>é λ'],
  ['big-endian UTF-16 with no mark', utf16('<PP>é λ').swap16(), '<PP>é λ'],
  ['UTF-16 cut in mid-character', utf16('\ufeffa𝔸').subarray(0, 7), 'a\ufffd'],
  ['UTF-32', utf32('\ufeffé 日本 𝔸\r\n'), 'é 日本 𝔸\n'],
  ['big-endian UTF-32', utf32('\ufeffé 日本 𝔸').swap32(), 'é 日本 𝔸'],
  ['UTF-32 with no mark', utf32('<PP>é 𝔸'), '<PP>é 𝔸'],
  ['big-endian UTF-32 with no mark', utf32('<PP>é 𝔸').swap32(), '<PP>é 𝔸'],
  ['UTF-32 cut in mid-character', utf32('\ufeffab').subarray(0, 10), 'a'],
  ['damaged UTF-32', Buffer.concat([utf32('\ufeffa\ud800'), bytes('zzzz')]), 'a\ufffd\ufffd'],
  ['UTF-16 of blank lines, then text', utf16('\n\n\n\nab'), '\n\n\n\nab'],
  ['Windows-1252', bytes('\x93caf\xe9\x94 \x80 \x96'), '“café” € –'],
  ['Windows-1252 that is UTF-8 in one place', bytes('\x93CAF\xc9\x94 \xe9'), '“CAFÉ” é'],
  ['Latin-1 pasted into UTF-8', Buffer.concat([Buffer.from('λ → '), bytes('\xe9')]), 'λ → é'],
  ['Latin-1 after a UTF-8 mark', bytes('\xef\xbb\xbf\xe9t\xe9'), 'été'],
  ['mixed line ends', bytes('a\r\nb\rc\n\rd\r\r\ne'), 'a\nb\nc\n\nd\ne'],
  ['a last Ctrl-Z', bytes('a\r\n\x1a'), 'a\n'],
  ['form feeds', bytes('\f\f\f\f\f\fa'), '\f\f\f\f\f\fa'],
  ['nothing', bytes(''), ''],
])('reads %s', (_, input, text) => {
  expect(decode(input)).toBe(text);
});

test.each([
  ['a PNG', bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR')],
  ['a PDF', bytes('%PDF-1.4\n1 0 obj')],
  ['zeros', Buffer.alloc(100)],
  ['text with a late zero', bytes(`${'a'.repeat(10_000)}\0`)],
  ['control characters', bytes('\x01\x02\x03'.repeat(30))],
])('refuses %s', (_, input) => {
  expect(decode(input)).toBeUndefined();
});

test.each([
  ['GBK', bytes('a \xd6\xd0\xce\xc4 b'), { start: 2, end: 6 }],
  ['Shift JIS', bytes('\x93\xfa\x96\x7b\x8c\xea\x82\xcc'), { start: 4, end: 8 }],
  ['Windows-1251', bytes('\xee\xf7\xe5\xf0\xe5\xe4\xfc'), { start: 0, end: 7 }],
  ['Western text', bytes('\xab\xa0\xc9t\xe9\xa0\xbb\x85 a\xe7\xe3o \x97\x97\x97\x97'), undefined],
  ['accents in UTF-32', utf32('àéîõü'), undefined],
  ['accents in Unicode', utf16('\ufeffàéîõü'), undefined],
])('the sign of another code page in %s', (_, content, run) => {
  expect(misreadRun(content, decode(content))).toEqual(run);
});
