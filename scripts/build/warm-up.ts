import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { WARMING } from '../../src/commands/launcher/code-cache';
import { STATE_FOLDER } from '../../src/formats/makefile/spelling';

/** Stands in for a project's own template, which takes another path than the theme does. */
const TEMPLATE = `<HTML><HEAD><TITLE>&title;</TITLE><BODY>&body;
<A HREF="&toc.url;">Contents</A> <A HREF="&parent.url;">Up</A> &doc.date; &today.year;</BODY></HTML>`;

const WITH_TEMPLATES = ['HTML-Gen', 'HTML-Index', 'HTML-TOC']
  .map((tool) => `\n${tool} { Template "warm-up.template" }`)
  .join('');

function filesBelow(folder: string, extension: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.endsWith(extension));
}

/** Runs the commands on a copy of the example, so that their code caches hold what real work uses. */
export function warmUp(): void {
  const project = fs.mkdtempSync(path.join(os.tmpdir(), 'mldoc-warm-up-'));
  const run = (command: string, ...args: string[]): void => {
    const { status, stderr } = spawnSync(
      process.execPath,
      [path.resolve('bin', command), ...args],
      {
        cwd: project,
        env: { ...process.env, [WARMING]: '1', NODE_OPTIONS: undefined },
        encoding: 'utf8',
      },
    );
    // The package still works, and makes the cache for itself when it is used.
    if (status !== 0) console.warn(`Could not warm up ${command}:\n${stderr}`);
  };
  try {
    fs.cpSync('examples', project, { recursive: true });
    const names = filesBelow(path.join(project, 'ML-Doc'), '.mldoc');
    const sources = names.map((name) => `ML-Doc/${name}`);
    const infos = names.map((name) => `Info/${name.replace(/mldoc$/, 'info')}`);
    fs.mkdirSync(path.join(project, STATE_FOLDER), { recursive: true });
    const depend = ['-depend', `${STATE_FOLDER}/warm-up.mk`];
    const buildSite = (): void => {
      run('html-gen', ...depend, ...sources);
      run('html-index', ...depend, '-all', '-toc');
      run('html-toc');
      run('mldoc', 'build');
    };

    run('mk-mldoc-makefile', ...sources);
    run('extract-info', ...depend, ...sources);
    run('extract-sig', ...depend, ...sources);
    run('merge-info', ...depend, '-digest', 'warm-up.digest', '-o', 'Info/HTML.info', ...infos);
    for (const command of ['latex-gen', 'proof-latex']) {
      run(command, ...depend, '-info', 'Info/HTML.info', ...sources);
    }
    buildSite();
    run('mldoc', 'build', 'ropes');
    fs.writeFileSync(path.join(project, 'warm-up.template'), TEMPLATE);
    fs.appendFileSync(path.join(project, 'Config.cfg'), WITH_TEMPLATES);
    buildSite();
  } finally {
    fs.rmSync(project, { recursive: true, force: true });
  }
}
