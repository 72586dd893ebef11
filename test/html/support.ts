import path from 'node:path';
import { parse } from 'parse5';
import { Workspace } from '../support/workspace';

export function source(title: string, body = '<PP>Text.', head = '') {
  return `<TITLE>${title}</TITLE>${head}\n<SECTION><HEAD>${title}</HEAD>\n${body}\n</SECTION>\n`;
}

export const includes = (...names: string[]) =>
  names.map((name) => `<INCLFILE FILE="${name}">`).join('\n');

/** A root, a part, and in a subfolder a page with a member of each kind. */
export const SMALL_MANUAL = {
  'ML-Doc/top.mldoc': source('Top', `<PP>The whole.${includes('part', 'last')}`),
  'ML-Doc/part.mldoc': source('Part', `<PP>A part.${includes('a/b/stack')}`),
  'ML-Doc/last.mldoc': source('Last'),
  'ML-Doc/a/b/stack.mldoc': `<TITLE>The Stack structure</TITLE>
    <VERSION VERID="1.4" YEAR=2007 MONTH=8 DAY=12>
    <INTERFACE><HEAD>The <CD/Stack/ structure</HEAD><PP>Last in, first out.
    <STRUCTURE STRID="Stack"><SIGBODY SIGID="STACK">
    <SPEC><DATATYPE><ID>stack<CONS>Nil</DATATYPE>
    <SPEC><EXN>Empty
    <SPEC><VAL>push<TY>int * stack -> stack<COMMENT><PP>adds an item.
    <SPEC><VAL>@<TY>stack * stack -> stack
    </STRUCTURE></INTERFACE>`,
};

/** A project that has been built with no error. */
export function built(files: Record<string, string | Uint8Array>, ...args: string[]) {
  const workspace = new Workspace(files);
  const { status, stderr } = workspace.mldoc('build', ...args);
  if (status !== 0) throw new Error(stderr);
  return Object.assign(workspace, { stderr });
}

export interface Element {
  tag: string;
  attributes: Record<string, string>;
  text: string;
  children: Element[];
}

/** Every element of a page, in order, as a browser reads it. */
export function elementsOf(html: string) {
  const all: Element[] = [];
  const visit = (node, parent: Element) => {
    if (!node.childNodes) return void (parent.text += node.value ?? '');
    const attributes = Object.fromEntries((node.attrs ?? []).map((a) => [a.name, a.value]));
    const element: Element = { tag: node.nodeName, attributes, text: '', children: [] };
    all.push(element);
    parent.children.push(element);
    for (const child of node.childNodes) visit(child, element);
    parent.text += element.text;
  };
  visit(parse(html), { tag: '', attributes: {}, text: '', children: [] });
  return all;
}

const below = (element: Element): Element[] => [element, ...element.children.flatMap(below)];

/** The text and address of each link in the first element of a class, or in the whole page. */
export function linksOf(html: string, className?: string) {
  const all = elementsOf(html);
  const part = all.find((e) => !className || e.attributes.class?.split(' ').includes(className));
  return (part ? below(part) : [])
    .filter(({ tag, attributes }) => tag === 'a' && 'href' in attributes)
    .map(({ text, attributes }) => [text, attributes.href]);
}

export const pagesOf = (workspace: Workspace) =>
  workspace.list('HTML').filter((name) => name.endsWith('.html'));

/** Each reference within the site that reaches no file or no anchor, and each repeated anchor. */
export function deadLinks(workspace: Workspace) {
  const pages = new Map(
    pagesOf(workspace).map((name) => [name, elementsOf(workspace.read(`HTML/${name}`))]),
  );
  const anchors = new Map(
    [...pages].map(([name, all]) => [
      name,
      all
        .flatMap(({ tag, attributes }) => attributes.id ?? (tag === 'a' && attributes.name) ?? [])
        .filter(Boolean),
    ]),
  );
  return [...pages].flatMap(([name, all]) => {
    const dead = all
      .flatMap(({ attributes }) => attributes.href ?? attributes.src ?? [])
      .filter((url) => !/^[a-z]+:/.test(url))
      .filter((url) => {
        const [file, anchor] = url.split('#').map(decodeURIComponent);
        const target = file ? path.posix.join(path.posix.dirname(name), file) : name;
        if (!workspace.exists(`HTML/${target}`)) return true;
        return Boolean(anchor) && !anchors.get(target)?.includes(anchor);
      });
    const repeated = anchors.get(name)!.filter((anchor, at, list) => list.indexOf(anchor) < at);
    return [...dead, ...repeated].map((fault) => `${name}: ${fault}`);
  });
}

/** Made on first use: it is slow to load, and most tests do without it. */
let validator;

/** Where the pages break the HTML standard. */
export function invalidMarkup(workspace: Workspace, names = pagesOf(workspace)) {
  const { HtmlValidate } = jest.requireActual('html-validate');
  validator ??= new HtmlValidate({ root: true, extends: ['html-validate:standard'] });
  return names.flatMap((name) =>
    validator
      .validateStringSync(workspace.read(`HTML/${name}`))
      .results.flatMap(({ messages }) =>
        messages.map(({ ruleId, message }) => `${ruleId}: ${message}`),
      ),
  );
}
