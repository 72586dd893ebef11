/** The files that join the releases in a site: their list, the front page and `latest/`. */
import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { plainBytes } from '../../files/atomic';
import { namesIn, realPath } from '../../files/paths';
import { readBytes } from '../../files/read';
import { type Content, FileWriter } from '../../files/write';
import { dataScript } from '../../formats/html/escape';
import {
  HOME_FILE,
  LATEST_FOLDER,
  RELEASE_FILE,
  RELEASES_FILE,
  RELEASES_PAGE,
  RELEASES_VARIABLE,
} from '../../formats/html/files';
import { redirectionPage, type Release, releasesPage } from '../../formats/html/releases';
import { isHandMade } from '../html/home';
import type { Listing } from '../listing';
import { linkInSite } from '../messages';
import { folderOf, ranked } from './labels';

const ORIGIN = { writer: 'Releases', source: '' };

/** The folders themselves are the list, so a release is withdrawn by deleting its own. */
function releasesIn(site: string): Release[] {
  return namesIn(site).flatMap((folder) => {
    const text = plainBytes(path.join(site, folder, RELEASE_FILE))?.toString() ?? '';
    try {
      const { label } = JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)) as {
        label?: unknown;
      };
      return typeof label === 'string' && folderOf(label) === folder ? { label, folder } : [];
    } catch {
      return [];
    }
  });
}

/** The regular files below a folder, but for hidden ones. */
function filesIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) => {
      const { name } = entry;
      if (!entry.isDirectory()) return entry.isFile() ? name : [];
      return filesIn(path.join(folder, name)).map((inner) => path.join(name, inner));
    });
}

/** Through a symbolic link, a write would reach another release, or leave the site. */
function isDirect(site: string, name: string, report: Report): boolean {
  for (let at = name; at !== '.'; at = path.dirname(at)) {
    const file = path.join(site, at);
    if (realPath(file) === path.join(realPath(path.dirname(file)), path.basename(file))) continue;
    report(linkInSite(file));
    return false;
  }
  return true;
}

/** Brings the joining files into line with the releases that the site holds. */
function join(site: string, report: Report): void {
  const releases = ranked(releasesIn(site));
  if (!releases) return;
  const files = new FileWriter({ root: site }, report);
  const write = (name: string, content: Content | undefined): boolean =>
    content !== undefined &&
    isDirect(site, name, report) &&
    files.write(path.join(site, name), content, ORIGIN);
  // It is a copy, since GitHub Pages and most uploads refuse a symbolic link.
  const newest = path.join(site, releases.latest.folder);
  const isWhole =
    filesIn(newest).every((name) =>
      write(path.join(LATEST_FOLDER, name), readBytes(path.join(newest, name), report)),
    ) &&
    write(RELEASES_FILE, dataScript(RELEASES_VARIABLE, releases)) &&
    write(RELEASES_PAGE, releasesPage(releases)) &&
    // Without this, GitHub Pages leaves out every name that starts with `_`.
    write('.nojekyll', '') &&
    (isHandMade(path.join(site, HOME_FILE)) || write(HOME_FILE, redirectionPage()));
  const folder = path.join(site, LATEST_FOLDER);
  if (isWhole) files.remove(({ writer }) => (writer === ORIGIN.writer ? { folder } : undefined));
  files.close();
}

/** Adds a release to the site in a project's output folder. `build` writes the release itself, and gives whether all went well. */
export async function publish(
  listing: Listing,
  label: string,
  build: (listing: Listing) => Promise<boolean>,
  report: Report,
): Promise<void> {
  const [site, folder] = [listing.project.outputRoot, folderOf(label)];
  const project = listing.project.with({ release: label, out: path.join(site, folder) });
  if (![folder, LATEST_FOLDER].every((name) => isDirect(site, name, report))) return;
  // A site from git has lost the record of what we wrote. Writing it as it is makes those files ours again.
  join(site, report);
  if (await build({ ...listing, project })) join(site, report);
}
