/** A signature that is defined again in terms of itself, as in `signature S = sig include S ... end`. */
import type { Dec, SigExp } from '../../syntax/sml/syntax';

/** Each puts the earlier definitions one level deeper. */
const MOST_REDEFINITIONS = 32;

function substitute(signature: SigExp, name: string, earlier: SigExp): SigExp {
  const inline = (each: SigExp): SigExp =>
    each.kind === 'named' && each.name.text === name
      ? { ...earlier, wheres: [...earlier.wheres, ...each.wheres] }
      : each;
  if (signature.kind === 'named') return inline(signature);
  // Two copies for each redefinition would grow exponentially, and SML allows only one.
  const at = signature.specs.findIndex(
    (spec) => spec.kind === 'include' && inline(spec.signature) !== spec.signature,
  );
  const spec = signature.specs[at];
  if (spec?.kind !== 'include') return signature;
  return {
    ...signature,
    specs: signature.specs.with(at, { ...spec, signature: inline(spec.signature) }),
  };
}

/** A manual has one definition of a name, so the last of a file takes in those that it builds on. */
export function withEarlierDefinitions(declarations: readonly Dec[]): Dec[] {
  const known = new Map<string, { signature: SigExp; count: number }>();
  return declarations.map((dec) => {
    if (dec.kind !== 'signature') return dec;
    const name = dec.name.text;
    const { signature: earlier, count = 0 } = known.get(name) ?? {};
    const signature =
      earlier && count <= MOST_REDEFINITIONS
        ? substitute(dec.signature, name, earlier)
        : dec.signature;
    known.set(name, { signature, count: signature === dec.signature ? 1 : count + 1 });
    return { ...dec, signature };
  });
}
