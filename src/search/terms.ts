/** Types in the form that matching wants: variables that can be bound, arguments side by side. */
import type { LinkedType } from '../manual/entry';
import { splitPath } from './names';

export type Term = Wildcard | VariableTerm | Applied | Tuple | RecordTerm | ArrowTerm;

interface Wildcard {
  readonly kind: 'wildcard';
}

interface Sided {
  /** Whether it is part of the query's type, and not of an entry's. */
  readonly asked: boolean;
}

export interface VariableTerm extends Sided {
  readonly kind: 'variable';
  /** What it stands for in the match that is being tried. */
  value: Term | undefined;
  /** How many of the entry's variables stand for this one in that match. */
  claims: number;
}

export interface Applied extends Sided {
  readonly kind: 'applied';
  readonly qualifier: string;
  readonly name: string;
  readonly items: readonly Term[];
  /** What it stands for, if it is an abbreviation. */
  readonly meaning: Term | undefined;
}

interface Tuple extends Sided {
  readonly kind: 'tuple';
  readonly items: readonly Term[];
}

export interface RecordTerm extends Sided {
  readonly kind: 'record';
  readonly labels: readonly string[];
  readonly items: readonly Term[];
}

interface ArrowTerm extends Calling, Sided {
  readonly kind: 'arrow';
  readonly from: Term;
  readonly to: Term;
}

/** A type as arguments and a result, whether they are curried or tupled. `unit` is no argument. */
export interface Calling {
  readonly items: readonly Term[];
  readonly result: Term;
  /** How many arrows it was written with: 0 for a value that is no function. */
  readonly arrows: number;
}

export const WILDCARD: Term = { kind: 'wildcard' };

function isUnit(term: Term): boolean {
  return term.kind === 'applied' && term.name === 'unit';
}

export function callOf(term: Term): Calling {
  return term.kind === 'arrow' ? term : { items: [], result: term, arrows: 0 };
}

export function arrow(from: Term, to: Term, asked: boolean): ArrowTerm {
  const { items, result, arrows } = callOf(to);
  const first = from.kind === 'tuple' ? from.items : isUnit(from) ? [] : [from];
  return { kind: 'arrow', asked, from, to, items: first.concat(items), result, arrows: arrows + 1 };
}

/** `variables` gives the terms that some names stand for, and gains the others. */
export function termOf(
  type: LinkedType,
  asked: boolean,
  variables = new Map<string, Term>(),
): Term {
  const convert = (type: LinkedType): Term => {
    switch (type.kind) {
      case 'variable': {
        if (type.name === '_') return WILDCARD;
        const fresh: Term = { kind: 'variable', asked, value: undefined, claims: 0 };
        if (!variables.has(type.name)) variables.set(type.name, fresh);
        return variables.get(type.name) ?? fresh;
      }
      case 'constructor': {
        const [qualifier, name] = splitPath(type.name);
        const given = type.arguments.length === 0 ? variables.get(type.name) : undefined;
        if (given) return given;
        const meaning = type.meaning && convert(type.meaning);
        const items = type.arguments.map(convert);
        return { kind: 'applied', asked, qualifier, name, items, meaning };
      }
      case 'tuple':
        return { kind: 'tuple', asked, items: type.items.map(convert) };
      case 'record':
        return {
          kind: 'record',
          asked,
          labels: type.fields.map((field) => field.label),
          items: type.fields.map((field) => convert(field.type)),
        };
      case 'function':
        return arrow(convert(type.from), convert(type.to), asked);
    }
  };
  return convert(type);
}

export function partsOf(term: Term): readonly Term[] {
  if (term.kind === 'arrow') return [term.from, term.to];
  return 'items' in term ? term.items : [];
}

/** Calls `visit` on `term` and on all that it is made of. */
export function walk(term: Term, visit: (term: Term) => void): void {
  visit(term);
  for (const part of partsOf(term)) walk(part, visit);
}

function isBundle(term: Term): term is Tuple | RecordTerm {
  return term.kind === 'tuple' || term.kind === 'record';
}

/** The call with each inner tuple and record spread into arguments, if it has any. */
export function spread(call: Calling): Calling | undefined {
  if (!call.items.some(isBundle)) return undefined;
  const leaves = (term: Term): Term[] => (isBundle(term) ? term.items.flatMap(leaves) : [term]);
  return { items: call.items.flatMap(leaves), result: call.result, arrows: call.arrows };
}

/** The call with each tuple as one argument, which a variable can stand for, if it has any. */
export function unspread(term: Term): Calling | undefined {
  const items: Term[] = [];
  let result = term;
  for (; result.kind === 'arrow'; result = result.to) items.push(result.from);
  return items.some(isBundle) ? { items, result, arrows: items.length } : undefined;
}
