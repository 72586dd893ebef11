/** What a `millet.toml`, the settings of the Millet language server, says of a library's files. */
import path from 'node:path';
import { parse, TomlError } from 'smol-toml';
import type { Report } from '../../../diagnostics/diagnostic';
import { readOptional } from '../../../files/read';
import { badMilletFile } from './messages';

export interface PathVariable {
  readonly value: string;
  /** Where it was set. A relative path that starts with it may be meant from there. */
  readonly folder: string;
  /** It is meant from there, and from nowhere else. */
  readonly isPath?: boolean;
}

interface Millet {
  /** The build files of the workspace, as a pattern. */
  readonly root?: string;
  readonly variables: ReadonlyMap<string, PathVariable>;
}

function table(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function readMillet(folder: string, report: Report): Millet | undefined {
  const source = readOptional(path.join(folder, 'millet.toml'), report);
  if (!source) return undefined;
  let workspace;
  try {
    workspace = table(parse(source.text).workspace);
  } catch (thrown) {
    if (!(thrown instanceof TomlError)) throw thrown;
    const place = { file: source.name, line: thrown.line, column: thrown.column };
    report(badMilletFile(place, thrown.message.replace(/^Invalid TOML document: |\n.*/gs, '')));
    return undefined;
  }
  const variables = new Map<string, PathVariable>();
  for (const [name, entry] of Object.entries(table(workspace['path-vars']))) {
    const { value: text, path: place = table(entry)['workspace-path'] } = table(entry);
    const value = place ?? text;
    if (typeof value === 'string') variables.set(name, { value, folder, isPath: value === place });
  }
  const { root } = workspace;
  return { root: typeof root === 'string' ? root : undefined, variables };
}
