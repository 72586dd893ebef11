/** From a source file to its document. */
import { type Report, unlessErrors } from '../diagnostics/diagnostic';
import type { Source } from '../diagnostics/source';
import type { Document } from '../model/document';
import { readDocument } from '../read/mldoc/document';
import type { Project } from '../project/project';
import { readText } from '../files/read';
import { openReader } from '../project/reader';
import type { SourceFile } from '../project/sources';
import type { Reader } from '../syntax/sgml/reader';

/** Reads the sources of one project. It keeps the catalog and the entities, but no document. */
export class SourceReader {
  private readonly reader: Reader | undefined;

  constructor(project: Project, report: Report) {
    this.reader = openReader(project, report);
  }

  /** False after an error in the catalog or the entities. */
  get canRead(): boolean {
    return this.reader !== undefined;
  }

  /** Gives nothing after an error, in this source or in the project's entities. */
  read({ file, path: page }: SourceFile, report: Report): Document | undefined {
    const source = this.reader && readText(file, report);
    return source && this.parse(source, page, report);
  }

  /** `read` for a text that is at hand. */
  parse(source: Source, page: string, report: Report): Document | undefined {
    return unlessErrors(report, (report) => {
      const tree = this.reader?.read(source, report).tree;
      return tree && readDocument(tree, source, page, report);
    });
  }
}
