/** What the standard entities stand for. Each is SDATA whose text is `@` and its name. */

/** Code has SML's spelling of a sign, and so has prose, which is mostly about code. */
const IN_TEXT = new Map(
  Object.entries({
    IE: 'i.e.',
    EG: 'e.g.',
    LT: '<',
    LTE: '<=',
    GT: '>',
    GTE: '>=',
    NEQ: '<>',
    AMP: '&',
    DQUOTE: '"',
    BAR: '|',
    DASH: '—',
    CUP: '∪',
    CAP: '∩',
    EXISTS: '∃',
    FORALL: '∀',
    GREATER: '>',
    GREATEREQ: '≥',
    IN: '∈',
    LESS: '<',
    LESSEQ: '≤',
    NOTEQ: '≠',
    NOTIN: '∉',
    OMINUS: '⊖',
    OPLUS: '⊕',
    OTIMES: '⊗',
    PLUSMINUS: '±',
    MINUSPLUS: '∓',
    PI: 'π',
    INF: '∞',
  }),
);

/** The names of U+00A0 to U+00FF, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
  deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
  Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
  ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
  agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
  eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;

let latin1: string[] | undefined;

/** The characters for an SDATA entity's text. A project's own entity stands for its text. */
export function sdataCharacters(sdata: string): string {
  if (!sdata.startsWith('@')) return sdata;
  const name = sdata.slice(1);
  const known = IN_TEXT.get(name);
  if (known !== undefined) return known;
  const at = (latin1 ??= LATIN_1.split(/\s+/)).indexOf(name);
  return at < 0 ? sdata : String.fromCharCode(0xa0 + at);
}
