/** The HTTP side of `mldoc serve`. */
import http, { type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { packageText } from '../files/package';
import { errorCode } from '../files/paths';
import { contentType, FAVICON_FILE, isPage, nameInSite, readFromSite } from './site-files';
import type { Tabs } from './tabs';

export const LOOPBACK = '127.0.0.1';

/** No file of the site can have these paths, since hidden names are never served. */
const CLIENT_PATH = '/.mldoc/reload.js';
const STATUS_PATH = '/.mldoc/status';

export interface ServedSite {
  /** Brings a file up to date, and gives the site's folder, if there is one yet. */
  prepare(name: string): Promise<string | undefined>;
}

const NOT_FOUND = `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>No such page</title>
<main style="font: 1rem/1.5 system-ui, sans-serif; max-width: 36rem; margin: 4rem auto; padding: 1rem">
<h1>No such page</h1>
<p>It will appear here once it is built. <a href="/">Go to the manual's first page.</a></p>
</main>
`;

/** A page of another site can reach us by pointing its own name at this machine. Its name shows. */
function isOurHost(host: string | undefined): boolean {
  // The port is free, for those who forward it.
  return /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i.test(host ?? '');
}

/** Adds the script that reloads a page. Its `<base>` goes, which would lead to the published site. */
function forPreview(page: Buffer, version: number): Buffer {
  // Latin-1 keeps every byte, whatever the page's encoding.
  const text = page.toString('latin1').replace(/<base href="[^"]*">/, '');
  const script = `<script src="${CLIENT_PATH}" data-version="${version}"></script>`;
  const end = text.lastIndexOf('</body>');
  const at = end < 0 ? text.length : end;
  return Buffer.from(text.slice(0, at) + script + text.slice(at), 'latin1');
}

function begin(response: ServerResponse, status: number, type: string): ServerResponse {
  response.statusCode = status;
  return response
    .setHeader('Content-Type', type)
    .setHeader('Cache-Control', 'no-store')
    .setHeader('X-Content-Type-Options', 'nosniff')
    .setHeader('Cross-Origin-Resource-Policy', 'same-origin');
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  begin(response, status, contentType('reason.txt')).end(`${reason}\n`);
}

async function answer(
  { method, headers, url = '' }: IncomingMessage,
  response: ServerResponse,
  site: ServedSite,
  tabs: Tabs,
): Promise<void> {
  if (!isOurHost(headers.host)) return refuse(response, 403, 'Ask for localhost or 127.0.0.1.');
  if (method !== 'GET' && method !== 'HEAD') {
    return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'The site can only be read.');
  }
  const [urlPath = '', query] = url.split(/\?(.*)/s);
  if (urlPath === CLIENT_PATH) {
    return void begin(response, 200, contentType(urlPath)).end(packageText('dist/theme/reload.js'));
  }
  if (urlPath === STATUS_PATH && method === 'GET') {
    const asked = new URLSearchParams(query);
    const page = nameInSite(asked.get('page') ?? '') ?? '';
    return tabs.add(page, Number(asked.get('version')), begin(response, 200, 'text/event-stream'));
  }

  const name = nameInSite(urlPath);
  const folder = name === undefined ? undefined : await site.prepare(name);
  const content = name && folder ? readFromSite(folder, name) : undefined;
  if (name && content) {
    const body = isPage(name) ? forPreview(content, tabs.version) : content;
    begin(response, 200, contentType(name)).end(body);
  } else if (name === FAVICON_FILE) {
    begin(response, 204, contentType(name)).end();
  } else {
    begin(response, 404, contentType('missing.html'));
    response.end(forPreview(Buffer.from(NOT_FOUND), tabs.version));
  }
}

export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

/** Listens on the first of `ports` that is free, and gives nothing if none is. */
export async function listen(
  ports: readonly number[],
  site: ServedSite,
  tabs: Tabs,
): Promise<Server | undefined> {
  for (const port of ports) {
    const server = http.createServer((request, response) => {
      answer(request, response, site, tabs).catch(() => response.destroy());
    });
    try {
      await new Promise<void>((resolve, reject) => {
        server.once('error', reject).listen(port, LOOPBACK, resolve);
      });
    } catch (thrown) {
      if (errorCode(thrown) === 'EADDRINUSE' || errorCode(thrown) === 'EACCES') continue;
      throw thrown;
    }
    const bound = server.address() as AddressInfo;
    return {
      url: `http://${bound.address}:${bound.port}/`,
      close: () =>
        new Promise((resolve) => {
          server.close(() => resolve());
          server.closeAllConnections();
        }),
    };
  }
  return undefined;
}
