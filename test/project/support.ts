import { formatDiagnostic } from '../../src/diagnostics/display';
import { openProject } from '../../src/project/project';
import { Workspace } from '../support/workspace';

/** A source with one section. */
export function page(title: string, body = 'Text.', rest = '') {
  return `<!DOCTYPE ML-DOC SYSTEM>
<TITLE>${title}</TITLE>
<SECTION>
<HEAD>${title}</HEAD>
<PP>${body}
${rest}</SECTION>
`;
}

/** A source that documents a structure with one value. */
export function structure(name: string, comment = 'does it.') {
  return `<!DOCTYPE ML-DOC SYSTEM>
<TITLE>The ${name} structure</TITLE>
<INTERFACE>
<HEAD>The <CD/${name}/ structure</HEAD>
<STRUCTURE STRID="${name}">
<SIGBODY>
<SPEC><VAL>run<TY>int -> int
<COMMENT><PP>${comment}
</SIGBODY>
</STRUCTURE>
</INTERFACE>
`;
}

/** Opens a project in this process. `messages` are as printed, with paths from its folder. */
export function open(files: Record<string, string | Uint8Array> | Workspace) {
  const workspace = files instanceof Workspace ? files : new Workspace(files);
  const messages: string[] = [];
  const report = (diagnostic) =>
    messages.push(formatDiagnostic(diagnostic).replaceAll(`${workspace.root}/`, ''));
  return { workspace, messages, report, project: openProject({ root: workspace.root }, report) };
}

/** The codes of the messages in what a command printed. */
export function codes(printed: string | string[]) {
  const text = [printed].flat().join('');
  return [...text.matchAll(/^\S.* \[([a-z-]+)\]$/gm)].map((match) => match[1]);
}
