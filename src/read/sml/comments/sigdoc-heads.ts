/** The heads of sigdoc's entries that are not written as one member in brackets. */
import type { ConstructorSpec, Spec } from '../../../syntax/sml/syntax';
import { fencedIn } from '../prose/fences';
import { readHead } from '../prose/heads';
import { bracketEnd } from '../prose/lines';
import { byName, leadingUse } from '../prose/uses';

export type Target = Spec | ConstructorSpec;

/** By `kind name`, as `value map`. */
export type Targets = ReadonlyMap<string, Target>;

export function headIn(targets: Targets, head: string): ReturnType<typeof readHead<Target>> {
  return readHead(head, (kind, name) => targets.get(`${kind} ${name}`));
}

/** The member that a head is about, or the first if it stands for several. */
export function memberIn(targets: Targets, head: string): Target | undefined {
  return headIn(targets, expandHead(head, targets)[0] ?? head)?.target;
}

/** `ink*` stands for every value whose name starts so. Any other head stands for itself. */
export function expandHead(head: string, targets: Targets): string[] {
  const [, start = '', end = ''] = /^([\w']*)\*([\w']*)$/.exec(head) ?? [];
  // `a*b` is a use of the operator.
  if (!start === !end) return [head];
  const names = [...targets.keys()].flatMap((key) => /^value ([\w']+)$/.exec(key)?.[1] ?? []);
  const matches = names.filter((name) => name.startsWith(start) && name.endsWith(end));
  return matches.length > 0 ? matches : [head];
}

const SPECIFICATION = /^(?:(?:eq|data)?type (?:'[\w']+ |\([^)]*\) ?)?|exception |structure )[\w']+/;

/** The head with which a paragraph opens, if it opens with a member. */
function bareHead(line: string, paragraph: string, targets: Targets): string | undefined {
  const specification = SPECIFICATION.exec(line)?.[0];
  if (specification) return specification;
  if (/^val \S+ ?:/.test(line)) return line;
  const [first = '', second = ''] = line.split(/[ (:]/, 2);
  const values = [first, second].flatMap((name) => targets.get(`value ${name}`) ?? []);
  const use = leadingUse(paragraph, byName(values.filter((each) => 'kind' in each)));
  if (use && line.startsWith(use.head.code)) return use.head.code;
  // A sentence that merely starts with the word would have a capital.
  return targets.has(`value ${first}`) && /^[a-z]/.test(first) ? first : undefined;
}

/** Gives brackets to each paragraph that opens with a member which has no entry so far. */
export function withBrackets(lines: readonly string[], targets: Targets): readonly string[] {
  const find = (head: string): Target | undefined => headIn(targets, head)?.target;
  const described = new Set(
    lines.map((line) =>
      line.startsWith('[') ? find(line.slice(1, (bracketEnd(line, 0) ?? 0) - 1)) : undefined,
    ),
  );
  const fenced = fencedIn(lines);
  return lines.map((line, at) => {
    // What a colon leads in to is an example.
    if (lines[at - 1] || lines[at - 2]?.endsWith(':') || fenced[at] || !/^[a-z]/i.test(line))
      return line;
    const head = bareHead(line, lines.slice(at, at + 4).join('\n'), targets);
    const target = head === undefined ? undefined : find(head);
    if (!head || !target || described.has(target)) return line;
    described.add(target);
    return `[${head}]${line.slice(head.length)}`;
  });
}
