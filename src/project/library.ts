/** What the settings and the command line say of a library that is documented from its SML. */
import path from 'node:path';
import { globExpression } from '../base/spelling';
import { from, pathBelow } from '../files/paths';
import type { NamedFile } from '../files/read';
import type { Convention, Values } from './settings/schema';
import { withScheme } from './settings/settings';

/** Where the outputs of a library go, unless the user says. */
export const LIBRARY_OUTPUTS = '_mldoc';

/** How SML is read. */
export interface SmlOptions {
  /** With none, each file's way of commenting is detected. */
  readonly convention?: Convention;
  readonly private?: boolean;
  readonly pathVariables?: ReadonlyMap<string, string>;
  readonly exclude?: (file: string) => boolean;
}

export interface LibrarySettings {
  readonly sources?: readonly NamedFile[];
  /** Markdown files, and folders of them. */
  readonly guides?: readonly NamedFile[];
  readonly options: SmlOptions;
  /** By the name of a package. */
  readonly dependencySites: ReadonlyMap<string, string>;
}

/** As in `.gitignore`: one with no inner `/` holds at any depth, and a folder takes all below it. */
function expressionOf(pattern: string): RegExp {
  const whole = pattern.replace(/\/+$/, '');
  const body = globExpression(path.posix.normalize(whole).replace(/^\//, ''));
  return new RegExp(`${whole.includes('/') ? '^' : '(?:^|/)'}${body}(?:/|$)`);
}

/** A relative path in a setting starts in the project, but a word such as `amd64` is no path. */
function valueFrom(root: string, value: string): string {
  const isPath = /^\.\.?$|\//.test(value) && !value.startsWith('$(');
  return isPath ? path.resolve(root, value) : value;
}

interface Folders {
  readonly root: string;
  /** Those that builds write to. The signatures and the Markdown in them are no sources. */
  readonly outputs: () => string[];
}

/** What is `given` wins over the `settings`. */
export function librarySettings(
  { root, outputs }: Folders,
  settings: Values,
  given: SmlOptions,
): LibrarySettings {
  let written: string[] | undefined;
  const files = (names: Values['Sources']): NamedFile[] | undefined =>
    names?.map(({ text, span }) => ({ file: from(root, text), namedAt: span }));
  const patterns = settings.Exclude?.map(({ text }) => expressionOf(text)) ?? [];
  const variables = settings.PathVariables ?? [];
  return {
    sources: files(settings.Sources),
    guides: files(settings.Guides),
    dependencySites: new Map(
      settings.DependencyURLs?.map(([name, url]) => [name, withScheme(url)]),
    ),
    options: {
      convention: given.convention ?? settings.Comments,
      private: given.private ?? settings.Private,
      pathVariables: new Map([
        ...variables.map(([name, value]) => [name, valueFrom(root, value)] as const),
        ...(given.pathVariables ?? []),
      ]),
      exclude(file) {
        written ??= [...new Set(outputs())]
          .filter((folder) => pathBelow(folder, root) === undefined)
          .map((folder) => path.resolve(folder) + path.sep);
        const whole = path.resolve(file) + path.sep;
        if (written.some((folder) => whole.startsWith(folder))) return true;
        const name = patterns.length > 0 ? pathBelow(root, file) : undefined;
        return name !== undefined && patterns.some((pattern) => pattern.test(name));
      },
    },
  };
}
