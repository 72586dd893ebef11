/** Follows folders and descriptions to the SML files that they hold. */
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Source } from '../../diagnostics/source';
import { from, isFile, isFolder, realPath, statusOf } from '../../files/paths';
import { type NamedFile, readText } from '../../files/read';
import { findFiles } from '../../project/sources';
import { parseProgram } from '../../syntax/sml/parse-program';
import { type Convention, modulesOf, type SmlModule } from './file';
import { keyOf } from './library';
import { badDescription } from '../../syntax/groups/messages';
import { missingMember, noSmlFiles } from './messages';
import { type Export, type Member, readCm } from '../../syntax/groups/cm';
import { readMlb } from '../../syntax/groups/mlb';
import type { Word } from '../../syntax/groups/words';

type Kind = Member['kind'] | 'mlb';

function kindOf(file: string): Kind {
  return /\.cm$/i.test(file) ? 'cm' : /\.mlb$/i.test(file) ? 'mlb' : 'sml';
}

/** `.ml` is OCaml's, and `.ML` is that of Poly/ML and Isabelle. */
function isSmlName(name: string): boolean {
  return /\.(?:sml|sig|fun)$/i.test(name) || name.endsWith('.ML');
}

/** What ML-Yacc and ML-Lex wrote, and what `extract-sig` wrote in a manual below `top`. */
function isGenerated(file: string, top: string): boolean {
  if (/\.(?:grm|lex)\.\w+$/.test(file) && isFile(file.replace(/\.\w+$/, ''))) return true;
  const steps = path.relative(top, file).split(path.sep);
  const at = steps.indexOf('Sigs');
  return at >= 0 && isFolder(path.join(top, ...steps.slice(0, at), 'ML-Doc'));
}

interface Loaded extends Member {
  readonly modules: readonly SmlModule[];
}

function select(
  wanted: Export,
  members: readonly Loaded[],
  byKey: ReadonlyMap<string, SmlModule[]>,
): SmlModule[] {
  switch (wanted.kind) {
    case 'module':
      return byKey.get(wanted.key) ?? [];
    case 'members':
      return members
        .filter(({ kind }) => kind === wanted.of)
        .filter(
          (member) =>
            wanted.path === '-' || path.normalize(member.path.text) === path.normalize(wanted.path),
        )
        .flatMap(({ modules }) => modules);
    case 'union':
      return wanted.items.flatMap((item) => select(item, members, byKey));
    case 'filter':
      return wanted.steps.reduce(
        (modules, { keep, set }) => {
          const others = new Set(select(set, members, byKey));
          return modules.filter((module) => others.has(module) === keep);
        },
        select(wanted.from, members, byKey),
      );
  }
}

export class Loader {
  /** Every module met so far, whether or not it is exported. */
  readonly modules: SmlModule[] = [];
  /** By real path: what each file exports. One that is still being read exports nothing. */
  private readonly known = new Map<string, readonly SmlModule[]>();
  private depth = 0;

  constructor(
    private readonly report: Report,
    private readonly convention?: Convention,
  ) {}

  /** Gives the modules that a file, a folder or a description exports. */
  load(source: string): readonly SmlModule[] {
    if (!isFolder(source)) return this.file({ file: source }, kindOf(source));
    const files = findFiles(source, isSmlName, this.report).filter(
      (file) => !isGenerated(file, source),
    );
    if (files.length === 0) this.report(noSmlFiles(source));
    return files.flatMap((file) => this.file({ file }, 'sml'));
  }

  private file(named: NamedFile, kind: Kind): readonly SmlModule[] {
    const real = realPath(named.file);
    let exported = this.known.get(real);
    if (exported) return exported;
    this.known.set(real, []);
    const source = readText(named, this.report);
    this.depth++;
    exported = source ? [...new Set(this[kind](source))] : [];
    this.depth--;
    this.known.set(real, exported);
    return exported;
  }

  private member(word: Word, kind: Kind): readonly SmlModule[] {
    const beside = (name: string): string => from(path.dirname(word.source.name), name);
    const file = [word.text, word.text.replaceAll('\\', '/')]
      .map(beside)
      .find((each) => statusOf(each));
    if (file === undefined) this.report(missingMember(word, beside(word.text)));
    else if (this.depth < MAX_NESTING) return this.file({ file, namedAt: word }, kind);
    else this.report(badDescription(word, `descriptions are nested more than ${MAX_NESTING} deep`));
    return [];
  }

  private sml(source: Source): SmlModule[] {
    const modules = modulesOf(parseProgram(source, this.report), this.convention);
    for (const module of modules) this.modules.push(module);
    return modules.filter(({ hidden }) => !hidden);
  }

  private mlb(source: Source): SmlModule[] {
    return readMlb(source, this.report).flatMap((word) => this.member(word, kindOf(word.text)));
  }

  private cm(source: Source): SmlModule[] {
    const { members, exports } = readCm(source, this.report);
    const loaded = members.map((member) => ({
      ...member,
      modules: this.member(member.path, member.kind),
    }));
    const all = loaded.flatMap(({ modules }) => modules);
    const byKey = new Map<string, SmlModule[]>();
    for (const module of all)
      if (!byKey.get(keyOf(module))?.push(module)) byKey.set(keyOf(module), [module]);
    return exports ? select(exports, loaded, byKey) : all;
  }
}
