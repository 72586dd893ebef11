import { type Diagnostic, error, note, type Place, warning } from '../diagnostics/diagnostic';
import { errorCode } from './paths';

const REASONS = new Map([
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'it is not a folder'],
  ['ENOENT', 'no such file or folder'],
  ['ELOOP', 'its symbolic links form a loop'],
  ['ENAMETOOLONG', 'its name is too long'],
  ['EROFS', 'the file system is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EFBIG', 'it would pass the limit on the size of a file'],
  ['ERR_INVALID_ARG_VALUE', 'no file can have that name'],
]);

function reason(thrown: unknown): string {
  const code = errorCode(thrown);
  return REASONS.get(code ?? '') ?? code ?? String(thrown);
}

function suggest(name: string | undefined): string | undefined {
  return name === undefined ? undefined : `did you mean \`${name}\`?`;
}

/** A file that the command line, a list or a setting names does not exist. */
export function missingFile(place: Place, file: string, similar?: string): Diagnostic {
  return error('missing-file', place, `cannot find \`${file}\``, { help: suggest(similar) });
}

/** A file or folder exists, but the system would not let it be read. The message says why. */
export function unreadableFile(place: Place, file: string, thrown: unknown): Diagnostic {
  return error('unreadable-file', place, `cannot read \`${file}\`: ${reason(thrown)}`);
}

/** A file is larger than ML-Doc reads; split a source with `INCLFILE`. */
export function fileTooLarge(place: Place, file: string, limit: number): Diagnostic {
  const message = `\`${file}\` is larger than the limit of ${limit / 1024 / 1024} MB`;
  return error('file-too-large', place, message);
}

/** A file holds binary data where text is expected. Save it as plain text. */
export function notText(file: string, mend?: string): Diagnostic {
  return error('not-text', { file }, 'this is not a text file', {
    help: mend ?? 'save it as plain text, in UTF-8, UTF-16, Latin-1 or Windows-1252',
  });
}

/**
 * A file that is not Unicode is read as Windows-1252, and this one seems to be in another code page,
 * such as KOI8-R, GBK or Shift JIS. Save it as UTF-8.
 */
export function doubtfulEncoding(place: Place): Diagnostic {
  return warning(
    'doubtful-encoding',
    place,
    'this file is not UTF-8, and makes no sense as Windows-1252',
    {
      help: 'save it as UTF-8',
    },
  );
}

/** The disk or your quota is full. No file was left half written: make room and run again. */
export function diskFull(file: string): Diagnostic {
  return error('disk-full', { file }, 'cannot write this file: the disk is full', {
    help: 'no file was left half written; make room, then run the command again',
  });
}

/** An output folder cannot be made or written in. Mend its permissions, or choose another. */
export function unwritableFolder(folder: string, thrown: unknown): Diagnostic {
  const message = `cannot write in \`${folder}\`: ${reason(thrown)}`;
  return error('unwritable-folder', { file: folder }, message);
}

/** An output cannot be written, and any earlier one is unchanged. The message says why. */
export function unwritableFile(file: string, thrown: unknown): Diagnostic {
  return error('unwritable-file', { file }, `cannot write this file: ${reason(thrown)}`);
}

/**
 * An output has the name of a file that the command reads, such as a source, the settings or a
 * template, so it is not written. Rename one of them, or choose another output folder.
 */
export function outputIsInput(place: Place, file: string, input: string): Diagnostic {
  const message = `the output \`${file}\` would replace the input \`${input}\``;
  return error('output-is-input', place, message, {
    help: 'rename one of them, or choose another output folder',
  });
}

/**
 * An output took the place of a file that ML-Doc has no record of writing, or that was changed since.
 * The copy is yours to keep or delete.
 */
export function savedFile(file: string, copy: string): Diagnostic {
  const message = `replaced this file, and saved what it held as \`${copy}\``;
  return note('saved-file', { file }, message);
}

/** More files were replaced than are named one by one. Each is saved under its own path. */
export function moreSavedFiles(folder: string): Diagnostic {
  return note('more-saved-files', { file: folder }, 'more replaced files are saved in this folder');
}

/** A file would have been removed, but it has been changed since ML-Doc wrote it. It is now yours. */
export function keptFile(file: string): Diagnostic {
  return note('kept-file', { file }, 'kept this file, which was changed after ML-Doc wrote it');
}

/**
 * No file has this name, so it is taken for `REVISION:PATH`, but git is missing or fails. Run the
 * command inside the repository.
 */
export function gitFailed(given: string, why: string): Diagnostic {
  const message = `there is no such file, and it cannot be read from git: ${why}`;
  return error('git-failed', { file: given }, message);
}

/** The repository has no tag, branch or commit of this name. A shallow clone may lack it. */
export function unknownRevision(given: string, revision: string): Diagnostic {
  return error('unknown-revision', { file: given }, `git knows no revision \`${revision}\``, {
    help: 'a shallow clone may lack it: `git fetch --tags` brings the tags',
  });
}

/** A git revision has no file or folder at this path. */
export function notInRevision(given: string, revision: string, file: string): Diagnostic {
  return error('not-in-revision', { file: given }, `\`${revision}\` has no \`${file}\``, {
    help: "the path is from the repository's root, unless it starts with `./` or `../`",
  });
}
