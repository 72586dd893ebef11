/** One cause gives one message, however many references it spoils. */
import type { Diagnostic, Report } from './diagnostic';
import { describePlace } from './display';

/**
 * Runs `work`. The problems that say what they spoil are held until it ends; then each cause is
 * reported once, at its first place, with a count. Other problems pass straight on.
 */
export async function countingSpoilt<T>(
  report: Report,
  work: (report: Report) => Promise<T>,
): Promise<T> {
  // Each format meets the same reference, so it is places that are counted.
  const causes = new Map<string, { first: Diagnostic; places: Set<string> }>();
  try {
    return await work((diagnostic) => {
      if (!diagnostic.spoils) return report(diagnostic);
      const key = `${diagnostic.code} ${diagnostic.message}`;
      const cause = causes.get(key) ?? { first: diagnostic, places: new Set() };
      causes.set(key, cause);
      for (const span of diagnostic.spoils) cause.places.add(describePlace(span));
    });
  } finally {
    for (const { first, places } of causes.values()) {
      const count = places.size > 1 ? ` (${places.size} references)` : '';
      report({ ...first, message: first.message + count });
    }
  }
}
