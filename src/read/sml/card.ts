/** What a library as a whole needs to know of a page, as JSON, so that the page need not be made again. */
import type { Diagnostic, Report } from '../../diagnostics/diagnostic';
import type { Cause } from '../../statics/cause';
import type { At, Files } from './files';
import { unknownMembers, untyped } from './messages';
import type { Trace, Unknown } from './trail';

/** All that a page leaves out for one cause. */
interface Omission extends Pick<Cause, 'kind' | 'message'>, Record<Unknown['kind'], string[]> {
  /** The same on every page that has this cause. */
  readonly key: string;
  readonly at: At;
  readonly help?: string;
}

/** Files are given by their numbers in `Files`. */
export interface Card {
  /** Those whose comments, layout or positions it drew on. */
  readonly files: readonly number[];
  /** Those that its members lead to. */
  readonly cited: readonly number[];
  /** What the front page says of it. */
  readonly summary: string;
  /** Those of the comments that it drew on, which other pages may have too. */
  readonly problems: readonly (Omit<Diagnostic, 'place'> & { readonly place: At })[];
  readonly omissions: readonly Omission[];
  /** Where there are dependencies: the names of the top level that it declares, and that it speaks of. */
  readonly names?: { readonly declared: readonly string[]; readonly mentioned: readonly string[] };
}

const helps = new WeakMap<Cause, string | undefined>();

export function omissionsOf({ unknowns }: Trace, files: Files): Omission[] {
  const found = new Map<Cause, Omission>();
  for (const { kind, name, cause } of unknowns) {
    let omission = found.get(cause);
    if (!omission) {
      const [at, { message }] = [files.at(cause.span), cause];
      if (!helps.has(cause)) helps.set(cause, cause.help?.());
      const key = cause.key ?? `${at.join()} ${message}`;
      const help = helps.get(cause);
      omission = { key, kind: cause.kind, message, at, help, value: [], structure: [] };
      found.set(cause, omission);
    }
    omission[kind].push(name);
  }
  return [...found.values()];
}

/** Tells each problem once, and then each cause of omissions, however many pages have it. */
export function reportCards(cards: readonly Card[], files: Files, report: Report): void {
  const told = new Set<string>();
  for (const problem of cards.flatMap(({ problems }) => problems)) {
    const key = `${problem.place.join()} ${problem.message}`;
    if (!told.has(key)) report({ ...problem, place: files.span(problem.place) });
    told.add(key);
  }
  const omissions = cards.flatMap((card) => card.omissions);
  const gathered = (kind: Unknown['kind']): Map<string, [Cause, string[]]> => {
    const byKey = new Map<string, [Cause, string[]]>();
    for (const each of omissions.filter((omission) => omission[kind].length > 0)) {
      if (!byKey.has(each.key))
        byKey.set(each.key, [{ ...each, span: files.span(each.at), help: () => each.help }, []]);
      for (const name of each[kind]) byKey.get(each.key)?.[1].push(name);
    }
    return byKey;
  };
  const values = gathered('value');
  for (const [key, found] of gathered('structure'))
    if (!values.has(key)) report(unknownMembers(...found));
  for (const found of values.values()) report(untyped(...found));
}
