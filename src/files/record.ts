/**
 * What `mldoc build` has written, so that it can remove what is no longer an output. Anyone may
 * have edited the record, so it only proposes: a file goes if it is in its output folder and still
 * holds the bytes recorded.
 */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { foldName, pathBelow, realPath, statusOf } from './paths';
import { type Content, type FileWriter, removeFile, sweep } from './write';

const STATE_FOLDER = '.mldoc-state';
const MAX_RECORD_BYTES = 256 * 1024 * 1024;

export interface Origin {
  /** Names the writer, and so the output folder. */
  readonly writer: string;
  /** The path of a source, or empty for what is not one source's own. */
  readonly source: string;
}

interface Entry extends Origin {
  /** From the folder that holds the state folder. */
  readonly name: string;
  readonly digest: string;
}

/** Tells an edited file from the one that was written. */
function digestOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('base64url').slice(0, 16);
}

function printEntry({ writer, source, name, digest }: Entry): string {
  return `${JSON.stringify([writer, source, name, digest])}\n`;
}

function parseEntry(line: string): Entry[] {
  try {
    const fields: unknown = JSON.parse(line);
    if (!Array.isArray(fields) || fields.length !== 4) return [];
    if (!fields.every((field) => typeof field === 'string')) return [];
    const [writer, source, name, digest] = fields as [string, string, string, string];
    return [{ writer, source, name, digest }];
  } catch {
    return [];
  }
}

/** The bytes of a regular file, never of what a symbolic link leads to. */
function plainFile(file: string): Buffer | undefined {
  try {
    const status = fs.lstatSync(file);
    return status.isFile() && status.size <= MAX_RECORD_BYTES ? fs.readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

function removeEmptyFolders(start: string, top: string): void {
  try {
    for (let folder = start; pathBelow(top, folder); folder = path.dirname(folder)) {
      sweep(folder);
      fs.rmdirSync(folder);
    }
  } catch {
    // It holds other files.
  }
}

export class BuildRecord {
  private readonly file: string;
  /** By their lines. After a killed run a file has two, as it may be either old or new. */
  private readonly earlier = new Map<string, Entry>();
  private readonly current = new Map<string, Entry>();
  private journal: number | undefined;

  constructor(
    private readonly root: string,
    private readonly files: FileWriter,
  ) {
    this.file = path.join(root, STATE_FOLDER, 'build-record');
    const lines = plainFile(this.file)?.toString().split('\n') ?? [];
    for (const entry of lines.flatMap(parseEntry)) this.earlier.set(printEntry(entry), entry);
  }

  /** Notes the file before writing it, so that a killed run leaves none unrecorded. */
  write(file: string, content: Content, origin: Origin): boolean {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const entry = { ...origin, name: path.relative(this.root, file), digest: digestOf(bytes) };
    const line = printEntry(entry);
    if (!this.earlier.has(line)) this.append(line);
    const written = this.files.write(file, bytes);
    if (written) this.current.set(entry.name, entry);
    return written;
  }

  /**
   * Removes earlier outputs that this run did not write, and saves the record. `folderToClean`
   * gives the output folder of those that may go, and nothing for those that must stay.
   */
  close(folderToClean: (origin: Origin) => string | undefined): void {
    if (this.journal !== undefined) fs.closeSync(this.journal);
    const kept = [...this.current.values()];
    const byFoldedName = new Map(kept.map(({ name }) => [foldName(name), name]));
    for (const entry of this.earlier.values()) {
      if (this.current.has(entry.name)) continue;
      const folder = folderToClean(entry);
      if (folder === undefined) kept.push(entry);
      else if (!this.isSameFile(entry.name, byFoldedName.get(foldName(entry.name)))) {
        this.remove(entry, folder);
      }
    }
    if (kept.length > 0 || this.earlier.size > 0) {
      this.files.writeState(this.file, kept.map(printEntry).sort().join(''));
      this.files.writeState(path.join(path.dirname(this.file), '.gitignore'), '*\n');
    }
  }

  /** Where case is ignored, the old name of a renamed page is the new page. */
  private isSameFile(name: string, other: string | undefined): boolean {
    const inode = (of: string): number | undefined => statusOf(path.join(this.root, of))?.ino;
    return other !== undefined && inode(name) === inode(other);
  }

  private remove({ name, digest }: Entry, folder: string): void {
    const file = path.join(this.root, name);
    const [top, parent] = [realPath(folder), realPath(path.dirname(file))];
    if (pathBelow(top, parent) === undefined) return;
    const bytes = plainFile(file);
    if (bytes && digestOf(bytes) === digest) removeFile(file);
    removeEmptyFolders(parent, top);
  }

  private append(line: string): void {
    const { O_WRONLY, O_APPEND, O_CREAT, O_NOFOLLOW, O_NONBLOCK } = fs.constants;
    try {
      if (this.journal === undefined) {
        fs.mkdirSync(path.dirname(this.file), { recursive: true });
        this.journal = fs.openSync(
          this.file,
          O_WRONLY | O_APPEND | O_CREAT | O_NOFOLLOW | O_NONBLOCK,
        );
        // A killed run may have left half a line.
        fs.writeSync(this.journal, '\n');
      }
      fs.writeSync(this.journal, line);
    } catch {
      // Saving the record will meet the same fault, and report it.
    }
  }
}
