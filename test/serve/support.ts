import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN, type Workspace } from '../support/workspace';

const PATIENCE_MS = 40_000;

/** Tries `check` until it passes, since the server hears of a change in its own time. */
export async function eventually(check: () => unknown) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(25)) {
    try {
      return void (await check());
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
    }
  }
}

const running = new Set<ChildProcess>();
afterEach(() => running.forEach((child) => child.kill('SIGKILL')));

interface Response {
  status?: number;
  type?: string;
  body: string;
}

/** Starts `mldoc serve` on a free port, and waits for its address. It ends with the test. */
export async function serve(workspace: Workspace, ...args: string[]) {
  const child = spawn(path.join(BIN, 'mldoc'), ['serve', '--port', '0', ...args], {
    cwd: workspace.root,
    env: { ...process.env, SOURCE_DATE_EPOCH: '1700000000', NODE_EXTRA_CA_CERTS: undefined },
  });
  running.add(child);
  const ended = once(child, 'close').finally(() => running.delete(child));
  const output = { stdout: '', stderr: '' };
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const found = /http:\S+/.exec((output.stdout += chunk));
      if (found) resolve(found[0]);
    });
    void ended.then(() => reject(new Error(`mldoc serve ended: ${output.stderr}`)));
  });

  /** The path goes as it is written, where `fetch` would tidy it. */
  const get = (urlPath: string, options: http.RequestOptions = {}) =>
    new Promise<Response>((resolve, reject) => {
      const request = http.request(url, { path: urlPath, agent: false, ...options }, (response) => {
        let body = '';
        response.setEncoding('utf8').on('data', (chunk) => (body += chunk));
        response.on('end', () =>
          resolve({ status: response.statusCode, type: response.headers['content-type'], body }),
        );
      });
      request.on('error', reject).end();
    });
  const text = async (urlPath: string) => (await get(urlPath)).body;

  return {
    url,
    output,
    get,
    text,
    shows: (urlPath: string, words: string) =>
      eventually(async () => expect(await text(urlPath)).toContain(words)),
    /** Waits until the last line printed is the summary of a rebuild that matches. */
    settles: (summary: RegExp) =>
      eventually(() => expect(output.stdout.trimEnd().split('\n').at(-1)).toMatch(summary)),
    async interrupt() {
      child.kill('SIGINT');
      const [status] = await ended;
      return status;
    },
  };
}

export function replaceIn(workspace: Workspace, file: string, old: string, replacement: string) {
  expect(workspace.read(file)).toContain(old);
  workspace.write(file, workspace.read(file).replace(old, replacement));
}
