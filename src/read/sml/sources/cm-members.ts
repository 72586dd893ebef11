/** Follows the members of a CM description to the files that they stand for. */
import path from 'node:path';
import { firstFile } from '../../../files/access';
import { from, isFile, isFolder, namesIn } from '../../../files/paths';
import type { CmMember } from '../../../syntax/groups/parse-cm';
import type { Step } from '../../../syntax/groups/plan';
import type { Word } from '../../../syntax/groups/words';
import { isCmFile, isSmlFile } from './file-names';
import { unreadMember } from './messages';
import { outlineOf } from './outline';
import type { Loading, Loader, BuildFile } from './loader';
import { type Symbols, symbolsOf } from './symbols';

export interface LoadedMember {
  readonly kind: 'source' | 'group' | 'library';
  /** The names by which an export list may mean it. */
  readonly keys: readonly string[];
  readonly step: Step;
  readonly exports: Symbols;
  /** `source(-)` leaves it out. */
  readonly isLocal?: boolean;
}

const BASIS =
  /^\$(?:\/?basis(?:-\d+)?\.cm(?:\/basis(?:-\d+)?\.cm)?|(?:smlnj\/basis|SMLNJ-BASIS)\/basis(?:-\w+)?\.cm)$/;

/** The classes whose member is the file that a command writes. */
const COMMANDS = ['make', 'shell'];

function option({ options }: CmMember, name: string): CmMember | undefined {
  return options.find((each) => each.path.text === name);
}

/** Of `name:value` or `name:(value)`. */
function valueOf(member: CmMember, name: string): Word | undefined {
  const found = option(member, name);
  return found?.tool ?? found?.options[0]?.path;
}

export class CmMembers {
  /** The classes that `suffix` members give to extensions. */
  private readonly suffixes = new Map<string, string>();
  private readonly folder: string;

  constructor(
    private readonly within: BuildFile,
    private readonly loader: Loader,
  ) {
    this.folder = path.dirname(within.file);
  }

  /** The same for all spellings of one member. */
  keyOf(word: Word): string {
    const [file] = this.pathsOf(word);
    return file === undefined ? word.text : path.resolve(file);
  }

  /** There are none below an anchor that is not bound. */
  private pathsOf({ text, quoted }: Word, folder = this.folder): readonly string[] {
    // `$/a/b` is short for `$a/a/b`.
    const anchored = quoted ? null : /^\$(?:(?=\/([^/]+))|([^/]+))(.*)/.exec(text);
    if (!anchored)
      return [...new Set([text, text.replaceAll('\\', '/')])].map((name) => from(folder, name));
    const [, implied, anchor = implied ?? '', rest = ''] = anchored;
    const { anchors, top } = this.within;
    if (anchors?.has(anchor)) {
      const bound = anchors.get(anchor);
      return bound === undefined ? [] : [path.join(bound, rest)];
    }
    const expansion = this.loader.variables.expand(`$(${anchor})${rest}`, this.folder, top);
    return expansion.kind === 'paths' ? expansion.paths : [];
  }

  private unknown(kind: LoadedMember['kind'], word: Word, keys: readonly string[]): LoadedMember {
    const exports = { ...symbolsOf([]), unknown: word };
    return { kind, keys, step: { kind: 'unknown', span: word }, exports };
  }

