import fs from 'node:fs';
import { Workspace } from '../support/workspace';

export const MAKES = ['make', 'bmake'];

export function section(title: string, text = 'Text.', rest = '') {
  return `<!DOCTYPE ML-DOC SYSTEM>\n<TITLE>${title}</TITLE>\n<SECTION><HEAD>${title}</HEAD>\n<PP>${text}\n${rest}</SECTION>\n`;
}

export function structure(name: string, member: string, text = 'does it.') {
  return `<!DOCTYPE ML-DOC SYSTEM>\n<TITLE>${name}</TITLE>\n<INTERFACE><HEAD>${name}</HEAD>
<STRUCTURE STRID="${name}"><SIGBODY SIGID="${name.toUpperCase()}" FILE=${name}-SIG>
<SPEC><VAL>${member}<TY>int<COMMENT><PP>${text}\n</STRUCTURE></INTERFACE>\n`;
}

const template = (kind: string) =>
  `<HTML><TITLE>&title;</TITLE><BODY>${kind} &body;</BODY></HTML>\n`;

/** A project with templates of its own, and settings and entities that are each in two files. */
export function smallProject(more: Record<string, string | Uint8Array> = {}) {
  return new Workspace({
    'Config.cfg': 'include "templates.cfg"\nHTML { RelativeLinks TRUE }\n',
    'templates.cfg': `HTML-Gen { Template "page.template" }
HTML-Index { Template "index.template" }\nHTML-TOC { Template "toc.template" }\n`,
    'page.template': template('page'),
    'index.template': template('index'),
    'toc.template': template('toc'),
    'Entities.sgml': `<!ENTITY % more SYSTEM "more.sgml"> %more;
<!ENTITY Fifo-SIG SDATA "fifo.sml"> <!ENTITY Heap-SIG SDATA "heap.sml">\n`,
    'more.sgml': '<!ENTITY LIB SDATA "Tiny">\n',
    'ML-Doc/top.mldoc': section(
      'Top',
      '&LIB; has <VALREF STRID="Fifo"/put/.',
      '<INCLFILE FILE="Util/fifo"><INCLFILE FILE="Util/heap">',
    ),
    'ML-Doc/Util/fifo.mldoc': structure('Fifo', 'put'),
    'ML-Doc/Util/heap.mldoc': structure('Heap', 'least'),
    ...more,
  });
}

export function writeMakefile(workspace: Workspace, ...flags: string[]) {
  const input = workspace
    .list('ML-Doc')
    .filter((name) => name.endsWith('.mldoc'))
    .map((name) => `ML-Doc/${name}\n`)
    .join('');
  const result = workspace.run('mk-mldoc-makefile', flags, { input });
  expect(result).toMatchObject({ status: 0, stderr: '' });
}

/** Lets time pass, in effect: BSD make cannot tell apart two changes within one second. */
function age(workspace: Workspace) {
  for (const name of workspace.list()) {
    const earlier = fs.statSync(workspace.path(name)).mtimeMs / 1000 - 10;
    fs.utimesSync(workspace.path(name), earlier, earlier);
  }
}

/** Runs a make. `ran` has each command that it started, with the names of the sources handed to it. */
export function runMake(workspace: Workspace, program: string, ...args: string[]) {
  const result = workspace.run(program, args, { env: { MAKEFLAGS: undefined } });
  const ran: Record<string, string[]> = {};
  for (const [, command, rest] of result.stdout.matchAll(/\/bin\/([a-z-]+) (.*)/g)) {
    const list = /-files (\S+)/.exec(rest)?.[1];
    ran[command] = list ? (workspace.read(list).match(/[^/\n]+(?=\.mldoc$)/gm) ?? []).sort() : [];
  }
  age(workspace);
  return { ...result, ran };
}

export function expectSameAsBuild(workspace: Workspace) {
  const fresh = Workspace.copyOf(workspace.root);
  fresh.remove('HTML', 'Info', '.mldoc-state');
  expect(fresh.mldoc('build').status).toBe(0);
  expect(workspace.snapshot('HTML', 'Info')).toEqual(fresh.snapshot('HTML', 'Info'));
}
