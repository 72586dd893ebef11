/** The places where a manual ascribes each signature. */
import { anchorContext } from './anchors';
import { type Member, type Sig, spellingOf, type Unit } from './unit';

/** Pairs of a signature's name and the anchor context of a module or substructure that has it. */
export function signatureUses(units: readonly Unit[]): [signature: string, context: string][] {
  const uses: [string, string][] = [];
  const inMembers = (members: readonly Member[], context: string): void => {
    for (const member of members) {
      if (member.kind === 'structure') inSig(member.signature, `${context}.${spellingOf(member)}`);
    }
  };
  const inSig = (sig: Sig, context: string): void => {
    if (sig.kind === 'named') uses.push([sig.name, context]);
    else if (sig.kind === 'body') inMembers(sig.members, context);
  };
  for (const definition of units.flatMap((unit) => unit.definitions)) {
    const spelling = spellingOf(definition);
    const context = anchorContext(definition.kind, spelling);
    if (definition.kind === 'signature') inMembers(definition.members, context);
    else inSig(definition.signature, context);
    if (definition.kind === 'functor')
      inSig(definition.argument, anchorContext('argument', spelling));
  }
  return uses;
}
