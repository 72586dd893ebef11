/** Follows a path through the docs as a reader would: saves its files, and types its commands. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { fencedBlocks, readPage } from '../support/markdown';
import type { Workspace } from '../support/workspace';

/** Times and ports differ from run to run, and `...` on a line of its own stands for any lines. */
function patternOf(shown: string) {
  const source = shown
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\d+\\\.\d\d s\b/g, '[\\d.]+ s')
    .replace(/:8000\b/g, ':\\d+')
    .replace(/^(?:\\\.){3}\n/gm, '(?:.*\\n)*');
  return new RegExp(`^${source}$`);
}

/** Runs a preview until it has served its first page, and then ends it as Ctrl-C does. */
async function preview(command: string, cwd: string, env: object) {
  const server = spawn('sh', ['-c', `exec ${command} 2>&1`], {
    cwd,
    env: { ...process.env, ...env },
  });
  const closed = once(server, 'close');
  let output = '';
  const address = new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (chunk) => {
      const found = /http:\/\/(?:127\.0\.0\.1|localhost):\d+\//.exec((output += chunk));
      if (found) resolve(found[0]);
    });
    void closed.then(() => reject(new Error(`${command} ended:\n${output}`)));
  });
  try {
    expect((await fetch(await address)).status).toBe(200);
  } finally {
    server.kill('SIGINT');
  }
  const [status] = await closed;
  return { status, stdout: output };
}

/** Each command must print what the page shows, and fail only where the page shows an error. */
export async function followTutorial(page: string, home: Workspace, env: object) {
  let folder = '.';
  for (const { file, language, text } of fencedBlocks(readPage(page))) {
    if (language !== 'console') {
      expect(file).toBeDefined();
      home.write(path.join(folder, file!), text);
      continue;
    }
    for (const [, command, shown] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { status, stdout } = command.startsWith('mldoc serve')
        ? await preview(command, home.path(folder), env)
        : home.run('sh', ['-ec', `cd "$0"; exec 2>&1; ${command}`, folder], { env });
      expect({ command, status, stdout }).toEqual({
        command,
        status: shown.includes('error:') ? 1 : 0,
        stdout: expect.stringMatching(patternOf(shown)),
      });
      if (command.startsWith('cd ')) folder = path.join(folder, command.slice(3));
    }
  }
}
