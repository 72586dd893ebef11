/**
 * Keeps a site in line with its sources. Each of many structures repeats its signature, so past
 * these limits, which real libraries are far from, a page leaves more to the page that it links to.
 */
import { isMark } from '../../model/marks';
import type { Description } from '../../model/module';
import { summarise } from '../../model/plain-text';
import type { Env, Structure } from '../../statics/env';
import type { Origin } from '../../statics/types';
import { signaturesIn } from '../../statics/unordered';
import { text } from '../markdown/inlines';
import { madeFrom } from './implementation';
import type { Shown, SmlLibrary } from './library';
import { declarationOf } from './module-comments';
import { paragraph } from './prose/blocks';

/** The members that the copies of one signature have in all. */
const MOST_MEMBERS = 20_000;
/** The characters, as JSON, that the copies of one description have in all. */
const MOST_TEXT = 500_000;

const sizes = new WeakMap<Description, number>();

function sizeOf(description: Description): number {
  const withoutSpans = (key: string, value: unknown): unknown => (key === 'span' ? 0 : value);
  if (!sizes.has(description))
    sizes.set(description, JSON.stringify(description, withoutSpans).length);
  return sizes.get(description) ?? 0;
}

/** Its first sentence, and its marks. */
function abridged(description: Description): Description {
  const blocks = description.flatMap(({ body }) => body);
  const body = [paragraph(text(summarise(blocks).summary)), ...blocks.filter(isMark)];
  return [{ prototypes: description[0]?.prototypes ?? [], body }];
}

/** What a module's page writes out. That of a signature does so only for those that the manual hides. */
function structuresOf(library: SmlLibrary, { binding }: Shown): Structure[] {
  if (binding.kind === 'structure') return [binding.meaning.value];
  if (binding.kind === 'functor') {
    const { parameters, result } = binding.meaning.value;
    return [...parameters.slice(0, 1).map(({ signature }) => signature), result];
  }
  const dec = declarationOf(binding.origin);
  const scope = library.elaborated.elaboration.scopes.get(dec);
  return signaturesIn(dec).flatMap((each) => {
    const named = each.kind === 'named' && scope?.get('signature', each.name.text);
    return named && library.nameOf(named) === undefined ? named.meaning.value : [];
  });
}

/** The modules in whose text the members of an environment are described. */
function describersOf(library: SmlLibrary, env: Env): Set<object | undefined> {
  const modules = new Set<object | undefined>();
  const [envs, seen] = [[env], new Set<object>()];
  for (const each of envs)
    for (const key of each.keys()) {
      const member = each.slot(key)?.value;
      if (!member || member.kind === 'basis') continue;
      modules.add(member.origin.site.module);
      if ('original' in member && member.original) modules.add(member.original.site.module);
      if (member.kind !== 'structure' || seen.has(member.origin.node)) continue;
      seen.add(member.origin.node);
      const inner = member.meaning.value;
      if (!library.signatureOf(inner.view)) envs.push(inner.env);
    }
  return modules;
}

/** What one page may repeat. It goes by the code alone, and not by which pages have been made. */
export class Allowance {
  /** The signatures of which there is no room for another copy. */
  readonly refused = new Set<object>();
  /** For each module that it repeats, how many pages before it do. */
  readonly ranks = new Map<object | undefined, number>();
}

export function allowancesOf(library: SmlLibrary): Map<Shown, Allowance> {
  const members = new Map<object, number>();
  const copies = new Map<object | undefined, number>();
  const known = new Map<Env, Set<object | undefined>>();
  const allowanceOf = (shown: Shown): Allowance => {
    const allowance = new Allowance();
    const repeated = new Set<object | undefined>(
      madeFrom(library, shown.binding).map(({ origin }) => origin.site.module),
    );
    for (const structure of structuresOf(library, shown)) {
      const named = library.signatureOf(structure.view)?.view.signature;
      const { env } = named?.meaning.value ?? structure;
      if (named && shown.binding.kind !== 'signature') {
        const used = members.get(named) ?? 0;
        members.set(named, used + env.keys().length);
        repeated.add(named.origin.site.module);
        if (used > MOST_MEMBERS) allowance.refused.add(named);
      }
      if (!known.has(env)) known.set(env, describersOf(library, env));
      known.get(env)?.forEach((module) => repeated.add(module));
    }
    for (const module of repeated) {
      const rank = copies.get(module) ?? 0;
      allowance.ranks.set(module, rank);
      copies.set(module, rank + 1);
    }
    return allowance;
  };
  return new Map(library.modules.map((shown) => [shown, allowanceOf(shown)]));
}

/** The copies of descriptions on one page. */
export class Repeats {
  private readonly counts = new Map<Description, number>();

  constructor(readonly allowance = new Allowance()) {}

  /** What one more copy of a description says. `origin` is what it was written of. */
  of(description: Description, origin: Origin): Description {
    if (description.length === 0) return description;
    const count = (this.counts.get(description) ?? 0) + 1;
    this.counts.set(description, count);
    // Each page before this one is taken to have as many. The first two are free.
    const copies = count * ((this.allowance.ranks.get(origin.site.module) ?? 0) + 1) - 2;
    const fits = copies <= 0 || copies * sizeOf(description) <= MOST_TEXT;
    return fits ? description : abridged(description);
  }
}
