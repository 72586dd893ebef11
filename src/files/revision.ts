/** The files of a git revision, unpacked in a temporary folder. The repository is only read. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { MAX_FILE_BYTES } from '../diagnostics/limits';
import { gitFailed, notInRevision, unknownRevision } from './messages';
import { errorCode, namesIn, pathBelow, statusOf } from './paths';

/** The largest file that anything reads is a `manual.json`. */
const MAX_BYTES = 16 * MAX_FILE_BYTES;

class GitFailure extends Error {}

function git(args: readonly string[], input?: string): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { input, maxBuffer: Infinity });
  if (status === 0) return stdout;
  if (errorCode(error) === 'ENOENT') throw new GitFailure('git is not installed, or not on PATH');
  const [said = ''] = (error?.message ?? String(stderr)).split('\n');
  throw new GitFailure(said.replace(/^fatal: /, ''));
}

/** What git answers, or nothing if it cannot. */
function ask(args: readonly string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8' });
  return status === 0 ? stdout.replace(/\n$/, '') : undefined;
}

/** `REVISION:PATH`, unless a file has that name. A colon in braces belongs to the revision. */
export function asRevision(given: string): { revision: string; file: string } | undefined {
  const [, revision, file = ''] = /^((?:[^:{]|\{[^}]*\})+):(.*)$/s.exec(given) ?? [];
  const isFile = path.isAbsolute(given) || statusOf(given) !== undefined;
  return revision === undefined || isFile ? undefined : { revision, file };
}

interface Entry {
  readonly mode: string;
  readonly id: string;
  readonly size: number;
  readonly name: string;
}

function entriesOf(repository: readonly string[], tree: string): Entry[] {
  const listing = String(git([...repository, 'ls-tree', '-rlz', '--full-tree', tree]));
  return listing.split('\0').flatMap((line) => {
    const [, mode, id = '', size, name = ''] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(line) ?? [];
    const entry = mode && { mode, id, size: Number(size) || 0, name };
    return entry && entry.size <= MAX_BYTES && !name.split(/[/\\]/).includes('..') ? entry : [];
  });
}

/** Reads many at a time, but never so many that they fill the memory. */
function* contentsOf(repository: readonly string[], blobs: Entry[]): Generator<[Entry, Buffer]> {
  for (let next = 0; next < blobs.length;) {
    const batch: Entry[] = [];
    for (let size = 0, blob; size < MAX_FILE_BYTES && (blob = blobs[next]); next++) {
      batch.push(blob);
      size += blob.size;
    }
    const ids = batch.map(({ id }) => `${id}\n`).join('');
    const all = git([...repository, 'cat-file', '--batch'], ids);
    let at = 0;
    for (const blob of batch) {
      const start = all.indexOf('\n', at) + 1;
      yield [blob, all.subarray(start, start + blob.size)];
      at = start + blob.size + 1;
    }
  }
}

/**
 * Writes a tree as it is stored: `git archive` would leave out what is marked `export-ignore`, and a
 * checkout would run filters. `working` is where its submodules are checked out, if they are.
 */
function unpack(repository: readonly string[], tree: string, working: string, into: string): void {
  const entries = entriesOf(repository, tree);
  const isSubmodule = ({ mode }: Entry): boolean => mode === '160000';
  // All folders are made before any link, and no file is replaced, so nothing is written through one.
  for (const entry of entries) {
    const folder = isSubmodule(entry) ? entry.name : path.dirname(entry.name);
    fs.mkdirSync(path.join(into, folder), { recursive: true });
  }
  for (const { id, name } of entries.filter(isSubmodule)) {
    const inner = [`--git-dir=${path.join(working, name, '.git')}`];
    if (ask([...inner, 'cat-file', '-e', id]) !== undefined)
      unpack(inner, id, path.join(working, name), path.join(into, name));
  }
  const blobs = entries.filter((entry) => !isSubmodule(entry));
  for (const [{ mode, name }, bytes] of contentsOf(repository, blobs)) {
    try {
      if (mode === '120000') fs.symlinkSync(bytes, path.join(into, name));
      else fs.writeFileSync(path.join(into, name), bytes, { flag: 'wx' });
    } catch (thrown) {
      // Two names may differ only in case, and Windows may refuse to make a link.
      if (!['EEXIST', 'EPERM'].includes(errorCode(thrown) ?? '')) throw thrown;
    }
  }
}

/** A build file may name a library beside the repository, so the copy has the same neighbours. */
function linkSurroundings(root: string, copy: string): void {
  for (let [real, own] = [root, copy]; real !== path.dirname(real);) {
    const name = path.basename(real);
    [real, own] = [path.dirname(real), path.dirname(own)];
    for (const other of namesIn(real).filter((each) => each !== name)) {
      try {
        fs.symlinkSync(path.join(real, other), path.join(own, other), 'junction');
      } catch {
        // If it is needed, it is reported as missing.
      }
    }
  }
}

export interface Unpacked {
  /** Where the path that was asked for is now. */
  readonly file: string;
  /** Spells the temporary paths in some text as git would. */
  readonly respell: (text: string) => string;
}

/**
 * Unpacks a revision in a new folder below `scratch`. As for git, the path is from the root of the
 * repository unless it starts with `./` or `../`.
 */
export function openRevision(
  { revision, file }: { revision: string; file: string },
  scratch: string,
  report: Report,
): Unpacked | undefined {
  const given = `${revision}:${file}`;
  try {
    const root = path.resolve(String(git(['rev-parse', '--show-toplevel'])).replace(/\n$/, ''));
    const tree = ask([
      'rev-parse',
      '--verify',
      '--quiet',
      '--end-of-options',
      `${revision}^{tree}`,
    ]);
    if (!tree || !/^[\da-f]+$/.test(tree)) return void report(unknownRevision(given, revision));
    const wanted = path.resolve(/^\.\.?(?:\/|$)/.test(file) ? '.' : root, file);
    const below = pathBelow(root, wanted);
    if (below === undefined) return void report(notInRevision(given, revision, file));

    const folder = fs.realpathSync(fs.mkdtempSync(path.join(scratch, 'revision-')));
    const copy = path.join(folder, root.slice(path.parse(root).root.length));
    fs.mkdirSync(copy, { recursive: true });
    unpack([], tree, root, copy);
    linkSurroundings(root, copy);
    if (!statusOf(path.join(copy, below))) return void report(notInRevision(given, revision, file));
    const respell = (text: string): string =>
      [path.relative('.', copy), copy]
        .sort((one, other) => other.length - one.length)
        .reduce(
          (result, spelling) =>
            result
              .split(spelling + path.sep)
              .join(`${revision}:`)
              .split(spelling)
              .join(`${revision}:`),
          text,
        );
    return { file: path.join(copy, below), respell };
  } catch (thrown) {
    if (!(thrown instanceof GitFailure)) throw thrown;
    return void report(gitFailed(given, thrown.message));
  }
}
