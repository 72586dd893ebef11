/**
 * Matching by the words of headings and descriptions. It scans them: that takes a few milliseconds
 * for a large manual, where building an inverted index would hold up the first query for a second.
 */
import type { SearchEntry } from '../manual/entry';
import type { Matches } from './matches';
import { wordsOfName } from './names';

const STOP_WORDS = new Set(
  'a an and are as at be by do for from how i in into is it of on or that the to with'.split(' '),
);

/** More than any match by name costs. */
const BY_WORDS = 1000;
const IN_HEADING = 0;
const IN_NAME = 1;
const IN_SUMMARY = 2;
const IN_OWNER = 3;
const IN_TEXT = 4;
const OTHER_FORM = 0.5;
const NO_PHRASE = 1.5;

/** An entry's words in lower case: its name, summary, owners and text, a line each. */
interface Passage {
  readonly isSection: boolean;
  readonly text: string;
  readonly nameEnd: number;
  readonly summaryEnd: number;
  readonly ownersEnd: number;
}

function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^\0-\x7f]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower;
}

/** What `sorting`, `sorted` and `sorts` start with. */
function stem(word: string): string {
  const root = word.replace(/(?:ing|ed|ies|es|(?<!s)s|e|y)$/, '').replace(/([^ls])\1$/, '$1');
  return root.length < 4 && !(root.length === 3 && /(?:s|ing|ed)$/.test(word)) ? word : root;
}

function isWordCharacter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 48 && code <= 57) || code === 95;
}

/**
 * Gives where a text first has the word, or -1. Scripts that put no space between words match
 * anywhere; a short word matches only whole. A regular expression takes several times as long.
 */
function finderOf(word: string): (text: string) => number {
  if (!/^[a-z\d]/.test(word)) return (text) => text.indexOf(word);
  const start = stem(word);
  const fits = (text: string, at: number): boolean =>
    (at === 0 || !isWordCharacter(text.charCodeAt(at - 1))) &&
    (word.length > 2 || !isWordCharacter(text.charCodeAt(at + word.length)));
  return (text) => {
    let at = text.indexOf(start);
    while (at >= 0 && !fits(text, at)) at = text.indexOf(start, at + 1);
    return at;
  };
}

export class WordIndex {
  private readonly passages: Passage[] = [];
  private readonly spelledOut = new Map<string, string>();

  add(entry: SearchEntry): void {
    const name = entry.kind === 'section' ? fold(entry.name) : this.spellOut(entry.name);
    const summary = fold(entry.summary ?? '');
    const owners = entry.owners.map((owner) => this.spellOut(owner)).join(' ');
    const nameEnd = name.length;
    const summaryEnd = nameEnd + 1 + summary.length;
    this.passages.push({
      isSection: entry.kind === 'section',
      text: [name, summary, owners, fold(entry.text ?? '')].join('\n'),
      nameEnd,
      summaryEnd,
      ownersEnd: summaryEnd + 1 + owners.length,
    });
  }

  /** `unionWith` is found by `union`, by `with` and by itself. */
  private spellOut(name: string): string {
    let text = this.spelledOut.get(name);
    if (text === undefined) {
      this.spelledOut.set(name, (text = `${wordsOfName(name).join(' ')} ${fold(name)}`));
    }
    return text;
  }

  /** Offers the entries that have all the words or, failing any match, all but one of several. */
  find(query: string, matches: Matches): void {
    const phrase = fold(query);
    const all = [...new Set(phrase.match(/[\p{L}\p{M}\p{N}_]+/gu))];
    const telling = all.filter((word) => !STOP_WORDS.has(word));
    const words = (telling.length > 0 ? telling : all).map((word) => ({
      word,
      findIn: finderOf(word),
    }));
    // A lone letter is the start of a name.
    if (words.length === 0 || /^[a-z]$/.test(phrase)) return;

    const scan = (spare: number): void => {
      this.passages.forEach((passage, id) => {
        const { text, summaryEnd } = passage;
        let cost = BY_WORDS;
        let missing = 0;
        for (const { word, findIn } of words) {
          const at = findIn(text);
          if (at >= 0) cost += costAt(passage, at, word);
          else if (++missing > spare) return;
        }
        if (all.length > 1 && !text.includes(phrase)) cost += NO_PHRASE;
        // A short passage that has the words is more about them than a long one.
        matches.offer(id, cost + Math.log(summaryEnd + 1) / 10);
      });
    };
    scan(0);
    if (matches.least === Infinity && words.length > 2) scan(1);
  }
}

function costAt(passage: Passage, at: number, word: string): number {
  const { isSection, text, nameEnd, summaryEnd, ownersEnd } = passage;
  const isWhole = text.startsWith(word, at) && !/[a-z]/.test(text.charAt(at + word.length));
  const form = isWhole ? 0 : OTHER_FORM;
  if (at < nameEnd) return form + (isSection ? IN_HEADING : IN_NAME);
  return form + (at < summaryEnd ? IN_SUMMARY : at < ownersEnd ? IN_OWNER : IN_TEXT);
}
