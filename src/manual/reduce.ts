/** A definition as info files have it: with no text and no places, and perhaps with no types. */
import type { Definition, Ascription, Member, Named } from '../model/definition';
import { named, NOWHERE } from '../model/definition';

const NONE: readonly never[] = [];

function bare({ name, spelling }: Named): Named {
  return named(name, spelling);
}

/** With no types, it has just what decides where a name leads. */
export function reduced(definition: Definition, withTypes: boolean): Definition {
  const kept = <T>(part: T): T | undefined => (withTypes ? part : undefined);
  const ascription = (whole: Ascription): Ascription => ({
    signature: whole.signature,
    signatureSpelling: whole.signatureSpelling,
    document: whole.document,
    // A name leads to the page that writes its structure out. Its type comes from the signature.
    members: (withTypes ? whole.members : (whole.writtenOut ?? whole.members))
      ?.filter(({ kind }) => withTypes || kind !== 'sharing')
      .map(member),
    where: kept(whole.where)?.map((where) => ({ ...where, place: NOWHERE })) ?? [],
  });
  const member = (whole: Member): Member => {
    switch (whole.kind) {
      case 'value': {
        const { kind, name, spelling, type } = whole;
        return { kind, name, spelling, place: NOWHERE, type: kept(type), raises: NONE };
      }
      case 'exception':
        return { kind: 'exception', ...bare(whole), type: kept(whole.type) };
      case 'type':
      case 'eqtype': {
        const { kind, parameters, type, joined } = whole;
        return {
          kind,
          ...bare(whole),
          parameters: kept(parameters) ?? [],
          type: kept(type),
          joined: kept(joined),
        };
      }
      case 'datatype': {
        const { kind, parameters, joined } = whole;
        const constructors = whole.constructors.map((each) => ({
          ...bare(each),
          type: kept(each.type),
        }));
        return {
          kind,
          ...bare(whole),
          parameters: kept(parameters) ?? [],
          constructors,
          joined: kept(joined),
        };
      }
      case 'replication':
        return { kind: 'replication', ...bare(whole), original: whole.original };
      case 'fixity':
        return {
          kind: 'fixity',
          ...bare(whole),
          keyword: whole.keyword,
          precedence: whole.precedence,
        };
      case 'structure':
        return { kind: 'structure', ...bare(whole), ...ascription(whole) };
      case 'include':
        return { kind: 'include', place: NOWHERE, ...ascription(whole) };
      case 'sharing':
        return { ...whole, place: NOWHERE };
    }
  };
  const { kind, parameter } = definition;
  return {
    kind,
    ...bare(definition),
    parameter: parameter && { name: parameter.name, ...ascription(parameter) },
    ...ascription(definition),
  };
}
