/**
 * A site of several releases, each in a folder beside `latest/`. The pages of old releases are never
 * written again and go on reading these files, so their formats only gain fields.
 */
import { hyperlink } from './address';
import { escapeUrlPart } from '../../manual/link';
import { escape } from './escape';
import { HOME_FILE, LATEST_FOLDER, RELEASES_PAGE } from './files';
import { GENERATOR } from './site';

export interface Release {
  readonly label: string;
  readonly folder: string;
}

/** What `RELEASES_FILE` holds. */
export interface Releases {
  /** The newest first. */
  readonly all: readonly Release[];
  readonly latest: Release;
}

/** What a release's own `RELEASE_FILE` holds. */
export interface ReleasePages {
  readonly label: string;
  /** Each page's file, with the modules that it defines. */
  readonly pages: readonly (readonly [file: string, ...modules: string[]])[];
}

function plainPage(title: string, head: string, body: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${GENERATOR}
<title>${title}</title>
${head}</head>
<body>
<main style="font: 1rem/1.8 system-ui, sans-serif; max-width: 36rem; margin: 3rem auto; padding: 1rem">
<h1>${title}</h1>
${body}
</main>
</body>
</html>
`;
}

export function releasesPage({ all, latest }: Releases): string {
  const items = all.map((release) => {
    const link = hyperlink(`${escapeUrlPart(release.folder)}/${HOME_FILE}`, escape(release.label));
    return `<li>${link}${release === latest ? ' (latest)' : ''}</li>\n`;
  });
  return plainPage('Releases', '', `<ul>\n${items.join('')}</ul>`);
}

/** The site's front page. Its script keeps a `?q=`, which the refresh would lose. */
export function redirectionPage(): string {
  const url = `${LATEST_FOLDER}/${HOME_FILE}`;
  return plainPage(
    'Manual',
    `<script>location.replace('${url}' + location.search + location.hash)</script>
<noscript><meta http-equiv="refresh" content="0; url=${url}"></noscript>\n`,
    `<p>Go to ${hyperlink(url, 'the latest release')}, or to ${hyperlink(RELEASES_PAGE, 'the list of all')}.</p>`,
  );
}
