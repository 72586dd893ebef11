import type { Report } from '../../diagnostics/diagnostic';
import type { Element, Node } from '../../syntax/sgml/tree';
import { child, childElements, textSpan } from './elements';
import type { Description, Prototype } from '../../model/module';
import { compact } from '../../model/gather';
import { readBlocks } from './blocks';
import { readText } from './inline';

function readPrototype(element: Element, report: Report): Prototype {
  // The grammar allows several results, whose words must not run together.
  const results = childElements(element, 'EVALTO').flatMap(({ children, span }): Node[] => [
    { kind: 'text', text: ' ', span },
    ...children,
  ]);
  const code = element.children.filter((node) => node.kind !== 'element' || node.name !== 'EVALTO');
  const [used, result] = [readText(code, report), readText(results, report)];
  return { code: used, result: result.length > 0 ? result : undefined, span: textSpan(element) };
}

/** The `COMMENT` of `parent`. */
export function readDescription(parent: Element, report: Report): Description {
  return readComment(child(parent, 'COMMENT'), report);
}

/** Each `PROTOTY` in it starts a passage. */
export function readComment(comment: Element | undefined, report: Report): Description {
  const groups: { uses: Element[]; paragraphs: Element[] }[] = [];
  for (const element of comment ? childElements(comment) : []) {
    const current = groups.at(-1);
    if (element.name === 'PROTOTY') groups.push({ uses: childElements(element), paragraphs: [] });
    else if (current) current.paragraphs.push(element);
    else groups.push({ uses: [], paragraphs: [element] });
  }
  const passages = groups
    .map(({ uses, paragraphs }) => ({
      prototypes: compact(
        uses
          .map((use) => readPrototype(use, report))
          .filter(({ code, result }) => code.length > 0 || result),
      ),
      body: readBlocks(paragraphs, report),
    }))
    .filter(({ prototypes, body }) => prototypes.length > 0 || body.length > 0);
  return compact(passages);
}
