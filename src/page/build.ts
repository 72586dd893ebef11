/** Short ways to make the nodes of a page. */
import type { Link } from '../manual/link';
import type { Run } from '../manual/unit';
import type { Block, Inline, Section, TokenRole } from './page';

export function text(content: string): Inline {
  return { kind: 'text', text: content };
}

export function token(role: TokenRole, content: string): Inline {
  return { kind: 'token', role, text: content };
}

export function code(content: readonly Inline[]): Inline {
  return { kind: 'code', content };
}

/** A part of a heading on another page. */
export function inlineOf(run: Run): Inline {
  if (run.formula) return { kind: 'math', formula: run.formula };
  return run.code ? code([text(run.text)]) : text(run.text);
}

export function paragraph(content: readonly Inline[]): Block {
  return { kind: 'paragraph', content };
}

export function linked(link: Link | undefined, content: readonly Inline[]): readonly Inline[] {
  return link ? [{ kind: 'link', link, content }] : content;
}

export function anchored(anchors: readonly string[]): Inline[] {
  return anchors.length > 0 ? [{ kind: 'anchor', anchors }] : [];
}

/** An identifier. The family `Int{N}` is shown as Int<N>, with the variable in italics. */
export function identifier(name: string, show: (part: string) => Inline = text): Inline[] {
  if (!name.includes('{')) return [show(name)];
  return name.split(/\{([A-Z])\}/).flatMap((part, at): Inline | [] => {
    if (at % 2 === 1) return { kind: 'styled', style: 'italic', content: [text(`<${part}>`)] };
    return part === '' ? [] : show(part);
  });
}

export function separated(items: readonly (readonly Inline[])[], separator: string): Inline[] {
  return items.flatMap((item, at) => (at === 0 ? item : [text(separator), ...item]));
}

export function rubric(title: string, anchor: string, blocks: readonly Block[]): Section {
  return {
    kind: 'section',
    role: 'rubric',
    heading: [text(title)],
    anchors: [anchor],
    labels: [],
    numbered: false,
    inContents: false,
    modules: [],
    blocks,
  };
}
