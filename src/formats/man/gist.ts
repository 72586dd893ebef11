/** What follows a module's name under NAME, and so in the lists of `whatis` and `apropos`. */

const KIND = '(?:signature|structure|functor)';

/** After the module's name, "The Fifo structure provides" says nothing. */
const SELF_NAMING = new RegExp(
  `^(?:(?:The \\S+|This) ${KIND}|The ${KIND} \\p{Lu}\\S*|This(?= is ))` +
    ' (?:is |provides (?=an? |the ))?(?=\\p{Ll})',
  'u',
);

/** Where a sentence can end early and still be whole. */
const AFTERTHOUGHT = /, (?:which|where|as|with|using|based)\b| as described in\b|[;:] /;

/** Two lines of a terminal, with the names. */
const LONGEST = 120;

export function gistOf(summary: string): string {
  const sentence = summary
    .trim()
    .replace(SELF_NAMING, '')
    .replace(/(?<!\.)\.$/, '');
  const end = sentence.length > LONGEST ? sentence.search(AFTERTHOUGHT) : -1;
  return end > LONGEST / 4 ? sentence.slice(0, end) : sentence;
}
