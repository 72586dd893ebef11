/**
 * What ML-Doc has written below or on behalf of a folder, a line a file. A line is appended in one
 * write, so the jobs of `make -j` need no lock. A line that is lost costs a needless copy, never a file.
 */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { addTo } from '../base/lists';
import { plainBytes, removeEmptyFolders, removeFile, replaceFile, sweep } from './atomic';
import { foldName, pathBelow, relativePath, statusOf } from './paths';

export const STATE_FOLDER = '.mldoc-state';
export const RECORD_FILE = path.join(STATE_FOLDER, 'build-record');
/** What lets a build skip work. It goes when outputs do. */
export const CACHE_FILE = path.join(STATE_FOLDER, 'build-cache');

/** The theme and the class of the first release, whose classic commands kept no record. */
const RELEASED = new Set([
  ...['K_X8EOta4oZT69Ua', '-FsWo3irK51Ygctx', 'fqMKXmUPaun6fzFW'],
  ...['7DMu4qmbVu0ZvbQ6', 'UGwspXBgb6dZxnzA', 'OoECcMWiHPlkOyeB', '7pikeNw4l_lEUDcN'],
]);

export interface Origin {
  /** A tool's group of settings, perhaps with a second word, or else a command. */
  readonly writer: string;
  /** The path of a source, or empty for what is not one source's own. */
  readonly source: string;
  /** The settings file that chose the output folder. Absent if the command line did. */
  readonly settings?: string;
}

export interface RecordedFile extends Origin {
  /** From the folder that holds the state folder. */
  readonly name: string;
  /** Tells an edited file from the one that was written. */
  readonly digest: string;
}

export function digestOf(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('base64url').slice(0, 16);
}

function printEntry({ writer, source, name, digest, settings }: RecordedFile): string {
  return `${JSON.stringify([writer, source, name, digest, ...(settings ? [settings] : [])])}\n`;
}

function parseEntry(line: string): RecordedFile[] {
  try {
    const fields: unknown = line && JSON.parse(line);
    if (!Array.isArray(fields) || fields.length < 4) return [];
    if (!fields.every((field) => typeof field === 'string')) return [];
    const [writer, source, name, digest, settings] = fields as [
      string,
      string,
      string,
      string,
      string?,
    ];
    return name === path.normalize(name) ? [{ writer, source, name, digest, settings }] : [];
  } catch {
    return [];
  }
}

function parseEntries(text: Buffer | undefined): RecordedFile[] {
  return (text?.toString().split('\n') ?? []).flatMap(parseEntry);
}

/** Each file's entries, the latest last. Where case is ignored, `Fifo.html` is `fifo.html`. */
function byFile(entries: readonly RecordedFile[]): Map<string, RecordedFile[]> {
  const files = new Map<string, RecordedFile[]>();
  for (const entry of entries) addTo(files, foldName(entry.name), entry);
  return files;
}

/** A run that asks after no more files than this searches the text, and so never parses a large record. */
const FEW_FILES = 20;

export class WritingRecord {
  private readonly file: string;
  /** As this run found it. */
  private readonly text: Buffer;
  private parsed: { entries: RecordedFile[]; files: Map<string, RecordedFile[]> } | undefined;
  private searches = 0;
  /** What this run has written, by name. */
  private readonly current = new Map<string, RecordedFile>();
  private readonly forgotten = new Set<string>();
  private journal: number | undefined;
  private appended = 0;

  constructor(private readonly root: string) {
    this.file = path.join(root, RECORD_FILE);
    this.text = plainBytes(this.file) ?? Buffer.alloc(0);
  }

  /** The entries that this run found. */
  get earlier(): readonly RecordedFile[] {
    return this.parse().entries;
  }

  /**
   * How an entry names the settings behind a file. Outside the project that holds only for this very
   * folder: a copy of it, or a record from someone else, must not remove what is there.
   */
  settingsMark(settings: string, name: string): string {
    const file = relativePath(this.root, settings);
    return pathBelow('.', name) === undefined ? `${file} ${statusOf(this.root)?.ino}` : file;
  }

  /** The entries that say that ML-Doc wrote these very bytes to a file. */
  writings(file: string, bytes: Uint8Array): RecordedFile[] {
    const [name, digest] = [relativePath(this.root, file), digestOf(bytes)];
    const released = RELEASED.has(digest) ? { writer: '', source: '', name, digest } : [];
    const entries = [released, ...this.entriesOf(name), this.current.get(name) ?? []];
    return entries.flat().filter((entry) => entry.digest === digest);
  }

