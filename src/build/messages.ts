import { type Diagnostic, error, note, type Place, warning } from '../diagnostics/diagnostic';

/** A name, usually that of a `FILE` entity, would put an output outside its folder. Use a plain name. */
export function outputEscapes(place: Place, name: string, folder: string): Diagnostic {
  return error('output-escapes', place, `\`${name}\` does not name a file inside \`${folder}\``, {
    help: 'an output cannot leave its folder, by `..`, an absolute path or a symbolic link',
  });
}

/**
 * Windows keeps names such as `aux` and `con` for devices, whatever their extension, so it cannot
 * check out or unpack this file. Rename the source or the `FILE` entity.
 */
export function reservedName(place: Place, word: string): Diagnostic {
  const message = `Windows cannot hold the outputs named \`${word}\`, which is a device there`;
  return note('reserved-name', place, message, {
    help: 'choose another name if the manual is to be used there; a page then has a new URL',
  });
}

/**
 * Two outputs have one name, or names that differ only in case, so the second is not written.
 * Rename the source or the `FILE` entity.
 */
export function outputCollision(place: Place, file: string, other: string, by?: Place): Diagnostic {
  const what = file === other ? 'another output of that name' : `\`${other}\``;
  const owner =
    file === other ? 'ML-Doc writes that file itself' : 'names must differ by more than case';
  return error('output-collision', place, `the output \`${file}\` collides with ${what}`, {
    help: by ? undefined : `${owner}, so choose another name`,
    notes: by && [{ message: 'the other comes from here', place: by }],
  });
}

/**
 * The `InfoFile` of an external document does not exist, so references into that document are
 * plain text. Point the setting at a copy of its master info file.
 */
export function missingExternalInfo(place: Place, name: string, file: string): Diagnostic {
  const message = `cannot find \`${file}\`, so references into \`${name}\` are not linked`;
  return warning('missing-external-info', place, message, { spoils: [] });
}

/** A command needs the master info file, which `extract-info` and then `merge-info` make. */
export function missingMasterInfo(file: string): Diagnostic {
  return error('missing-master-info', { file }, 'cannot find the master info file', {
    help: `run \`extract-info\` on the sources, then \`merge-info -o ${file}\` on their info files`,
  });
}

/** A list marks every source `!html`, or every source `!tex`, so that edition is not built. */
export function emptyEdition(folder: string, edition: 'site' | 'book'): Diagnostic {
  return warning(
    'empty-edition',
    { file: folder },
    `the list leaves every source out of the ${edition}`,
  );
}

/**
 * `--release` would write through a symbolic link in the site, and so change another release or a
 * file elsewhere. Remove the link: `latest/` is kept as a copy.
 */
export function linkInSite(file: string): Diagnostic {
  return error('link-in-site', { file }, 'a release is not written through a symbolic link', {
    help: 'remove the link, and build again',
  });
}
