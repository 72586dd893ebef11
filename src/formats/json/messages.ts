import { type Diagnostic, error, type Place } from '../../diagnostics/diagnostic';

/**
 * A file given as a `manual.json` is not one, or is damaged. Make it again with
 * `mldoc build --format json`.
 */
export function badManualJson(place: Place, fault: string): Diagnostic {
  return error('bad-manual-json', place, `this is not a manual in JSON: ${fault}`, {
    help: '`mldoc build --format json` writes one',
  });
}

/** A `manual.json` is in a later version of the format than this ML-Doc reads. Upgrade ML-Doc. */
export function newerManualJson(file: string, version: number, known: number): Diagnostic {
  const message = `this manual is in version ${version} of the JSON format, and the last known is ${known}`;
  return error('newer-manual-json', { file }, message, { help: 'upgrade ML-Doc' });
}
