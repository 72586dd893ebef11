import { type Diagnostic, error, type Note, type Place, warning } from '../diagnostics/diagnostic';
import { MAX_NESTING } from '../diagnostics/limits';
import type { Definition } from '../model/definition';
import { TOP_LEVEL } from '../model/module';
import { type Change, difference, type Variant } from './change';

function subject(change: Change): string {
  const { kind, name } = change.module;
  if (!change.member) return `${kind} \`${name}\``;
  const { member } = change;
  if (name === TOP_LEVEL) return `top-level ${member.kind} \`${member.name}\``;
  const owner = `${member.inArgument ? 'the argument of ' : ''}\`${name}\``;
  return `${member.kind} \`${member.within}${member.name}\` of ${owner}`;
}

function lackedBy({ lackedBy: place, module }: Change, message: string): Note[] {
  return place && module.name !== TOP_LEVEL ? [{ place, message }] : [];
}

/** The code specifies a member that the manual does not. Add it to the manual. */
export function missingFromManual(change: Change, code: Variant): Diagnostic {
  return error('missing-from-manual', code.place, `${subject(change)} is missing from the manual`, {
    help: `add \`${code.specification}\``,
    notes: lackedBy(change, 'it belongs here in the manual'),
  });
}

/** The manual specifies a member that the code does not have. Remove it from the manual. */
export function missingFromCode(change: Change, manual: Variant): Diagnostic {
  return error('missing-from-code', manual.place, `${subject(change)} is not in the code`, {
    help: `remove \`${manual.specification}\``,
    notes: lackedBy(change, 'the code would have it here'),
  });
}

/** The manual and the code specify one member differently. Correct whichever is wrong. */
export function differsFromCode(change: Change, manual: Variant, code: Variant): Diagnostic {
  const [before, after, marks] = difference(manual.specification, code.specification);
  return error(
    'differs-from-code',
    manual.place,
    `${subject(change)} differs: in the code, ${change.reason}`,
    {
      help: `manual: ${before}\ncode:   ${after}${marks && `\n        ${marks}`}`,
      notes: [{ place: code.place, message: 'the code has it here' }],
    },
  );
}

/**
 * Only the manual, or only the code, has a module of this name, so it is not compared; document it,
 * remove its page, or give `--against` the file that declares it.
 */
export function moduleOnOneSide(change: Change, { place }: Variant): Diagnostic {
  const where = change.old ? 'the manual, but not in the code' : 'the code, but not in the manual';
  return warning('module-on-one-side', place, `${subject(change)} is in ${where}`);
}

/**
 * One side names a signature that neither side defines, where the other lists members, so those are
 * not compared; give `--against` the file that declares the signature.
 */
export function unknownSignature(change: Change, { place }: Variant): Diagnostic {
  const message = `signature \`${change.member?.name}\` is not known, so part of \`${change.module.name}\` is not compared`;
  return warning('uncompared-signature', place, message);
}

/**
 * A module with no signature takes members from code that `mldoc diff` cannot see, so it cannot
 * tell whether any are gone; give it a signature, or name that code too.
 */
export function noSignature({ kind, name, place }: Definition): Diagnostic {
  return warning(
    'no-signature',
    place,
    `${kind} \`${name}\` has no signature, so not all its values are compared`,
  );
}

/**
 * A module's substructures are nested over 256 levels deep, with signatures of other names on the
 * two sides. The comparison stops there.
 */
export function tooLargeToCompare({ kind, name, place }: Definition): Diagnostic {
  return error('too-large-to-compare', place, `${kind} \`${name}\` is too large to compare`, {
    help: `its substructures pass ${MAX_NESTING} levels`,
  });
}

/** A side of a comparison declares no signature, structure or functor. Check its path. */
export function nothingToCompare(file: string): Diagnostic {
  return error('nothing-to-compare', { file }, 'there is no module here to compare', {
    help: 'name a project, a `manual.json`, or SML sources: a file, a folder, a `.cm` or an `.mlb` file',
  });
}

/** `mldoc check --coverage` lists each member that has no description. Give it a `COMMENT`. */
export function undescribed(place: Place, kind: string, name: string): Diagnostic {
  return warning('undescribed-member', place, `${kind} \`${name}\` has no description`);
}
