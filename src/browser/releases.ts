/** The switcher among a site's releases, and the notice on the pages of those that are not the latest. */
import {
  HOME_FILE,
  LATEST_FOLDER,
  RELEASE_FILE,
  RELEASE_VARIABLE,
  RELEASES_FILE,
  RELEASES_VARIABLE,
} from '../formats/html/files';
import type { Release, ReleasePages, Releases } from '../formats/html/releases';
import { escapeUrlPart } from '../manual/link';
import { loadData } from './load';

interface Here {
  /** The way to the folder that holds the releases. */
  readonly top: string;
  readonly file: string;
  readonly modules: readonly string[];
}

/** The same member in another release: wherever its module is now, else the same page, else the front page. */
async function addressIn(folder: string, { top, file, modules }: Here): Promise<string> {
  const root = `${top}${escapeUrlPart(folder)}/`;
  const data = (await loadData(root + RELEASE_FILE, RELEASE_VARIABLE)) as ReleasePages | undefined;
  const pages = data?.pages ?? [[file]];
  const anchor = document.querySelector(':target')?.id ?? '';
  const named = modules.filter((name) =>
    [':', '.'].some((end) => `:${anchor}`.includes(`:${name}${end}`)),
  );
  const samePage = pages.find(([name]) => name === file);
  const homeOf = (module: string): typeof samePage =>
    [samePage, ...pages].find((page) => page?.includes(module, 1));
  const page = named.map(homeOf).find(Boolean) ?? samePage ?? modules.map(homeOf).find(Boolean);
  return root + (page ? escapeUrlPart(page[0]) + location.hash : HOME_FILE);
}

function switcher({ all, latest }: Releases, label: string, here: Here): HTMLElement {
  const select = document.createElement('select');
  select.setAttribute('aria-label', 'Release');
  for (const release of all) {
    const text = release.label === latest.label ? `${release.label} (latest)` : release.label;
    select.add(new Option(text, release.folder));
  }
  const reset = (): void => {
    select.selectedIndex = all.findIndex((release) => release.label === label);
  };
  reset();
  // Back may bring the page as it was left, with another release chosen.
  addEventListener('pageshow', reset);
  select.addEventListener('change', () => {
    void addressIn(select.value, here).then((url) => location.assign(url));
  });
  return select;
}

function notice(latest: Release, label: string, here: Here): HTMLElement {
  const link = document.createElement('a');
  link.textContent = `Go to ${latest.label}`;
  link.href = `${here.top}${LATEST_FOLDER}/${HOME_FILE}`;
  const aim = (): void => void addressIn(LATEST_FOLDER, here).then((url) => (link.href = url));
  aim();
  addEventListener('hashchange', aim);
  const box = document.createElement('aside');
  box.className = 'mldoc-outdated';
  box.setAttribute('aria-label', 'About this release');
  box.append(`This is release ${label}, which is not the latest. `, link);
  return box;
}

export async function installReleases(): Promise<void> {
  const boxes = document.querySelectorAll<HTMLElement>('.mldoc-releases');
  if (!boxes[0]) return;
  const { root = '', label = '', file = '', modules = '' } = boxes[0].dataset;
  const here = { top: `${root}../`, file, modules: modules.split(' ').filter(Boolean) };
  const releases = (await loadData(here.top + RELEASES_FILE, RELEASES_VARIABLE)) as
    Releases | undefined;
  if (!releases?.all.some((release) => release.label === label)) return;
  for (const box of boxes) box.replaceChildren(switcher(releases, label, here));
  if (releases.latest.label !== label) document.body.append(notice(releases.latest, label, here));
}
