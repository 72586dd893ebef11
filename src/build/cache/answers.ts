/** What the world says now to the questions that a build has put to it. */
import fs from 'node:fs';
import { type Look, observingLooks } from '../../files/looks';
import { errorCode, namesIn, realPath, statusOf } from '../../files/paths';
import { digestOf, STATE_FOLDER } from '../../files/record';
import { LIBRARY_OUTPUTS } from '../../project/library';
import { today } from '../../project/today';

/** A pipe or a device, which may say something else each time and must not be read twice. */
export const UNREPEATABLE = 'stream';

function kindOf(status: fs.Stats | fs.Dirent | undefined): string {
  if (!status) return 'none';
  if (status.isSymbolicLink()) return 'link';
  return status.isFile() ? 'file' : status.isDirectory() ? 'folder' : UNREPEATABLE;
}

function ask(look: Look, subject: string, bytes?: Uint8Array): string {
  switch (look) {
    case 'input':
    case 'peek': {
      // Never its size and time, which an edit may keep.
      const kind = kindOf(statusOf(subject));
      return kind === 'file' ? digestOf(bytes ?? fs.readFileSync(subject)) : kind;
    }
    case 'kind':
      return kindOf(statusOf(subject));
    case 'real':
      return realPath(subject);
    case 'names': {
      const isOurs = (name: string): boolean => name === STATE_FOLDER || name === LIBRARY_OUTPUTS;
      return digestOf(JSON.stringify(namesIn(subject).filter((name) => !isOurs(name))));
    }
    case 'entries': {
      const entries = fs
        .readdirSync(subject, { withFileTypes: true })
        .filter(({ name }) => !name.startsWith('.') && name !== LIBRARY_OUTPUTS);
      return digestOf(JSON.stringify(entries.map((each) => [each.name, kindOf(each)]).sort()));
    }
    case 'date':
      return JSON.stringify([today(() => {}), process.env.SOURCE_DATE_EPOCH]);
  }
}

export function answerTo(look: Look, subject: string, bytes?: Uint8Array): string {
  try {
    return observingLooks(undefined, () => ask(look, subject, bytes));
  } catch (thrown) {
    return `failed ${errorCode(thrown)}`;
  }
}

/** No program can put back the time at which a file's status changed. */
export function stampOf({ ino, size, mtimeMs, ctimeMs }: fs.Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
