/** Random damage to a text. Most kinds keep it well formed, and so reach past its parser. */
import fc from 'fast-check';

const SIGNS = [...'<>/&;"\'=[]{}()#@\\%*|.,:-\n\0é😀', '</>', '<!--', '(*', '\\|', '&#0;'];
const VALUES = [
  ...['', ' ', '.', '..', 'a.', 'a/', 'a..b', '{N}', '%', '%E9', '-1', '0', '1e9', '9'.repeat(30)],
  ...['__proto__', 'constructor', 'toString', 'index', 'toc', 'x'.repeat(300), 'é😀'],
];
const JSON_VALUES = ['null', '[]', '{}', '0', '"x"', '[[]]', '[null]', 'true'];

type Pick = <T>(choices: readonly T[]) => T;

function replacing(pattern: RegExp, by: (pick: Pick, all: string[], old: string) => string) {
  return (text: string, pick: Pick) => {
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0) return text;
    const { index, 0: old } = pick(matches);
    const all = matches.map(([match]) => match);
    return text.slice(0, index) + by(pick, all, old) + text.slice(index + old.length);
  };
}

const another = (pick: Pick, all: string[]) => pick(all);
const oddValue = (pick: Pick) => pick(VALUES);
const LINE = /.*\n/g;
const WORD = /[\w']+/g;
const QUOTED = /(?<=[=\s[:,]")[^"\n]*(?=")/g;
const SHORT_ELEMENT = /<[\w.]+[^<>/]*\/[^/<]*\//g;

const KINDS = [
  replacing(LINE, () => ''),
  replacing(LINE, (_pick, _all, old) => old + old),
  replacing(LINE, (pick, all, old) => old + pick(all)),
  replacing(WORD, another),
  replacing(WORD, oddValue),
  replacing(QUOTED, another),
  replacing(QUOTED, oddValue),
  replacing(/\d+/g, oddValue),
  replacing(SHORT_ELEMENT, another),
  replacing(/(?<=<[\w.]+[^<>/]*[>/])[^<>/\n]+/g, oddValue),
  replacing(/(?<=[:[,])(?:"[^"\n]*"|\d+|\[[^[\]\n]*\]|\{[^{}\n]*\})/g, (pick) => pick(JSON_VALUES)),
  replacing(/\W/g, (pick) => pick(SIGNS)),
  replacing(/\W/g, () => ''),
  (text: string, pick: Pick) => text.slice(0, pick([...Array(text.length + 1).keys()])),
];

/** `text` after one or two edits. */
export function mutated(text: string) {
  const choice = fc.noBias(fc.nat());
  const edit = fc.tuple(fc.noBias(fc.constantFrom(...KINDS)), fc.infiniteStream(choice));
  return fc
    .array(edit, { minLength: 1, maxLength: 2 })
    .map((edits) =>
      edits.reduce(
        (text, [kind, stream]) => kind(text, (all) => all[stream.next().value % all.length]),
        text,
      ),
    );
}
