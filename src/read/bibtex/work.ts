/** How a BibTeX entry reads in a list of references. */
import type { Creator, Entry } from '@retorquere/bibtex-parser';
import { MONTHS } from '../../base/english';
import type { Work } from '../../page/bibliography';

const GENRES = new Map([
  ['phdthesis', 'PhD thesis'],
  ['mastersthesis', 'Master’s thesis'],
  ['techreport', 'Technical report'],
]);

/** The parser marks font changes and links with these HTML tags. */
const MARKUP =
  /<\/?(?:i|b|p|br|ul|li|h\d|sup|sub|code|blockquote)>|<(?:span|a) [^<>]*>|<\/(?:span|a)>/g;

function plain(text: string): string {
  const unmarked = text.replace(MARKUP, '').replaceAll('LᴬTEX', 'LaTeX');
  return unmarked.replace(/\s+/g, ' ').trim().normalize('NFC');
}

function joined(parts: readonly (string | undefined)[], separator: string): string {
  return parts.filter(Boolean).join(separator);
}

function surname(person: Creator): string {
  return plain(person.name ?? joined([person.prefix, person.lastName], ' '));
}

function fullName(person: Creator): string {
  return plain(joined([joined([person.firstName, surname(person)], ' '), person.suffix], ', '));
}

/** BibTeX's `and others` ends a list that is cut short. */
function listed(names: readonly string[]): string {
  const front = names.slice(0, -1).join(', ');
  const last = names.at(-1) ?? '';
  return last === 'others' ? `${front} et al.` : joined([front, last], ' and ');
}

function editorsOf(entry: Entry): string {
  const editors = entry.fields.editor ?? [];
  return editors.length === 0
    ? ''
    : `${listed(editors.map(fullName))}, editor${editors.length > 1 ? 's' : ''}`;
}

/** The parser leaves an address as it is, but authors escape it as they would any other field. */
function unescaped(address: string): string {
  return address
    .replace(/\\textunderscore\b ?/g, '_')
    .replace(/\\([_%#&$~])/g, '$1')
    .replace(/[{}]/g, '');
}

function addressOf(doi: string): string {
  const bare = /^(?:doi: ?)?(10\..*)/i.exec(doi)?.[1];
  return bare ? `https://doi.org/${bare.replace(/[%#?<>" ]/g, encodeURIComponent)}` : doi;
}

export function workOf(entry: Entry): Work {
  const field = (...names: string[]): string => {
    const value = names
      .map((name): string | string[] | undefined => entry.fields[name])
      .find(Boolean);
    return plain(Array.isArray(value) ? value.join(' and ') : (value ?? ''));
  };
  const after = (prefix: string, text: string): string => text && prefix + text;

  const { author = [], editor = [] } = entry.fields;
  const owner = field('organization', 'institution');
  const surnames = (author.length > 0 ? author : editor).map(surname);
  const who = listed(surnames.length > 2 ? [surnames[0] ?? '', 'others'] : surnames);
  const year = field('year') || field('date').slice(0, 4);
  const month = MONTHS[Number(field('month')) - 1] ?? field('month');
  const pages = field('pages').replace(/\s*[-–]+\s*/g, '–');
  const journal = field('journal', 'journaltitle');
  const genre = field('type') || GENRES.get(entry.type);
  const editors = author.length > 0 ? editorsOf(entry) : '';
  const authors = listed(author.map(fullName)) || editorsOf(entry) || owner;

  const where = journal
    ? [joined([journal, field('volume') + field('number').replace(/.+/, '($&)')], ' ')]
    : [
        field('booktitle') ? `In ${joined([editors, field('booktitle')], ', ')}` : editors,
        field('series'),
        after('volume ', field('volume')),
        genre ? joined([genre, field('number')], ' ') : after('number ', field('number')),
        after('chapter ', field('chapter')),
      ];
  const details = [
    ...where,
    after(/[–,]/.test(pages) ? 'pages ' : 'page ', pages),
    field('howpublished'),
    owner === authors ? '' : owner,
    field('school'),
    field('publisher'),
    field('address', 'location'),
    field('edition').replace(/.+/, '$& edition'),
    joined([month, year], ' '),
    field('note'),
  ];
  const url = unescaped(field('url')) || addressOf(unescaped(field('doi')));
  return {
    label: joined([who || field('key') || owner, year], ' ').replace(/^\d*$/, () => entry.key),
    authors,
    title: field('title'),
    details: joined(details, ', '),
    ...(/^(?:https?|ftp):\/\//i.test(url) && { url }),
  };
}
