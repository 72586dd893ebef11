import { type Diagnostic, error, type Place, warning } from '../diagnostics/diagnostic';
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

export const LIST_FORMAT = 'a list has the path of one source a line';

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

/** A file is larger than ML-Doc reads. Split a source with `INCLFILE`. */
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

/**
 * An entity or a figure names a file outside the project, perhaps through a symbolic link. Move
 * the file in, or name its folder in the `AllowedFolders` setting.
 */
export function outsideProject(place: Place, file: string, folder: string): Diagnostic {
  return error('outside-project', place, `\`${file}\` is outside the project`, {
    help: `to read from its folder, add \`AllowedFolders ["${folder}"]\` to the settings`,
  });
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

/** `SOURCE_DATE_EPOCH` must be a whole number of seconds since 1970. Today's date is used. */
export function badSourceDate(value: string): Diagnostic {
  const message = `\`${value}\` is not a number of seconds, so today's date is used`;
  return warning('bad-source-date', { file: 'SOURCE_DATE_EPOCH' }, message);
}

/**
 * There is nothing to build. Run the command in a project's folder, name that folder, or start a
 * project with `mldoc init`.
 */
export function noSources(file: string, help: string): Diagnostic {
  return error('no-sources', { file }, 'found no `.mldoc` source', { help });
}

/** A source is a symbolic link that leads nowhere, so it is left out. Mend or remove the link. */
export function brokenLink(file: string): Diagnostic {
  return warning('broken-symbolic-link', { file }, 'this symbolic link leads to no file');
}

/**
 * A listed path names nothing, but one source elsewhere has that base name and is used. Such paths
 * once were symbolic links: list the real one.
 */
export function movedSource(place: Place, listed: string, found: string): Diagnostic {
  const message = `cannot find \`${listed}\`, so \`${found}\` is used`;
  return warning('moved-source', place, message, { help: 'list the source by that path' });
}

/** A source was given where a list of sources belongs. Put its path in a file, and name that. */
export function notAList(file: string): Diagnostic {
  return error('not-a-list', { file }, 'this is markup, not a list of sources', {
    help: LIST_FORMAT,
  });
}

/** In a list of sources, only `!html` and `!tex` may follow a path. */
export function unknownListMark(place: Place, mark: string): Diagnostic {
  return error('unknown-list-mark', place, `unknown mark \`${mark}\``, {
    help: '`!html` leaves a source out of the site, and `!tex` leaves it out of the book',
  });
}

/**
 * Two sources would have the same outputs, at least on a file system that ignores case. Rename
 * one of them.
 */
export function sourceCollision(file: string, other: string): Diagnostic {
  const message = `the outputs of this source would collide with those of \`${other}\``;
  return error('source-collision', { file }, message, {
    help: 'rename one of them: names must differ by more than case or extension',
  });
}
