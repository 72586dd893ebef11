/**
 * Keeps a site in line with its sources. Each of many structures repeats its signature, so past
 * these limits, which real libraries are far from, a page leaves more to the page that it links to.
 */
import { isMark } from '../../model/marks';
import type { Description } from '../../model/module';
import { summarise } from '../../model/plain-text';
import { paragraph } from './prose/blocks';
import { text } from './prose/names';

/** The members that the copies of one signature have in all. */
const MOST_MEMBERS = 20_000;
/** The characters, as JSON, that the copies of one description have in all. */
const MOST_TEXT = 500_000;

function sizeOf(description: Description): number {
  return JSON.stringify(description, (key, value: unknown) => (key === 'span' ? 0 : value)).length;
}

/** Its first sentence, and its marks. */
function abridged(description: Description): Description {
  const blocks = description.flatMap(({ body }) => body);
  const body = [paragraph(text(summarise(blocks).summary)), ...blocks.filter(isMark)];
  return [{ prototypes: description[0]?.prototypes ?? [], body }];
}

export class Repeats {
  private readonly members = new Map<object, number>();
  private readonly texts = new Map<
    Description,
    { size: number; used: number; short?: Description }
  >();

  /** Whether there is room for one more copy of a signature. */
  admits(signature: object, count: () => number): boolean {
    const used = this.members.get(signature) ?? 0;
    if (used > MOST_MEMBERS) return false;
    this.members.set(signature, used + count());
    return true;
  }

  /** What one more copy of a description says. */
  of(description: Description): Description {
    if (description.length === 0) return description;
    const known = this.texts.get(description);
    if (!known) this.texts.set(description, { size: 0, used: 0 });
    if (!known || (known.used += known.size ||= sizeOf(description)) <= MOST_TEXT + known.size)
      return description;
    return (known.short ??= abridged(description));
  }
}
