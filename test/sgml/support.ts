import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../../src/diagnostics/diagnostic';
import { BUNDLED_DTD } from '../../src/project/dtd.baked';
import { printEsis } from '../../src/syntax/sgml/esis';
import type { Event } from '../../src/syntax/sgml/events';
import { Reader } from '../../src/syntax/sgml/reader';
import type { Node } from '../../src/syntax/sgml/tree';
import { ROOT, SHARED } from '../support/requirements';

type Files = Record<string, string>;

/** A reader for a project that is held in memory. */
export function readerOf(files: Files = {}, problems: Diagnostic[] = []) {
  const source = (name: string) => (name in files ? { name, text: files[name] } : undefined);
  const read = (id, askedAt, report) => {
    const found = source(path.posix.join(path.posix.dirname(askedAt.source.name), id));
    if (!found) report({ severity: 'error', code: 'missing', message: id, place: askedAt });
    return found;
  };
  const setting = { catalog: source('CATALOG'), entities: source('Entities.sgml') };
  return new Reader({ dtd: BUNDLED_DTD, host: { read }, ...setting }, (p) => problems.push(p));
}

export function parse(text: string, files: Files = {}) {
  const problems: Diagnostic[] = [];
  const events: Event[] = [];
  const reading = readerOf(files, problems).read(
    { name: 'page.mldoc', text },
    (problem) => problems.push(problem),
    { listener: (event) => events.push(event), anyType: true },
  );
  return {
    ...reading,
    events,
    problems,
    codes: problems.map((problem) => problem.code),
    get esis() {
      return printEsis(events, reading);
    },
  };
}

/** A tree on one line, as in `PP(a EM(b))`, with SDATA in brackets. */
export function outline(node: Node): string {
  if (node.kind !== 'element') return node.kind === 'sdata' ? `[${node.text}]` : node.text;
  const attributes = [...node.attributes].map(
    ([name, { value }]) => `{${name}=${value.map(outline).join('')}}`,
  );
  return `${node.name}${attributes.sort().join('')}(${node.children.map(outline).join('')})`;
}

/** A whole document around the content of one paragraph. */
export function inParagraph(content: string, subset?: string) {
  const doctype = `<!DOCTYPE ML-DOC SYSTEM${subset ? ` [${subset}]` : ''}>`;
  return `${doctype}<TITLE/T/<SECTION><HEAD>H<PP>${content}</SECTION>\n`;
}

/** What OpenSP makes of a document, with our DTD, in a folder that has an Entities.sgml. */
export function onsgmls(text: string, folder: string, grammar = path.join(ROOT, 'dtd')) {
  fs.writeFileSync(path.join(folder, 'oracle.cat'), 'ENTITY %document-entities "Entities.sgml"');
  fs.writeFileSync(path.join(folder, 'oracle.sgml'), text);
  const args = ['-c', path.join(grammar, 'catalog'), '-c', 'oracle.cat', 'oracle.sgml'];
  const env = { ...process.env, SP_CHARSET_FIXED: '1', SP_ENCODING: 'utf-8' };
  return spawnSync('onsgmls', args, { cwd: folder, env, encoding: 'utf8', maxBuffer: 1 << 28 });
}

/** The 65 valid sources of the real manuals. */
export function realSources() {
  return (['smlnj-lib', 'cml'] as const).flatMap((manual) => {
    const folder = path.join(SHARED, 'manuals', manual);
    const entities = fs.readFileSync(path.join(folder, 'Entities.sgml'), 'latin1');
    return (fs.readdirSync(folder, { recursive: true }) as string[])
      .filter((name) => name.endsWith('.mldoc') && !name.endsWith('barrier.mldoc'))
      .map((name) => {
        const text = fs.readFileSync(path.join(folder, name), 'latin1');
        return { manual, name, text, entities };
      });
  });
}
