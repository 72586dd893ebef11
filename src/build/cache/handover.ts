/** Under make, `extract-info` hands what it has parsed on to the commands that come after it. */
import { deserialize, serialize } from 'node:v8';
import { noteAccess, observeFiles } from '../../files/access';
import { packagePath } from '../../files/package';
import { statusOf } from '../../files/paths';
import { digestOf } from '../../files/record';
import type { Document } from '../../model/document';
import type { Project } from '../../project/project';
import type { Parse } from '../documents';
import type { Workspace } from '../workspace';
import { answerTo, stampOf } from './answers';
import { readSealed, writeSealed } from './sealed';

interface Handed {
  /** The catalogs and entity files that were read or sought, and what each held. */
  readonly files: readonly (readonly [file: string, answer: string])[];
  /** Serialised, by page. */
  readonly documents: ReadonlyMap<string, Uint8Array>;
}

/** In characters of source. Past this, the file would grow large and parsing is quick again. */
const ROOM = 2 * 1024 * 1024;

function keyOf({ root, settingsFiles }: Project): string {
  const ours = statusOf(packagePath('dist', 'extract-info.js'));
  const settings = settingsFiles.map((file) => [file, answerTo('peek', file)]);
  return digestOf(JSON.stringify([ours && stampOf(ours), process.version, root, settings]));
}

/** Keeps each document that has no problem to report. `close` writes them. */
export function handingOn(
  file: string,
  project: Project,
  workspace: () => Workspace,
): { parse: Parse; close: () => void } {
  const key = keyOf(project);
  const documents = new Map<string, Uint8Array>();
  const used = new Set<string>();
  let room = ROOM;
  const stop = observeFiles((_, name) => {
    if (workspace().dependencies.underWay.at(-1) === 'entities') used.add(name);
  });
  return {
    parse(text, page, report, reader) {
      let isClean = true;
      const document = reader.parse(text, page, (problem) => ((isClean = false), report(problem)));
      if (document && isClean && (room -= text.text.length) > 0)
        documents.set(page, serialize(document));
      return document;
    },
    close() {
      stop();
      const files = [...used].map((name) => [name, answerTo('peek', name)] as const);
      writeSealed(file, key, () => serialize({ files, documents } satisfies Handed));
    },
  };
}

/** Takes a document that was handed on, if nothing that went into it has changed. */
export function takingOver(file: string, project: Project): Parse | undefined {
  const bytes = readSealed(file, keyOf(project));
  const handed = bytes && (deserialize(bytes) as Handed);
  if (!handed?.files.every(([name, answer]) => answerTo('peek', name) === answer)) return undefined;
  // Make must know that the pages depend on these.
  for (const [name] of handed.files) noteAccess(statusOf(name) ? 'read' : 'sought', name);
  return (text, page, report, reader) => {
    const kept = handed.documents.get(page);
    const document = kept && (deserialize(kept) as Document);
    const isSame = document?.source.name === text.name && document.source.text === text.text;
    return isSame ? document : reader.parse(text, page, report);
  };
}
