import { scriptScheme } from '../../base/spelling';
import { escapeUrlPart, type Link } from '../../manual/link';
import { escape } from './escape';
import { pageFile } from './files';

const SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** Whether a URL means the same from every page. */
export function isAbsoluteUrl(url: string): boolean {
  return SCHEME.test(url) || url.startsWith('/');
}

/**
 * The site's address, ending in a slash, from a `BaseURL`. A bare folder name says nothing of where
 * the site is, and gives none.
 */
export function siteUrl(setting: string): string | undefined {
  const hasHost = /^(localhost|[\w-]+(\.[\w-]+)+)(:\d+)?(\/|$)/.test(setting);
  const url = hasHost ? `http://${setting}` : setting;
  if (!/^(https?:|file:|ftp:)?\//i.test(url)) return undefined;
  return url.endsWith('/') ? url : `${url}/`;
}

/** Where one file of the site is, and the way from it to the others. */
export class Address {
  /** The way to the site's root: empty, or ending in a slash. */
  readonly root: string;
  /** For the page's `<base>`: its own folder, so that one link is right with and without it. */
  readonly base?: string;
  readonly folder: string;
  private readonly folders: readonly string[];
  /** A page's links lead to few files, each many times. */
  private readonly ways = new Map<string, string>();

  constructor(
    readonly file: string,
    readonly site?: string,
  ) {
    this.folders = file.split('/').slice(0, -1);
    this.folder = this.folders.join('/');
    this.root = '../'.repeat(this.folders.length);
    this.base = site && site + this.folders.map((name) => `${escapeUrlPart(name)}/`).join('');
  }

  /** What goes before `#` in a link to this page. Under a `<base>`, nothing would mean the folder. */
  get self(): string {
    return this.base ? this.to(this.file) : '';
  }

  /** The relative URL of a file of the site. */
  to(file: string): string {
    let way = this.ways.get(file);
    if (way === undefined) this.ways.set(file, (way = this.findWay(file)));
    return way;
  }

  private findWay(file: string): string {
    const names = file.split('/');
    let shared = 0;
    while (shared < names.length - 1 && names[shared] === this.folders[shared]) shared++;
    const down = escapeUrlPart(names.slice(shared).join('/'));
    // A colon in the first name would be read as a scheme's.
    return '../'.repeat(this.folders.length - shared) + down.replaceAll(':', '%3A');
  }

  toPage(path: string, anchor?: string): string {
    return this.toFile(pageFile(path), anchor);
  }

  toFile(file: string, anchor?: string): string {
    if (!anchor) return this.to(file);
    return file === this.file ? this.toAnchor(anchor) : `${this.to(file)}#${escapeUrlPart(anchor)}`;
  }

  toAnchor(anchor: string): string {
    return `${this.self}#${escapeUrlPart(anchor)}`;
  }

  toLink(link: Link): string | undefined {
    if (link.kind === 'local') return this.toPage(link.page, link.anchor);
    if (scriptScheme(link.url)) return undefined;
    return link.url.startsWith('#') ? this.self + link.url : link.url;
  }
}

/** `content` is HTML, and so are any more `attributes`, each after a space. */
export function hyperlink(url: string, content: string, attributes = ''): string {
  return `<a href="${escape(url, 'attribute')}"${attributes}>${content}</a>`;
}