  /** The names of the files that this run has written. */
  written(): string[] {
    return [...this.current.keys()];
  }

  /** Notes a file and then has it written, so that a killed run leaves none unrecorded. */
  add(file: string, digest: string, origin: Origin, write: () => void): void {
    const name = relativePath(this.root, file);
    const settings = origin.settings && this.settingsMark(origin.settings, name);
    const entry = { writer: origin.writer, source: origin.source, name, settings, digest };
    const line = printEntry(entry);
    const last = this.entriesOf(name).findLast((other) => other.name === name);
    if (!last || printEntry(last) !== line) this.append(line);
    write();
    this.current.set(name, entry);
  }

  forget(entry: RecordedFile): void {
    this.forgotten.add(printEntry(entry));
  }

  /** Drops the lines that no longer hold, once that is worth the risk of losing another job's. */
  close(): void {
    if (this.journal !== undefined) fs.closeSync(this.journal);
    this.journal = undefined;
    if (this.forgotten.size === 0 && !this.isBloated()) return;
    const others = parseEntries(plainBytes(this.file)).filter(
      (entry) => !this.current.has(entry.name) && !this.forgotten.has(printEntry(entry)),
    );
    // After a killed run a file may be either old or new. Twins such as `Fifo` and `FIFO` have two each.
    const kept = [...byFile(others).values()].flatMap((entries) =>
      entries.filter(
        ({ name }, at) => entries.filter((other, to) => to > at && other.name === name).length < 2,
      ),
    );
    this.save([...kept, ...this.current.values()]);
  }

  private parse(): NonNullable<typeof this.parsed> {
    if (this.parsed) return this.parsed;
    const entries = parseEntries(this.text);
    return (this.parsed = { entries, files: byFile(entries) });
  }

  private entriesOf(name: string): readonly RecordedFile[] {
    if (this.parsed || ++this.searches > FEW_FILES)
      return this.parse().files.get(foldName(name)) ?? [];
    const [{ text }, field] = [this, `,${JSON.stringify(name)},`];
    const found: RecordedFile[] = [];
    for (let at = 0; (at = text.indexOf(field, at + 1)) > 0;) {
      const end = text.indexOf('\n', at);
      found.push(
        ...parseEntry(
          text.toString('utf8', text.lastIndexOf('\n', at) + 1, end < 0 ? undefined : end),
        ),
      );
    }
    return found.filter((entry) => entry.name === name);
  }

  /** Where that would take parsing, only the run that takes its size past a power of two looks. */
  private isBloated(): boolean {
    const { length } = this.text;
    if (!this.parsed && Math.clz32(length) === Math.clz32(length + this.appended)) return false;
    const { entries, files } = this.parse();
    return entries.length > 4 * files.size + 100;
  }

  private save(entries: readonly RecordedFile[]): void {
    const folder = path.dirname(this.file);
    try {
      sweep(folder);
      removeFile(path.join(this.root, CACHE_FILE));
      if (entries.length > 0)
        return replaceFile(this.file, Buffer.from(entries.map(printEntry).join('')));
      removeFile(this.file);
      if (fs.readdirSync(folder).length === 1) removeFile(path.join(folder, '.gitignore'));
      removeEmptyFolders(folder, (each) => each === folder);
    } catch {
      // The longer record serves as well.
    }
  }

  private append(line: string): void {
    const { O_WRONLY, O_APPEND, O_CREAT, O_NOFOLLOW, O_NONBLOCK } = fs.constants;
    this.appended += Buffer.byteLength(line) + Number(this.journal === undefined);
    try {
      if (this.journal !== undefined) return void fs.writeSync(this.journal, line);
      const folder = path.dirname(this.file);
      fs.mkdirSync(folder, { recursive: true });
      this.journal = fs.openSync(
        this.file,
        O_WRONLY | O_APPEND | O_CREAT | O_NOFOLLOW | O_NONBLOCK,
      );
      // A killed run may have left half a line.
      fs.writeSync(this.journal, `\n${line}`);
      fs.writeFileSync(path.join(folder, '.gitignore'), '*\n', { flag: 'wx' });
    } catch {
      // A read-only project may still have its outputs elsewhere.
    }
  }
}
