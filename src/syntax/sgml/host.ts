import type { Report } from '../../diagnostics/diagnostic';
import type { Source, Span } from '../../diagnostics/source';

/** How the reader reaches other files. It opens none itself. */
export interface Host {
  /**
   * The file that `systemId` names, relative to `askedAt.source`. Where it is missing or may not
   * be read, the host reports why and gives nothing.
   */
  read(systemId: string, askedAt: Span, report: Report): Source | undefined;
}
