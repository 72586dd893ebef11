/** Decides where outputs go, and refuses those that would escape, collide or replace an input. */
import path from 'node:path';
import type { Place, Report } from '../diagnostics/diagnostic';
import { outputIsInput } from '../files/messages';
import { foldName, pathBelow, realPath } from '../files/paths';
import type { Project } from '../project/project';
import { isSourceName } from '../project/sources';
import type { Content } from '../files/write';
import type { Output } from './format';
import { outputCollision, outputEscapes, reservedName } from './messages';

const DEVICE = /(?:^|\/)(con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:[./]|$)/i;

export interface PlacedOutput {
  readonly file: string;
  readonly content: Content;
  readonly asset: boolean;
}

interface Claim {
  readonly file: string;
  /** Absent for a site-wide file. */
  readonly by?: Place;
  readonly asset: boolean;
}

/** The names that the outputs of one run have taken. */
export class OutputNames {
  private readonly claims = new Map<string, Claim>();
  private readonly realFolders = new Map<string, string>();
  private readonly inputs: ReadonlyMap<string, string>;

  constructor(project: Project) {
    this.inputs = new Map(project.ownFiles().map((file) => [foldName(realPath(file)), file]));
  }

  /** Keeps a site-wide file's name from every source's outputs. */
  reserve(file: string): void {
    this.claims.set(this.keyOf(file), { file, asset: false });
  }

  /**
   * Gives the outputs that may be written below `folder`. `source` is the file that they come
   * from, if they are not site-wide. An asset that several sources use is given once for each.
   */
  place(
    folder: string,
    outputs: readonly Output[],
    source: string | undefined,
    report: Report,
  ): PlacedOutput[] {
    const siblings = new Map<string, Content>();
    return outputs.flatMap(({ path: name, content, namedAt, asset = false }) => {
      const file = path.join(folder, name);
      const by = namedAt ?? (source === undefined ? undefined : { file: source });
      if (!this.staysInside(folder, name)) {
        report(outputEscapes(by ?? { file }, name, folder));
        return [];
      }
      const key = this.keyOf(file);
      const input = isSourceName(name) ? file : this.inputs.get(key);
      if (input !== undefined) {
        report(outputIsInput(by ?? { file }, file, input));
        return [];
      }
      const device = DEVICE.exec(name)?.[1];
      if (device) report(reservedName(by ?? { file }, device));
      const other = this.claims.get(key);
      const same = other?.file === file && ((asset && other.asset) || (!by && !other.by));
      // Twins such as the man pages of `Fifo` and `FIFO` lose nothing where case is ignored.
      const twin = siblings.get(key) === content;
      siblings.set(key, content);
      if (other && !same && !twin) {
        // Blame what the author can rename.
        if (by) report(outputCollision(by, file, other.file, other.by));
        else report(outputCollision(other.by ?? { file }, other.file, file));
        return [];
      }
      this.claims.set(key, { file, by, asset });
      return { file, content, asset };
    });
  }

  private realFolder(folder: string): string {
    let real = this.realFolders.get(folder);
    if (real === undefined) this.realFolders.set(folder, (real = realPath(folder)));
    return real;
  }

  private keyOf(file: string): string {
    return foldName(path.join(this.realFolder(path.dirname(file)), path.basename(file)));
  }

  private staysInside(folder: string, name: string): boolean {
    const file = path.join(folder, name);
    if (path.isAbsolute(name) || name.endsWith('/') || !pathBelow(folder, file)) return false;
    return pathBelow(this.realFolder(folder), this.realFolder(path.dirname(file))) !== undefined;
  }
}
