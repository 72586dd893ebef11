/** What search finds: the manual's entries, with their types linked and all that structures gain. */
import { MAX_NESTING } from '../diagnostics/limits';
import { TOP_LEVEL } from '../model/module';
import { Env, type FunctorBinding, type Structure, type StructureBinding } from '../statics/env';
import { pathOf } from '../statics/scope';
import { partsOf, type Type } from '../statics/types';
import { textsOf } from '../statics/walk';
import { printType } from '../syntax/sml/print-type';
import { gather } from '../model/gather';
import { entriesOf } from './entries';
import type { LinkedType, SearchEntry } from './entry';
import { LinkedTypes } from './linked-types';
import type { Manual } from './manual';
import { type Declared, membersIn, ownerOf, targetOf } from './target';
import { entryKey } from './unit';

/** A structure may be exponentially larger than its text. These keep the index in proportion to that. */
const MOST_SUBSTRUCTURES = 64;
const MOST_GAINS_AN_ENTRY = 20;
const GAINS_ALLOWED = 100_000;
/** A structure's equations reach a member by way of each signature between them, which takes time. */
const MOST_REALISED = 16;

type Draft = { -readonly [Key in keyof SearchEntry]: SearchEntry[Key] };

function typeOf(member: Declared): Type | undefined {
  if (member.kind === 'type') return member.name.definition?.value?.body;
  return 'type' in member ? member.type.fleeting : undefined;
}

class SearchEntries {
  readonly entries: Draft[];
  /** By page, and then by `entryKey`. */
  private readonly byKey = new Map<string, Map<string, Draft>>();
  private readonly owners = new Map<Draft, Set<string>>();
  private readonly variants = new Map<Draft, Map<LinkedType, string>>();
  private readonly uses = new Map<string, Set<object | undefined>>();
  private readonly types = new LinkedTypes();
  private readonly wholes = new Set<string>();
  private gainsLeft: number;

  constructor(manual: Manual) {
    this.entries = entriesOf(manual, (entry, stored) => {
      let ofPage = this.byKey.get(entry.page);
      if (!ofPage) this.byKey.set(entry.page, (ofPage = new Map<string, Draft>()));
      const key = entryKey(stored);
      if (!ofPage.has(key)) ofPage.set(key, entry);
    });
    for (const { kind, name, isWhole } of this.entries)
      if (isWhole && kind === 'structure') this.wholes.add(name);
    this.gainsLeft = GAINS_ALLOWED + MOST_GAINS_AN_ENTRY * this.entries.length;
    const modules = membersIn(manual.library.env).filter(
      ({ origin }) => origin.node === origin.site.module,
    );
    for (const module of modules) {
      if (module.kind === 'functor') {
        const { parameters, result } = module.meaning.value;
        for (const each of [...parameters.map(({ signature }) => signature), result])
          this.specify(each, []);
      } else if ('meaning' in module) {
        this.specify(
          module.meaning.value,
          module.kind === 'structure' ? pathOf(module.origin.name.text) : [],
        );
      }
    }
    for (const module of modules)
      if (module.kind === 'structure' || module.kind === 'functor') this.implement(module);
    for (const entry of this.entries) this.finish(entry);
  }

  private entryOf(member: Declared): Draft | undefined {
    const { kind, origin } = member;
    const owner = ownerOf(origin);
    if (owner.library.baseUrl !== undefined || origin.node === origin.site.module) return undefined;
    const name = origin.name.text;
    const ofSignature = owner.kind === 'signature';
    const link = ofSignature ? undefined : targetOf(member).link;
    const key = entryKey({
      kind,
      name,
      anchor: (link?.kind === 'local' && link.anchor) || '',
      signature: ofSignature ? owner.name : undefined,
      within: owner.within.map((each) => `.${each}`).join(''),
    });
    return this.byKey.get(owner.unit.path)?.get(key);
  }

  /** Gives the members of a written-out signature their types. */
  private specify({ view, parts = [] }: Structure, path: readonly string[]): void {
    if (view) return;
    const envs = parts.filter((part) => part instanceof Env);
    for (const member of gather(envs, membersIn)) {
      if (member.kind === 'structure')
        this.specify(member.meaning.value, [...path, member.origin.name.text]);
      const entry = this.entryOf(member);
      const type = typeOf(member);
      if (!entry || !type || entry.linked) continue;
      entry.linked = this.types.of(type, path);
      this.count(type, path[0], member.origin.site.module);
    }
  }

