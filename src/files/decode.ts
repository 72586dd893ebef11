/** Bytes to text, however the file was saved. */
import { isUtf8 } from 'node:buffer';

/** Windows-1252 from 0x80 to 0x9F, where it is not Latin-1. Some Node releases confuse the two. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UTF8_SEQUENCE_OR_HIGH_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** How much of a file decides what kind of file it is. */
const SAMPLE = 4096;

const LAST_CODE_POINT = 0x10ffff;

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Windows-1252, or UTF-8 into which some of it was pasted: whichever most of the file is. */
function decodeLegacy(bytes: Buffer): string {
  const latin1 = bytes.toString('latin1');
  let lead = 0;
  for (const [match] of latin1.matchAll(UTF8_SEQUENCE_OR_HIGH_BYTE)) {
    lead += match.length > 1 ? 1 : -1;
  }
  if (lead < 0) return fromWindows1252(latin1.replace(/^\xef\xbb\xbf/, ''));
  return latin1.replace(UTF8_SEQUENCE_OR_HIGH_BYTE, (match) => {
    const sequence = Buffer.from(match, 'latin1');
    return isUtf8(sequence) ? sequence.toString() : fromWindows1252(match);
  });
}

/** With no byte-order mark, UTF-16 shows in the zero halves of its ASCII characters. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const sample = bytes.subarray(0, SAMPLE);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 8) return undefined;
  if (odd > even * 4) return 'little';
  return even > odd * 4 ? 'big' : undefined;
}

/** With no byte-order mark, UTF-32 shows in that each four bytes are a character: other text never is. */
function utf32Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes.length < 4 || (bytes[0] !== 0 && bytes[3] !== 0)) return undefined;
  const starts = Array.from({ length: Math.min(bytes.length, SAMPLE) >> 2 }, (_, at) => at * 4);
  const fits = (points: number[]): boolean =>
    points[0] === 0xfeff || points.every((point) => point <= LAST_CODE_POINT);
  if (fits(starts.map((at) => bytes.readUInt32LE(at)))) return 'little';
  return fits(starts.map((at) => bytes.readUInt32BE(at))) ? 'big' : undefined;
}

function decodeUtf32(bytes: Buffer, order: 'little' | 'big'): string {
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = order === 'little' ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    const isCharacter = point <= LAST_CODE_POINT && (point < 0xd800 || point > 0xdfff);
    text += isCharacter ? String.fromCodePoint(point) : '\ufffd';
  }
  return text;
}

function decodeBytes(bytes: Buffer): string {
  // This comes first, as UTF-32's little-endian mark starts with that of UTF-16.
  const wide = utf32Order(bytes);
  if (wide) return decodeUtf32(bytes, wide);
  const order = utf16Order(bytes);
  if (!order) return isUtf8(bytes) ? bytes.toString() : decodeLegacy(bytes);
  const units = order === 'little' ? bytes : Buffer.from(bytes.subarray(0, bytes.length & ~1));
  if (order === 'big') units.swap16();
  return units.toString('utf16le').replace(/\p{Surrogate}/gu, '\ufffd');
}

function isText(text: string): boolean {
  if (text.includes('\0') || text.startsWith('%PDF-')) return false;
  const sample = text.slice(0, SAMPLE);
  // eslint-disable-next-line no-control-regex
  const controls = sample.match(/[\x01-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return controls <= Math.max(4, sample.length / 20);
}

/** The text of a file, with `\n` for every line end, or nothing if it is not text. */
export function decode(bytes: Buffer): string | undefined {
  let text = decodeBytes(bytes).replace(/^\ufeff+/, '');
  // DOS editors end a file with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  if (!isText(text)) return undefined;
  return text.includes('\r') ? text.replace(/\r(?:\r?\n)?/g, '\n') : text;
}

/**
 * Where the `text` of some `bytes` shows that they were in neither Unicode nor a Western code page.
 * Cyrillic, Greek, Chinese or Japanese read that way is a run of accents that no Western word has.
 */
export function misreadRun(
  bytes: Buffer,
  text: string,
): { start: number; end: number } | undefined {
  if (isUtf8(bytes) || utf32Order(bytes) || utf16Order(bytes)) return undefined;
  for (const { 0: run, index } of text.matchAll(
    new RegExp(`[\xa1-\xff${WINDOWS_1252}]{4,99}`, 'g'),
  )) {
    if (new Set(run).size >= 4) return { start: index, end: index + run.length };
  }
  return undefined;
}