  *follow(member: CmMember, folder = this.folder): Loading<LoadedMember[]> {
    const tool = member.tool?.text.toLowerCase() ?? '';
    const isCommand = COMMANDS.includes(tool);
    const word = (isCommand ? valueOf(member, 'target') : undefined) ?? member.path;
    // These two extend CM, and are no part of the program.
    if (tool === 'tool') return [];
    if (tool === 'suffix') {
      const given = valueOf(member, 'class') ?? member.options[0]?.path;
      this.suffixes.set(`.${word.text}`, given?.text.toLowerCase() ?? '');
      return [];
    }
    if (!word.quoted && BASIS.test(word.text)) {
      const exports = { ...symbolsOf([]), standard: true };
      return [{ kind: 'library', keys: [this.keyOf(word)], step: { kind: 'standard' }, exports }];
    }
    const paths = this.pathsOf(word, folder);
    if (paths[0] === undefined) return [this.unknown('library', word, [word.text])];
    const keys = [path.resolve(paths[0])];
    const named = isCommand ? valueOf(member, 'class')?.text.toLowerCase() : tool;
    const kind = named ? named : this.classOf(paths[0]);
    if (kind === 'cm' || kind === 'cmfile')
      return [yield* this.description(member, word, paths, keys)];
    if (kind === 'dir') return yield* this.directory(member, paths[0]);
    const files =
      kind === 'sml' ? [this.loader.locate(paths, word)] : this.generated(paths[0], word);
    const isLocal = option(member, 'local') !== undefined;
    return files.map((file) => ({ ...this.source(file, word, keys), isLocal }));
  }

  private classOf(file: string): string {
    if (isCmFile(file)) return 'cm';
    if (isSmlFile(file, true)) return 'sml';
    return this.suffixes.get(path.extname(file)) ?? (isFolder(file) ? 'dir' : 'other');
  }

  private source(file: string | undefined, word: Word, keys: readonly string[]): LoadedMember {
    const program = file === undefined ? undefined : this.loader.program({ file, namedAt: word });
    if (file === undefined || !program) return this.unknown('source', word, keys);
    const exports = symbolsOf(outlineOf(program).modules);
    return {
      kind: 'source',
      keys: [...keys, path.resolve(file)],
      step: { kind: 'file', program },
      exports,
    };
  }

  /** What ML-Yacc, ML-Lex and their like wrote beside their input. */
  private generated(input: string, word: Word): (string | undefined)[] {
    const [signature, code] = ['sig', 'sml'].map((suffix) => firstFile([`${input}.${suffix}`]));
    if (code === undefined && !this.loader.isExcluded(input)) {
      this.loader.report(unreadMember(word, word.text));
    }
    return (signature === undefined ? [code] : [signature, code]).map((file) =>
      file !== undefined && this.loader.isExcluded(file) ? undefined : file,
    );
  }

  /** The files that its options name, or else all of its SML. */
  private *directory(member: CmMember, folder: string): Loading<LoadedMember[]> {
    const listed = (name: string): CmMember => ({
      path: { ...member.path, text: name, quoted: true },
      options: [],
    });
    if (!isFolder(folder)) {
      this.loader.locate([folder], member.path);
      return [this.unknown('source', member.path, [path.resolve(folder)])];
    }
    const isSml = (name: string): boolean =>
      isSmlFile(name) && !name.startsWith('.') && isFile(path.join(folder, name));
    const entries =
      member.options.length > 0 ? member.options : namesIn(folder).filter(isSml).map(listed);
    const members: LoadedMember[][] = [];
    for (const entry of entries) members.push(yield* this.follow(entry, folder));
    return members.flat().map((each) => ({ ...each, keys: [...each.keys, path.resolve(folder)] }));
  }

  private *description(
    member: CmMember,
    word: Word,
    paths: readonly string[],
    keys: readonly string[],
  ): Loading<LoadedMember> {
    const file = this.loader.locate(paths, word);
    if (file === undefined) return this.unknown('group', word, keys);
    const anchors = new Map(this.within.anchors);
    for (const binding of member.options.filter((each) => each.path.text === 'bind')) {
      const [anchor, value] = [valueOf(binding, 'anchor'), valueOf(binding, 'value')];
      if (anchor && value) anchors.set(anchor.text, this.pathsOf(value)[0]);
    }
    const loaded = yield { ...this.within, file, namedAt: word, isCm: true, anchors };
    if (!loaded?.cm) return this.unknown('group', word, keys);
    return { ...loaded.cm, keys, step: { kind: 'group', group: loaded.group } };
  }
}
