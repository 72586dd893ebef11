/** What a Makefile is to build, with every path as seen from the project's folder. */
export interface Plan {
  /** The folder of the commands. */
  readonly bin: string;
  /** What every command is given. */
  readonly flags: readonly string[];
  readonly sources: readonly PlannedSource[];
  readonly folders: Readonly<
    Record<'info' | 'html' | 'latex' | 'proof' | 'sigs' | 'man' | 'json', string>
  >;
  /** The master info files, where they are not `HTML.info` and `LaTeX.info` in the info folder. */
  readonly masters: { readonly html?: string; readonly latex?: string };
  /** The identifier index and the contents, by their paths from the HTML folder. */
  readonly index: string;
  readonly contents: string;
  /** The LaTeX root file's name, without `.tex`, if the book is to be typeset. */
  readonly root?: string;
  /** A file on which the HTML pages depend, besides those that they are seen to read. */
  readonly template?: string;
}

interface PlannedSource {
  readonly file: string;
  /** What its outputs are called, such as `Util/fifo`. */
  readonly path: string;
  readonly editions: readonly ('html' | 'latex')[];
}
