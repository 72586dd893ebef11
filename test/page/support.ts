import type { Diagnostic } from '../../src/diagnostics/diagnostic';
import { extractUnit } from '../../src/manual/extract';
import { Manual } from '../../src/manual/manual';
import { mergeUnits } from '../../src/manual/merge';
import { readDocument } from '../../src/read/mldoc/document';
import { layOutPage } from '../../src/page/lay-out';
import { readerOf } from '../sgml/support';

const ENTITIES = `<!ENTITY OTHER SDATA "Other"><!ENTITY OUT SDATA "out.sml">
<!ENTITY PICTURE SDATA "picture.png">`;

export function documentOf(
  path: string,
  text: string,
  problems: Diagnostic[],
  entities = ENTITIES,
) {
  const report = (problem: Diagnostic) => problems.push(problem);
  const source = { name: `${path}.mldoc`, text };
  const { tree } = readerOf({ 'Entities.sgml': entities }, problems).read(source, report);
  return readDocument(tree, source, path, report);
}

/** A manual in memory, from the markup of each page after its title. */
export function manualOf(
  sources: Record<string, string>,
  { externals = {}, ...options }: Record<string, object | number | boolean> = {},
) {
  const problems: Diagnostic[] = [];
  const report = (problem: Diagnostic) => problems.push(problem);
  const documents = Object.entries(sources).map(([path, text]) =>
    documentOf(path, `<TITLE>${path}</TITLE>${text}`, problems),
  );
  const units = mergeUnits(documents.map(extractUnit), report);
  const manual = new Manual(units, {
    names: Object.keys(externals),
    load: (name) => externals[name],
  });
  const pages = Object.fromEntries(
    documents.map((document) => [
      document.path,
      layOutPage(document, manual, { width: 60, questions: true, ...options }, report),
    ]),
  );
  return { documents, units, manual, pages, problems, codes: problems.map(({ code }) => code) };
}

export const section = (text: string) => `<SECTION><HEAD>Head<PP>${text}</SECTION>`;
export const anInterface = (markup: string, introduction = '') =>
  `<INTERFACE><HEAD>Head${introduction && `<PP>${introduction}`}${markup}</INTERFACE>`;
export const signature = (name: string, specs: string, after = '', introduction = '') =>
  anInterface(
    `<SIGNATURE SIGID="${name}"><SIGBODY>${specs}</SIGBODY>${after}</SIGNATURE>`,
    introduction,
  );
export const val = (name: string, type = 'int', comment = '') =>
  `<SPEC><VAL>${name}<TY>${type}${comment && `<COMMENT><PP>${comment}`}`;

/** Every node of a kind, at any depth, in reading order. */
export function nodes(value, kind?: string) {
  if (typeof value !== 'object' || value === null || value.source?.text !== undefined) return [];
  const inner = Object.values(value).flatMap((each) => nodes(each, kind));
  return !Array.isArray(value) && (kind === undefined || value.kind === kind)
    ? [value, ...inner]
    : inner;
}

export function textOf(inlines): string {
  return inlines.map((each) => each.text ?? (each.content ? textOf(each.content) : '')).join('');
}

export function addressOf(link) {
  if (link.kind === 'external')
    return link.url.replace('https://smlfamily.github.io/Basis/', 'Basis/');
  return link.anchor === undefined ? link.page : `${link.page}#${link.anchor}`;
}

/** The addresses of the links in some part of a page, by their text. The last of a text wins. */
export function linksIn(part) {
  return Object.fromEntries(
    nodes(part, 'link').map(({ link, content }) => [textOf(content), addressOf(link)]),
  );
}

export function anchorsIn(page): string[] {
  return nodes(page.blocks).flatMap((node) => node.anchors ?? []);
}

export function rubric(page, title: string) {
  return nodes(page.blocks, 'section').find(({ heading }) => textOf(heading) === title);
}

export function listing(page, title = 'Interface') {
  const { lines } = rubric(page, title).blocks[0];
  return lines.map(({ indent, content }) => ' '.repeat(indent) + textOf(content)).join('\n');
}
