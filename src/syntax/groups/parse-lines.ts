/** The two formats that have an entry a line: MLton's path maps, and smlpkg's `sml.pkg`. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source, Span } from '../../diagnostics/source';
import { badLine } from './messages';

interface Requirement {
  /** As in `github.com/owner/name`. */
  readonly path: string;
  readonly version: string;
}

export interface PackageFile {
  /** A program that is no package has none. */
  readonly path?: string;
  readonly requirements: readonly Requirement[];
}

function spanOf(source: Source, match: RegExpExecArray): Span {
  return { source, start: match.index, end: match.index + match[0].length };
}

/** A later line wins over an earlier one. */
export function parsePathMap(source: Source, report: Report): Map<string, string> {
  const values = new Map<string, string>();
  for (const line of source.text.matchAll(/(\S+)(.*)/g)) {
    const [, name = '', rest = ''] = line;
    if (name.startsWith('#')) continue;
    if (rest.trim() === '') report(badLine(spanOf(source, line), 'a variable and its value'));
    else values.set(name, rest.trim());
  }
  return values;
}

/** Line ends mean nothing to smlpkg, but that `--` starts a comment which runs to one. */
const PACKAGE_ENTRY =
  /--.*|package\s+([^\s{}]+)|require\s*\{|\}|([^\s{}]+)\s+(\d[^\s{}#]*)(?:\s*#\w*)?|(\S.*)/g;

export function parsePackage(source: Source, report: Report): PackageFile {
  let path: string | undefined;
  const requirements: Requirement[] = [];
  for (const entry of source.text.matchAll(PACKAGE_ENTRY)) {
    const [, own, required, version, other] = entry;
    path ??= own;
    if (required && version) requirements.push({ path: required, version });
    if (other) {
      const expected = '`package` and a path, `require {`, or a path and a version';
      report(badLine(spanOf(source, entry), expected));
    }
  }
  return { path, requirements };
}
