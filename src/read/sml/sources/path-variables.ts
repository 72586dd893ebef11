/** The values of `$(NAME)` in `.mlb` files, which also serve as CM's anchors. */
import path from 'node:path';
import type { Report } from '../../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../../diagnostics/limits';
import { from } from '../../../files/paths';
import { readOptional } from '../../../files/read';
import { parsePathMap } from '../../../syntax/groups/parse-lines';
import { readMillet, type PathVariable } from './millet';

/** MLton's, on 64-bit Linux. */
const PREDEFINED = new Map([
  ['TARGET', 'self'],
  ['TARGET_ARCH', 'amd64'],
  ['TARGET_OS', 'linux'],
  ['OBJPTR_REP', 'rep64'],
  ['SEQINDEX_INT', 'int64'],
  ['NORMAL_METADATA_SIZE', 'size64'],
  ['SEQUENCE_METADATA_SIZE', 'size192'],
  ['DEFAULT_CHAR', 'char8'],
  ['DEFAULT_WIDECHAR', 'widechar32'],
  ['DEFAULT_INT', 'int32'],
  ['DEFAULT_REAL', 'real64'],
  ['DEFAULT_WORD', 'word32'],
]);

/** These lead to what comes with the compiler. */
const COMPILER_FOLDERS = ['SML_LIB', 'LIB_MLTON_DIR', 'MLTON_ROOT'];
/** The Basis Library, or with `part`, a piece of it such as its fixities. */
const BASIS =
  /^\$\((?:SML_LIB\)|(?:MLTON_ROOT|LIB_MLTON_DIR)\)(?:\/+sml)?)\/+basis\/+(?:basis(?:-\d+)?|(?<part>basis-none|default|equal|infixes|overloads|pervasive[\w-]*))\.mlb$/;
const MAX_PATH = 4096;

export type Expansion =
  /** The places that it may mean, the likeliest first. */
  | { readonly kind: 'paths'; readonly paths: readonly string[] }
  | { readonly kind: 'basis' | 'part-of-basis' | 'compiler' }
  | { readonly kind: 'unbound' | 'endless'; readonly variable: string };

type Table = ReadonlyMap<string, PathVariable>;

export class PathVariables {
  private readonly maps = new Map<string, ReadonlyMap<string, string>>();
  private readonly millets = new Map<string, Table | undefined>();

  constructor(
    private readonly given: ReadonlyMap<string, string> | undefined,
    private readonly report: Report,
  ) {}

  /** `text` is written in a file in `folder`, which one in `top` includes. */
  expand(text: string, folder: string, top: string): Expansion {
    let start: PathVariable | undefined;
    let isCompilers = false;
    for (let count = 0; ; count++) {
      const basis = BASIS.exec(text);
      if (basis) return { kind: basis.groups?.part ? 'part-of-basis' : 'basis' };
      const match = /\$\(([^()]*)\)/.exec(text);
      if (!match) break;
      const [whole, variable = ''] = match;
      if (count > MAX_NESTING || text.length > MAX_PATH) return { kind: 'endless', variable };
      isCompilers ||= COMPILER_FOLDERS.includes(variable);
      const found = this.find(variable, [top, folder]);
      if (!found) return isCompilers ? { kind: 'compiler' } : { kind: 'unbound', variable };
      if (match.index === 0) start = found;
      text = text.slice(0, match.index) + found.value + text.slice(match.index + whole.length);
    }
    const bases = start?.isPath ? [start.folder] : [folder, start?.folder ?? folder];
    const paths = [text, text.replaceAll('\\', '/')].flatMap((name) =>
      bases.map((base) => from(base, name)),
    );
    return { kind: 'paths', paths: [...new Set(paths)] };
  }

  private find(name: string, folders: readonly string[]): PathVariable | undefined {
    const given = this.given?.get(name);
    if (given !== undefined) return { value: given, folder: '.' };
    for (const folder of folders) {
      const value = this.pathMap(folder).get(name);
      if (value !== undefined) return { value, folder };
    }
    for (const folder of folders) {
      const found = this.millet(folder)?.get(name);
      if (found) return found;
    }
    const value = PREDEFINED.get(name);
    return value === undefined ? undefined : { value, folder: folders.at(-1) ?? '.' };
  }

  private pathMap(folder: string): ReadonlyMap<string, string> {
    let values = this.maps.get(folder);
    if (!values) {
      const source = readOptional(path.join(folder, 'mlb-path-map'), this.report);
      values = source ? parsePathMap(source, this.report) : new Map<string, string>();
      this.maps.set(folder, values);
    }
    return values;
  }

  /** Those of the nearest `millet.toml`, here or above. */
  private millet(folder: string): Table | undefined {
    const key = path.resolve(folder);
    if (!this.millets.has(key)) {
      const own = readMillet(folder, this.report)?.variables;
      const isTop = path.dirname(key) === key;
      this.millets.set(key, own ?? (isTop ? undefined : this.millet(path.join(folder, '..'))));
    }
    return this.millets.get(key);
  }
}
