/** Telling English from code, where an author has not marked which is which. */

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Words that hold a sentence together and are no keywords of SML. */
const GLUE = wordSet(`the an is are be was were been to that this these those which it its for from
  by on at or but not no all any each every into over when whether than has have will can may must
  should does their there such so we you only also`);

const KEYWORDS_IN_ENGLISH = wordSet('a and as of in if with then else do where while');

export function isFunctionWord(word: string): boolean {
  return GLUE.has(word) || KEYWORDS_IN_ENGLISH.has(word);
}

const PLAIN_WORD = /^[("'`]?\p{L}[\p{Ll}'-]*[.,;:!?)"'`]{0,3}$/u;
const DECLARATION = /^(?:val|fun|fn|datatype|structure|let val|case) .{0,200}(?:=|:| of\b)/;

export function isProse(text: string): boolean {
  const words = text.trim().split(/\s+/);
  if (DECLARATION.test(words.join(' '))) return false;
  // SML has no other letters outside its strings, so this is another language than English.
  const foreign = text.replace(/"[^"]*"/g, '').match(/(?!\p{ASCII})\p{L}/gu) ?? [];
  if (foreign.length * 3 > words.join('').length) return true;
  const plain = words.filter((word) => PLAIN_WORD.test(word));
  if (plain.length < words.length * 0.6) return false;
  if (/[\w)][.!?]$/.test(words.at(-1) ?? '')) return true;
  return (
    plain.some((word) => GLUE.has(word.toLowerCase())) || /^[A-Z][a-z]+ a \w/.test(text.trim())
  );
}

const OPENS_A_SENTENCE = wordSet(`a an the this these it if given same like true return returns
  create creates make makes get gets set sets add adds apply applies test tests check checks convert
  converts remove removes compute computes is raise raises raised used see todo fixme note`);

/** Whether a line is short enough, and enough unlike a sentence, to head a group of members. */
export function isTitle(written: string): boolean {
  const line = written.replace(/^(?:\d+(?:\.\d+)*|[IVX]+|[A-Z])[.)] +(?=\p{Lu})/u, '');
  if (!/^\p{L}[\p{L}\d\s,&/'()-]*:?$/u.test(line)) return false;
  const words = line.split(/\s+/, 7);
  return (
    words.length <= 6 &&
    !/^\S+ (?:an?|the) /.test(line) &&
    !(words.length > 1 && OPENS_A_SENTENCE.has(words[0]?.toLowerCase() ?? ''))
  );
}

/** Whether a title names a topic, as `Iterators` and `Pretty printing` do. */
export function isTopic(title: string): boolean {
  return /(?:[^s]s|ion|ing|ment|access|put|interface|api|etc|misc\w*):?$/i.test(title);
}

const VERBS = wordSet(`is does has will can must should returns gives yields produces evaluates
  creates makes builds constructs computes converts applies adds inserts removes deletes raises
  tests checks finds gets sets takes reads writes prints parses compares behaves performs`);

/** Whether a text opens with a word that can only be its verb, or with a sign that stands for one. */
export function opensWithVerb(text: string): boolean {
  const word = /^\s*(\S+)/.exec(text)?.[1] ?? '';
  return VERBS.has(word) || /^(?:=+>?|-+>?|:)$/.test(word);
}

const AWAITS_AN_OBJECT = wordSet('see like unlike use using call calls calling equals via');

/** Whether a line ends with a word or a sign that no sentence ends with. */
export function leavesSentenceOpen(line: string): boolean {
  const word = line.slice(line.lastIndexOf(' ') + 1).toLowerCase();
  if (word === 'a' || word === 'it') return false;
  return (
    isFunctionWord(word) || VERBS.has(word) || AWAITS_AN_OBJECT.has(word) || /[,=(]$/.test(word)
  );
}
