/** The files that every site has besides its pages, by their paths from the site's root. */

export const CONTENT_STYLE_FILE = 'mldoc.css';
export const THEME_STYLE_FILE = 'mldoc-theme.css';
export const SCRIPT_FILE = 'mldoc.js';
export const ASSET_FILES = [CONTENT_STYLE_FILE, THEME_STYLE_FILE, SCRIPT_FILE] as const;

/** A large manual's whole tree, as a script that sets this variable. */
export const SIDEBAR_FILE = 'mldoc-sidebar.js';
export const SIDEBAR_VARIABLE = 'mldocSidebar';

/** A release's label and pages, as a script that sets this variable. */
export const RELEASE_FILE = 'mldoc-release.js';
export const RELEASE_VARIABLE = 'mldocRelease';

/** These are beside the folders of a site's releases. */
export const LATEST_FOLDER = 'latest';
export const RELEASES_PAGE = 'releases.html';
export const RELEASES_FILE = 'releases.js';
export const RELEASES_VARIABLE = 'mldocReleases';

export const HOME_FILE = 'index.html';
export const CONTENTS_FILE = 'toc.html';

export const INDEX_KINDS = ['all', 'sig', 'struct', 'type', 'exn', 'val', 'topic'] as const;
export type IndexKind = (typeof INDEX_KINDS)[number];

export function indexFile(kind: IndexKind): string {
  return `index-${kind}.html`;
}

export function pageFile(path: string): string {
  return `${path}.html`;
}
