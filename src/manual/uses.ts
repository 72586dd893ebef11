/** The places where a manual ascribes each signature. */
import { anchorContext } from './anchors';
import { type Ascription, spellingOf } from '../model/definition';
import type { Unit } from './unit';

/** Pairs of a signature's name and the anchor context of a module or substructure that has it. */
export function signatureUses(units: readonly Unit[]): [signature: string, context: string][] {
  const uses: [string, string][] = [];
  const visit = ({ signature, members = [] }: Ascription, context: string): void => {
    if (signature !== undefined) uses.push([signature, context]);
    for (const member of members)
      if (member.kind === 'structure') visit(member, `${context}.${spellingOf(member)}`);
  };
  for (const definition of units.flatMap((unit) => unit.definitions)) {
    const spelling = spellingOf(definition);
    visit(definition, anchorContext(definition.kind, spelling));
    if (definition.parameter) visit(definition.parameter, anchorContext('argument', spelling));
  }
  return uses;
}
