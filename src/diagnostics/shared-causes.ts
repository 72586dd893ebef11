/** One cause gives one message, however many references it spoils. */
import type { Diagnostic, Report } from './diagnostic';
import { describePlace } from './display';

/** The same for all the problems of one shared cause. Other problems have none. */
export function causeOf({ code, message, spoils }: Diagnostic): string | undefined {
  return spoils && `${code} ${message}`;
}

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
      const key = causeOf(diagnostic);
      if (key === undefined) return report(diagnostic);
      const cause = causes.get(key) ?? { first: diagnostic, places: new Set() };
      causes.set(key, cause);
      for (const span of diagnostic.spoils ?? []) cause.places.add(describePlace(span));
    });
  } finally {
    for (const { first, places } of causes.values()) {
      const count = places.size > 1 ? ` (${places.size} references)` : '';
      report({ ...first, message: first.message + count });
    }
  }
}
