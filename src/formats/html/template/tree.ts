/** Reading tag soup as a browser would, and small edits of the tree. */
import { type DefaultTreeAdapterTypes as Dom, defaultTreeAdapter, html, parse } from 'parse5';
import { MAX_NESTING } from '../../../diagnostics/limits';

export type Element = Dom.Element;
export type Node = Dom.ChildNode;
export type Parent = Dom.ParentNode;

export const isElement = (node: Dom.Node): node is Element => 'tagName' in node;

class TooDeep extends Error {}

/** The document, or the line at which it nests too deeply. */
export function parseSoup(text: string): Dom.Document | { line: number } {
  let depth = 0;
  let line = 1;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(element) {
      line = element.sourceCodeLocation?.startLine ?? line;
      if (++depth > MAX_NESTING) throw new TooDeep();
    },
    onItemPop: () => void depth--,
  };
  try {
    return parse(text, { treeAdapter, scriptingEnabled: false, sourceCodeLocationInfo: true });
  } catch (thrown) {
    if (thrown instanceof TooDeep) return { line };
    throw thrown;
  }
}

export function attribute(element: Element, name: string): string | undefined {
  return element.attrs.find((other) => other.name === name)?.value;
}

export function textNode(value: string): Dom.TextNode {
  return defaultTreeAdapter.createTextNode(value);
}

export function setChildren(parent: Parent, children: Node[]): void {
  parent.childNodes = children;
  for (const child of children) child.parentNode = parent;
}

export function newElement(
  name: string,
  attributes: Record<string, string>,
  children: Node[] = [],
): Element {
  const list = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  const element = defaultTreeAdapter.createElement(name, html.NS.HTML, list);
  setChildren(element, children);
  return element;
}

export function childElement(parent: Parent, name: string): Element | undefined {
  return parent.childNodes.filter(isElement).find((child) => child.tagName === name);
}

export function belongsInHead(element: Element): boolean {
  return element.namespaceURI === html.NS.HTML && /^(title|meta|link|style)$/.test(element.tagName);
}

export function isInHead({ parentNode }: Element): boolean {
  return parentNode !== null && /^(head|noscript|#document-fragment)$/.test(parentNode.nodeName);
}

/** The elements in which a section may stand. */
const HOLDS_BLOCKS = new Set(
  (
    'body div center main section article aside nav header footer blockquote td th li dd form ' +
    'fieldset figure details dialog noscript search'
  ).split(' '),
);

/**
 * Lifts each node that `isBlock` out of the paragraphs and phrases round it, which a template often
 * leaves open. They are closed before it and opened again after it.
 */
export function liftBlocks(element: Element, isBlock: (node: Node) => boolean): Node[] {
  const children = element.childNodes.flatMap((child) =>
    isElement(child) ? liftBlocks(child, isBlock) : child,
  );
  if (
    HOLDS_BLOCKS.has(element.tagName) ||
    element.tagName.includes('-') ||
    !children.some(isBlock)
  ) {
    setChildren(element, children);
    return [element];
  }
  const lifted: Node[] = [];
  let run: Node[] = [];
  let attrs = element.attrs;
  const close = (): void => {
    const unnamed = attrs.filter(({ name }) => name !== 'id' && name !== 'name');
    const blank = run.every((node) => 'value' in node && node.value.trim() === '');
    if (!blank || unnamed.length < attrs.length) {
      const part = { ...element, attrs };
      setChildren(part, run);
      lifted.push(part);
    }
    [run, attrs] = [[], unnamed];
  };
  for (const child of children) {
    if (isBlock(child)) close();
    (isBlock(child) ? lifted : run).push(child);
  }
  close();
  return lifted;
}
