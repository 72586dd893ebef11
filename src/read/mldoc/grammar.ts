import type { Element } from '../../syntax/sgml/tree';
import { attribute, child, childElements, collapse, flag, nameIn, rawText } from './elements';
import type { GrammarSymbol, Pattern, Production } from '../../model/grammar';

const COUNTS: Record<string, 'one' | 'optional' | 'any' | 'some'> = {
  'ZERO-OR-ONE': 'optional',
  'ZERO-OR-MORE': 'any',
  'ONE-OR-MORE': 'some',
};

function readSymbol(element: Element): GrammarSymbol {
  return {
    kind: element.name === 'GRAM.TERM' ? 'terminal' : 'nonterminal',
    text: nameIn(element, element).text,
    number: attribute(element, 'ID'),
    indexed: !flag(element, 'NOINDEX'),
  };
}

/** Not trimmed: a literal may be a space. */
function literal(element: Element | undefined): string {
  return collapse(rawText(element?.children ?? []));
}

function readSetMember(element: Element): { from: string; to?: string } {
  if (element.name !== 'GRAM.RANGE') return { from: literal(element) };
  const [from, to] = childElements(element);
  return { from: literal(from), to: literal(to) };
}

function readItem(element: Element): Pattern {
  switch (element.name) {
    case 'GRAM.KW':
      return { kind: 'keyword', text: nameIn(element, element).text };
    case 'GRAM.LIT':
      return { kind: 'literal', text: literal(element) };
    case 'GRAM.CSET':
      return { kind: 'set', members: childElements(element).map(readSetMember) };
    case 'GRAM.ALT':
      return { kind: 'choice', items: childElements(element).map(readItem) };
    case 'GRAM.GRP': {
      const separator = child(element, 'GRAM.SEP');
      return {
        kind: 'repeat',
        count: COUNTS[attribute(element, 'COUNT') ?? ''] ?? 'one',
        item: readPattern(element),
        separator: separator && readPattern(separator),
      };
    }
    default:
      return readSymbol(element);
  }
}

/** The children of `element`, one after another. */
export function readPattern(element: Element): Pattern {
  const items = childElements(element)
    .filter(({ name }) => name !== 'GRAM.SEP')
    .map(readItem);
  return items.length === 1 && items[0] ? items[0] : { kind: 'sequence', items };
}

export function readProduction(element: Element): Production {
  return {
    id: attribute(element, 'ID'),
    name: readSymbol(child(element, 'GRAM.NONTERM') ?? element),
    alternatives: childElements(element, 'GRAM.RHS').map(readPattern),
  };
}
