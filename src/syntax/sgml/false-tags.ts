/** Spots what reads as a start tag, but was not written as the one that it reads as. */
import { type ElementType, PCDATA } from './dtd';
import type { Input } from './input';
import type { StartTag } from './start-tag';
import type { TreeBuilder } from './tree-builder';

/** Whether what reads as a start tag is more likely prose or code, such as `i<n then`. */
export function isComparison(
  tag: StartTag,
  known: ElementType | undefined,
  builder: TreeBuilder,
): boolean {
  const { name, attributes, closer, fault } = tag;
  if (closer === '>' && !fault && attributes.length === 0) return false;
  if (known && (name === known.name || builder.open.plan(known.name))) return false;
  if (attributes.some(({ span, valueSpan }) => span.end > valueSpan.end)) return false;
  if (fault || closer === '<') return true;
  if (attributes.length === 0 && builder.open.nullEnds === 0) return false;
  if (known) return closer === '/' && attributes.length === 0;
  return name.length < 3 || !builder.recovery.likelyElement(name);
}

/** Whether it is a word such as `<index>`, among tags in capitals, that names an element by chance. */
export function isPlaceholder(
  tag: StartTag,
  known: ElementType,
  input: Input,
  builder: TreeBuilder,
): boolean {
  const { open } = builder;
  if (tag.name === known.name || tag.closer !== '>' || tag.attributes.length > 0) return false;
  const { source, start } = open.top.tag;
  if (!source.text.startsWith(`<${open.top.type.name}`, start)) return false;
  if (open.top.state.next[PCDATA] === undefined || open.plan(known.name)) return false;
  return !input.text.slice(input.at, input.at + 400).includes(`</${tag.name}>`);
}

/** In `<ARGx/` and `<VALsize<TY>`, a name in capitals runs on into the content. */
export function runOnElement(tag: StartTag, { open }: TreeBuilder): ElementType | undefined {
  if (tag.closer === '>' && !tag.fault && tag.attributes.length === 0) return undefined;
  const capitals = /^[A-Z.-]{2,20}(?=[a-z])/.exec(tag.name)?.[0] ?? '';
  const names = [capitals, capitals.slice(0, -1)].filter((name) => name && open.plan(name));
  return names.map((name) => open.declarations.element(name)).find(Boolean);
}
