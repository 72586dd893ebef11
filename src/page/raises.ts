/** The "Raises" line of a specification. */
import type { Description, Specification } from '../model/module';
import { proseText } from '../model/plain-text';
import type { Reference } from '../model/text';
import { code, identifier, separated, text } from './build';
import type { Inline } from './page';
import type { Prose } from './prose';

export interface Raised {
  readonly exception: Reference;
  /** The names of the values that raise it, with the reference that each has. */
  readonly by: Map<string, Reference>;
}

/** Each exception once. */
export function raisedIn({ declarations }: Specification): Raised[] {
  const byName = new Map<string, Raised>();
  for (const value of declarations) {
    if (value.kind !== 'value') continue;
    for (const exception of value.raises) {
      const raised = byName.get(exception.name.text) ?? { exception, by: new Map() };
      byName.set(exception.name.text, raised);
      raised.by.set(value.name.text, exception);
    }
  }
  return [...byName.values()];
}

/** "if it is not found" denies nothing that is raised. */
const CONDITION = /\b(?:if|when|whenever|unless)\b.*?(?:,|\bthen\b|$)/gi;
const DENIAL =
  /\b(?:not|no|none|nothing|never|neither|nor|cannot|without|instead|than)\b|n['’]t\b/i;

/** The words of the author's sentences that say, with no denial, that something is raised. */
function wordsRaised(description: Description): Set<string> {
  return new Set(
    description
      .flatMap(({ body }) => body.filter(({ kind }) => kind !== 'note'))
      .flatMap((block) => proseText([block]).split(/[.;] /))
      .map((sentence) => sentence.replace(CONDITION, ' '))
      .filter((claim) => /\brais(?:e|ing)/i.test(claim) && !DENIAL.test(claim))
      .flatMap((claim) => claim.match(/[\p{L}\p{N}_']+/gu) ?? []),
  );
}

/** One item an exception, naming its values unless all have it. None, if the text says as much. */
export function raisesLine(specification: Specification, prose: Prose): (readonly Inline[])[] {
  const raised = raisedIn(specification);
  if (raised.length === 0) return [];
  const isShared = ({ by }: Raised): boolean => by.size === specification.declarations.length;
  const words = wordsRaised(specification.description);
  const isSaid = ({ exception }: Raised): boolean =>
    words.has(exception.name.text.replace(/.*\./, ''));
  if (raised.every((each) => isShared(each) && isSaid(each))) return [];
  return raised.map((each) => {
    const name = prose.inlines([{ ...each.exception, indexed: false }]);
    if (isShared(each)) return name;
    const values = [...each.by.keys()].map((value) => [code(identifier(value))]);
    return [...name, text(' (from '), ...separated(values, ', '), text(')')];
  });
}
