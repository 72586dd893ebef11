import { modulesOf } from '../../src/manual/definitions';
import type { Diagnostic } from '../../src/diagnostics/diagnostic';
import { readSml } from '../../src/read/sml/read-sml';
import { Workspace } from '../support/workspace';

const workspace = new Workspace();

/** The modules of some SML, which must have no problem. */
export function modulesIn(text: string) {
  workspace.write('code.sml', text);
  const problems: Diagnostic[] = [];
  const { documents, inferred } = readSml([workspace.path('code.sml')], (p) => problems.push(p));
  expect(problems.flatMap(({ severity, message }) => (severity === 'note' ? [] : message))).toEqual(
    [],
  );
  return documents.flatMap((document) => modulesOf(document, inferred));
}

export const codeIn = (text: string) => ({ modules: modulesIn(text), fromCode: true });

/** A source with one interface. */
export function page(module: string, introduction = '') {
  return `<TITLE/T/<INTERFACE><HEAD>H${introduction}\n${module}\n</INTERFACE>\n`;
}

/** A source for a signature, with one `SPEC` a line from line 3 on. */
export function signaturePage(name: string, ...specs: string[]) {
  const body = specs.map((spec) => `<SPEC>${spec}\n`).join('');
  return page(`<SIGNATURE SIGID="${name}"><SIGBODY>\n${body}</SIGNATURE>`);
}
