/** The problems that a manual has now. Each belongs to a piece of work, and goes when that is redone. */
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { formatDiagnostic } from '../diagnostics/display';
import { causeOf } from '../diagnostics/shared-causes';

/** More than anyone reads of one source. */
const MAX_KEPT = 200;

export class LiveProblems {
  /** By piece of work, then by their shared cause or else their text. A piece with none is absent. */
  private readonly byWork = new Map<string, Map<string, Diagnostic>>();
  /** The keys that have been shown, and held when the site was last up to date. */
  private shown = new Set<string>();

  /** `show` is given each problem when it arises, and not again while it lasts. */
  constructor(private readonly show: Report) {}

  /** Forgets the problems of a piece of work but for any that `last`, and takes its new ones. */
  renew(work: string, last?: (diagnostic: Diagnostic) => boolean): Report {
    const kept = [...(this.byWork.get(work) ?? [])].filter(([, problem]) => last?.(problem));
    if (kept.length > 0) this.byWork.set(work, new Map(kept));
    else this.byWork.delete(work);
    return (diagnostic) => {
      const found = this.byWork.get(work) ?? new Map<string, Diagnostic>();
      // Warnings must not crowd every error out.
      if (found.size >= (diagnostic.severity === 'error' ? 2 * MAX_KEPT : MAX_KEPT)) return;
      const key = causeOf(diagnostic) ?? formatDiagnostic(diagnostic);
      if (!found.has(key)) this.byWork.set(work, found.set(key, diagnostic));
      if (!this.shown.has(key)) this.show(diagnostic);
      this.shown.add(key);
    };
  }

  /** The texts of the problems of one severity. */
  list(severity: Diagnostic['severity']): string[] {
    const found = [...this.current().values()].filter((each) => each.severity === severity);
    return found.map((diagnostic) => formatDiagnostic(diagnostic));
  }

  /** Call when no work is left: a problem that has gone will be shown again if it comes back. */
  settle(): void {
    this.shown = new Set(this.current().keys());
  }

  private current(): Map<string, Diagnostic> {
    const all = new Map<string, Diagnostic>();
    for (const found of this.byWork.values()) {
      for (const [key, diagnostic] of found) if (!all.has(key)) all.set(key, diagnostic);
    }
    return all;
  }
}