  private count(type: Type, self: string | undefined, user: object | undefined): void {
    if (type.kind === 'constructed' && type.name.binder?.kind !== 'signature') {
      const { path } = type.name;
      const home = path[0];
      if (home && path[1] && home !== self && !this.uses.get(home)?.add(user))
        this.uses.set(home, new Set([user]));
    }
    for (const part of partsOf(type)) this.count(part, self, user);
  }

  /** Makes a structure or a functor an owner of all that it has, at any depth. */
  private implement(module: StructureBinding | FunctorBinding): void {
    const name = module.origin.name.text;
    const structure =
      module.kind === 'functor' ? module.meaning.value.result : module.meaning.value;
    const pending = [{ structure, within: [] as string[] }];
    for (const { structure, within } of pending) {
      if (this.gainsLeft < 0) return;
      const owner = [...(name === TOP_LEVEL ? [] : [name]), ...within].join('.');
      const path = [...(module.kind === 'functor' ? [] : pathOf(name)), ...within];
      textsOf(structure, MAX_NESTING).forEach(({ own }, distance) => {
        const isAsSpecified =
          distance === 0 && within.length === 0 && !structure.view?.written.wheres.length;
        const isRealised = !isAsSpecified && distance < MOST_REALISED;
        for (const specified of gather(own, membersIn)) {
          const { kind, origin } = specified;
          const namespace = kind === 'type' || kind === 'structure' ? kind : 'value';
          const member = isRealised ? structure.env.get(namespace, origin.name.text) : specified;
          // A later specification may hide it.
          if (member?.origin !== origin) continue;
          if (distance > 0 || within.length > 0) this.gainsLeft--;
          if (member.kind === 'structure' && pending.length <= MOST_SUBSTRUCTURES)
            pending.push({
              structure: member.meaning.value,
              within: [...within, origin.name.text],
            });
          this.own(member, owner, path, module, isRealised);
        }
      });
    }
  }

  private own(
    member: Declared,
    owner: string,
    path: readonly string[],
    module: Declared,
    isRealised: boolean,
  ): void {
    const entry = this.entryOf(member);
    const type = member.kind === 'type' || (entry && !isRealised) ? undefined : typeOf(member);
    const linked = type && this.types.of(type, path);
    if (entry) {
      if (owner === '') return;
      if (!entry.owners.includes(owner))
        this.owners.set(entry, (this.owners.get(entry) ?? new Set(entry.owners)).add(owner));
      if (!linked || linked === entry.linked) return;
      const variants = this.variants.get(entry) ?? new Map<LinkedType, string>();
      if (!variants.has(linked)) this.variants.set(entry, variants.set(linked, owner));
      return;
    }
    // It is described in another manual, to which the module's page leads.
    const { link } = targetOf(module);
    if (link.kind !== 'local' || targetOf(member).link.kind === 'local') return;
    const { kind, origin } = member;
    const [name, owners] = [origin.name.text, owner === '' ? [] : [owner]];
    const shown = linked && printType(linked);
    this.entries.push({
      kind,
      name,
      owners,
      page: link.page,
      anchor: link.anchor ?? '',
      type: shown,
      linked,
    });
  }

  private finish(entry: Draft): void {
    // No program can name it.
    if (entry.name === TOP_LEVEL) [entry.kind, entry.name] = ['section', 'The top level'];
    const owners = this.owners.get(entry) ?? new Set(entry.owners);
    if (owners.size !== entry.owners.length || this.owners.has(entry)) entry.owners = [...owners];
    // Programs name the structure, so it comes first where a signature has just one.
    const [first = '', second = '', third] = entry.owners;
    if (!third && this.wholes.has(second) && !this.wholes.has(first))
      entry.owners = [second, first];
    const variants = this.variants.get(entry);
    if (variants) entry.variants = [...variants].map(([type, owner]) => [owner, type]);
    const uses = entry.owners.reduce(
      (most, owner) => Math.max(most, this.uses.get(owner)?.size ?? 0),
      0,
    );
    if (uses > 0) entry.uses = uses;
  }
}

export function searchEntriesOf(manual: Manual): SearchEntry[] {
  const typed = manual.typedAnew();
  const views = new Set(typed.units.map(({ path }) => typed.seenFrom(path)));
  return [...views].flatMap((view) =>
    new SearchEntries(view).entries.filter(({ page }) => typed.seenFrom(page) === view),
  );
}
