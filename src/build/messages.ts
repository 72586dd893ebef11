import { type Diagnostic, error, note, type Place, warning } from '../diagnostics/diagnostic';
import { isFolder } from '../files/paths';
import type { FoundLibrary } from '../read/sml/sources/find-library';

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

function some(files: readonly string[]): string {
  const names = files.slice(0, 3).map((file) => `\`${file}\``);
  return [...names, ...(files.length > 3 ? [`${files.length - 3} more`] : [])]
    .join(', ')
    .replace(/, (?=[^,]*$)/, ' and ');
}

const CHOSEN_BY = {
  'sml.pkg': 'the package that `sml.pkg` names',
  'millet.toml': 'the root in `millet.toml`',
  'build-files': 'which no other build file includes',
  'sml-files': 'as no build file describes a library',
};

/**
 * A folder stands for the library that it holds, and this says which files were taken for that. To
 * choose others, name them on the command line or in the `Sources` setting.
 */
export function chosenSources(folder: string, found: FoundLibrary): Diagnostic {
  const { sources, reason, alternatives } = found;
  const what = sources.some(isFolder) ? `the SML files in ${some(sources)}` : some(sources);
  const others = alternatives.length > 0 ? `, such as \`${alternatives[0]?.file}\`` : '';
  return note('chosen-sources', { file: folder }, `documenting ${what}, ${CHOSEN_BY[reason]}`, {
    help: `to choose other sources${others}, name them in the command or as \`Sources\` in Config.cfg`,
  });
}

/** SML was named, so the site is made from that alone, and not from the manual beside it. */
export function manualLeftOut(folder: string): Diagnostic {
  return note('manual-left-out', { file: folder }, 'the sources in this folder are left out', {
    help: 'to take them too, name this folder as well, or the SML as `Sources` in Config.cfg',
  });
}

/** The `.mldoc` sources of two projects were named. Each has its own entities, so build it apart. */
export function twoManuals(second: string, first: string): Diagnostic {
  return error('two-manuals', { file: second }, `this manual cannot be one with \`${first}\``, {
    help: 'build each by itself, and link them as external documents',
  });
}

/** A `.mldoc` source has the name of a page that is made from SML or from a guide. Rename it. */
export function pageCollision(file: string, page: string, other: string): Diagnostic {
  return error('page-collision', { file }, `the page \`${page}\` is also made from \`${other}\``, {
    help: 'rename this source, or leave the other out with `Exclude` in Config.cfg',
  });
}

/** A path has `${{` or a control character, which a GitHub workflow cannot hold as text. Rename it. */
export function unfitForWorkflow(file: string): Diagnostic {
  return error('unfit-for-workflow', { file }, 'a workflow cannot name this path');
}
