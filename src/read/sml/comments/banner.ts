/** Takes a file's name, copyright, licence and authors out of a comment, and leaves its prose. */
import { isAside, isNoteToSelf } from '../../../model/asides';
import type { Author, Copyright } from '../../../model/document';
import { indentOf, oneLine, paragraphsOf, trimLines } from '../prose/lines';
import type { Remark } from './remarks';

export interface Banner {
  readonly lines: readonly string[];
  readonly copyrights: readonly Copyright[];
  readonly authors: readonly Author[];
}

const LICENCE = new RegExp(
  [
    'permission (?:is hereby granted|to use, copy)',
    'redistributions? (?:and use|of source|in binary)',
    'neither the name of',
    'the above copyright notice',
    'provided (?:by .{1,80})?\\W{0,2}as is',
    'disclaims? all warranties',
    'without (?:any )?warrant',
    'is free software',
    'general public licen[cs]e',
    'mozilla public',
    'apache licen[cs]e',
    'apache\\.org/licenses',
    'under the licen[cs]e',
    'in no event shall',
    'software may be (?:freely )?(?:used|copied|distributed)',
  ].join('|'),
  'i',
);

/** Notices of one line, which may have a description right under them. */
const NOTICE = new RegExp(
  [
    '^all rights reserved',
    '^SPDX-',
    '^licen[cs]e ?:',
    '^\\(?(?:the )?(?:MIT|BSD|ISC)\\b.{0,20} licen[cs]e\\W*$',
    '\\b(?:released|licen[cs]ed) under\\b',
    '\\bdistributed under\\b.{0,80}(?:licen[cs]e|terms|GPL|BSD|\\bMIT|\\b(?:the|an?)$)',
    '\\bsee (?:the )?(?:file )?\\S{0,30}(?:licen[cs]e|copying|copyright)',
    '^(?:(?:last )?(?:modified|updated|created|revised)\\b|date ?:).{0,80}\\b(?:19|20)\\d\\d\\W*$',
    '^\\$(?:Id|Revision|Header|Date)\\b',
  ].join('|'),
  'i',
);

const FILE_NAME = /^(?:file: *)?[\w./-]+\.(?:sml|sig|fun|ml|cm|mlb)(?:$| *(?:--?|:) *)/i;
const FIELD = /^(?:title|description|purpose|synopsis) *: */i;
const COPYRIGHT = /^(?:@?copyright\b(?=.{0,80}(?:\d{4}|\(c\)|©))|©)|(?:\(c\)|©) *\d{4}/i;
const AUTHOR = /^(?:@author +|authors?(?:\(s\))? *: *)(.*)/i;
const EMAIL = /[<(]?([\w.+-]+@[\w.-]+\w)[>)]?/;
const LONGEST_NOTICE = 300;

function copyrightOf(notice: string): Copyright[] {
  const year = notice.match(/\b(?:19|20)\d\d\b/g)?.at(-1);
  const owner = oneLine(
    notice
      .replace(/^.*?(?=copyright|\(c\)|©)/i, '')
      .replace(/\b(?:See|All rights)\b.*|[.,] (?:\S+ ){1,2}licen[cs]e\W*$/i, '')
      .replace(/@?copyright:?|\(c\)|©|\b(?:19|20)\d\d(?: ?[-–] ?\d+)?\b,?|\(https?:[^)]*\)/gi, ' '),
  ).replace(/^[, ]*(?:by )?|[ .,]+$/g, '');
  return year && owner ? [{ owner, year: Number(year) }] : [];
}

/** Whether the copyright `notice`, which starts on the line `first`, takes in the `next` line. */
function goesOn(notice: string, first: string, next: string | undefined): boolean {
  if (!next || COPYRIGHT.test(next.trim().slice(0, LONGEST_NOTICE))) return false;
  if (/(?:,|\band|&)$/.test(notice)) return true;
  if (/\d$/.test(notice) && copyrightOf(notice).length === 0) return true;
  return indentOf(next) > indentOf(first) && !notice.endsWith('.');
}

function authorOf(first: string, address: readonly string[]): Author[] {
  const name = oneLine(first.replace(EMAIL, ''));
  const email = EMAIL.exec([first, ...address].join(' ').slice(0, LONGEST_NOTICE))?.[1];
  return name ? [{ name, email }] : [];
}

export function readBanner(written: readonly string[]): Banner {
  const lines: string[] = [];
  const copyrights: Copyright[] = [];
  const authors: Author[] = [];
  for (const paragraph of paragraphsOf(written)) {
    // A licence runs from its copyright, if that is in its paragraph, to the paragraph's end.
    const licenceAt = LICENCE.test(oneLine(paragraph.join(' ')))
      ? paragraph.findIndex((line) => COPYRIGHT.test(line.trim().slice(0, LONGEST_NOTICE)))
      : Infinity;
    for (let at = 0; at < paragraph.length; at++) {
      const line = paragraph[at] ?? '';
      let text = line.trim().slice(0, LONGEST_NOTICE);
      const author = AUTHOR.exec(text)?.[1];
      if (COPYRIGHT.test(text)) {
        while (text.length < LONGEST_NOTICE && goesOn(text, line, paragraph[at + 1]))
          text += ` ${paragraph[++at]?.trim().slice(0, LONGEST_NOTICE) ?? ''}`;
        copyrights.push(...copyrightOf(text));
      } else if (author !== undefined) {
        const address: string[] = [];
        while (indentOf(paragraph[at + 1] ?? '') > indentOf(line))
          address.push(paragraph[++at] ?? '');
        authors.push(...authorOf(author || (address[0] ?? '').slice(0, LONGEST_NOTICE), address));
      } else if (at < licenceAt && !NOTICE.test(text)) {
        const rest = lines.length === 0 ? line.replace(FILE_NAME, '') : line;
        const said = rest.replace(FIELD, '');
        if (said) lines.push(said);
      }
    }
    if (lines.at(-1)) lines.push('');
  }
  return { lines: trimLines(lines), copyrights, authors };
}

/** A plain comment without its notes to self, and up to its credits, after which it is about the code. */
export function withoutAsides(remark: Remark): Remark[] {
  if (remark.marked) return [remark];
  const lines: string[] = [];
  let isNote = false;
  for (const paragraph of paragraphsOf(remark.lines)) {
    const text = oneLine(paragraph.join(' '));
    isNote = isNoteToSelf(text) || (isNote && /^(?: |[-*] )/.test(paragraph[0] ?? ''));
    if (isNote) continue;
    // An address on its own may be what the paragraph above points to.
    if (
      isAside(text) &&
      (lines.length === 0 || !text.includes('://') || text.split(' ').length > 3)
    )
      break;
    for (const line of [...paragraph, '']) lines.push(line);
  }
  return lines.length > 0 ? [{ ...remark, lines: trimLines(lines) }] : [];
}
