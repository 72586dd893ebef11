import { firstFew } from '../base/english';
import { type Diagnostic, error, note, type Place, warning } from '../diagnostics/diagnostic';

export const LIST_FORMAT = 'a list has the path of one source a line';

/**
 * An entity or a figure names a file outside the project, perhaps through a symbolic link. Move
 * the file in, or name its folder in the `AllowedFolders` setting.
 */
export function outsideProject(place: Place, file: string, folder: string): Diagnostic {
  return error('outside-project', place, `\`${file}\` is outside the project`, {
    help: `to read from its folder, add \`AllowedFolders ["${folder}"]\` to the settings`,
  });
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

/** A build of every source failed, and the project has a list for `--files` that leaves some out. */
export function unusedList(file: string, left: readonly string[], argument: string): Diagnostic {
  const names = firstFew(left.map((name) => `\`${name}\``));
  const message = `this list of sources was not used; it leaves out ${names}`;
  return note('unused-list', { file }, message, {
    help: `to take only what it lists, add \`--files ${argument}\``,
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
