import path from 'node:path';
import { type Diagnostic, type Place, warning } from '../../diagnostics/diagnostic';

/** A link or a picture in a guide names a file that is not there. Its words are shown as plain text. */
export function brokenGuideLink(place: Place, name: string, similar?: string): Diagnostic {
  return warning('broken-guide-link', place, `\`${name}\` does not exist`, {
    help: similar && `did you mean \`${path.basename(similar)}\`?`,
  });
}
