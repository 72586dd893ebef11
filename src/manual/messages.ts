import { type Diagnostic, error, type Place, warning } from '../diagnostics/diagnostic';

/** Two signatures, structures or functors of one manual have the same name. Links lead to the first. */
export function repeatedModule(
  again: Place,
  first: Place,
  firstFile: string,
  what: readonly string[],
): Diagnostic {
  const subject = `${what.join(' and ')} ${what.length > 1 ? 'are' : 'is'}`;
  return error('repeated-module', again, `${subject} already declared in ${firstFile}`, {
    help: 'rename one of them, or leave one of the files out',
    notes: [{ message: 'first declared here', place: first }],
  });
}

/**
 * A `LABEL`, or the `TAG` of an `ADEF`, is defined twice; a reference leads to the one on its own
 * page, or else to the first.
 */
export function repeatedLabel(again: Place, first: Place, what: string): Diagnostic {
  return warning('repeated-label', again, `${what} is defined twice`, {
    notes: [{ message: 'first defined here', place: first }],
  });
}

/** Two of the info files being merged describe the same source differently. The first is used. */
export function repeatedSource(file: string): Diagnostic {
  return error('repeated-source', { file }, 'two info files describe this source differently', {
    help: 'give `merge-info` the info file of each source once, and no older master',
  });
}
