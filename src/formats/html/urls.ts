/** Reading the URLs that templates and style sheets hold. */

/** Finds what leads up to a URL, and the URL. */
export const URL_IN_STYLE = /(url\(\s*["']?|@import\s+["'])([^"'()\s]+)/gi;

/** The name of the file that a relative URL asks for. */
export function pathOfUrl(url: string): string {
  const path = url.replace(/[?#].*/s, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
