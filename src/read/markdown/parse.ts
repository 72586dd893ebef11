/** Markdown text to a tree. Its packages are large, so each is loaded when it is first needed. */
/* eslint-disable @typescript-eslint/no-require-imports */
import type { Nodes, Root, RootContent } from 'mdast';
import { withoutHtml } from './html';

/** Deeper than anyone writes. The packages, and every later stage, recurse. */
const DEEPEST = 64;

export function extentOf({ position }: Nodes): { start: number; end: number } {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

/** Every node at any depth, in the order of the text. */
export function descendants(nodes: readonly RootContent[]): RootContent[] {
  return nodes.flatMap((node) =>
    'children' in node ? [node, ...descendants(node.children)] : node,
  );
}

function isTooDeep(node: Nodes, depth = 0): boolean {
  return (
    depth > DEEPEST ||
    ('children' in node && node.children.some((each) => isTooDeep(each, depth + 1)))
  );
}

let parse: ((markdown: string) => Root) | undefined;

function loadParser(): (markdown: string) => Root {
  const { fromMarkdown } =
    require('mdast-util-from-markdown') as typeof import('mdast-util-from-markdown');
  const { gfmFromMarkdown } = require('mdast-util-gfm') as typeof import('mdast-util-gfm');
  const { gfm } = require('micromark-extension-gfm') as typeof import('micromark-extension-gfm');
  // One tilde is SML's minus sign.
  const options = {
    extensions: [gfm({ singleTilde: false })],
    mdastExtensions: [gfmFromMarkdown()],
  };
  return (markdown) => fromMarkdown(markdown, options);
}

/** CommonMark with GitHub's extensions, and no raw HTML. Gives nothing if it nests too deeply. */
export function parseMarkdown(markdown: string): RootContent[] | undefined {
  try {
    const root = (parse ??= loadParser())(markdown);
    root.children = withoutHtml(root.children, false);
    return isTooDeep(root) ? undefined : root.children;
  } catch (problem) {
    if (problem instanceof RangeError) return undefined;
    throw problem;
  }
}
