/** What the manual knows of a signature beyond its own page. */
import type { Gain, LinkedModule } from '../manual/linked-module';
import type { Target } from '../manual/target';
import type { Declaration, Module, NamedSignature } from '../model/module';
import { code, identifier, linked, paragraph, separated, text } from './build';
import type { PageContext } from './context';
import type { Link } from '../manual/link';
import type { Block, Inline } from './page';
import type { Prose } from './prose';

const GROUPS: readonly (readonly [Target['kind'], one: string, many: string])[] = [
  ['structure', 'Structure', 'Structures'],
  ['type', 'Type', 'Types'],
  ['exception', 'Exception', 'Exceptions'],
  ['value', 'Value', 'Values'],
];

/** Each of a long chain of inclusions would list all the rest. */
const MOST_SIGNATURES = 12;
/** Each of the many users of a huge signature would list all its members. */
const MOST_MEMBERS = 300;

function nameLink(name: string, link: Link): readonly Inline[] {
  return linked(link, [code(identifier(name))]);
}

/** A list of links for each kind of member. */
function memberGroups(gain: Gain): Inline[][] {
  if (gain.size > MOST_MEMBERS) return [[text(`its ${gain.size} members`)]];
  // The original's info files keep no order.
  const members = gain.members().sort((a, b) => (a.name < b.name ? -1 : 1));
  return GROUPS.flatMap(([kind, one, many]) => {
    const links = members
      .filter((each) => each.kind === kind)
      .map((each) => nameLink(each.name, each.link));
    if (links.length === 0) return [];
    const title = (links.length === 1 ? one : many).toLowerCase();
    return [[text(`${title} `), ...separated(links, ', ')]];
  });
}

function membersFrom(gain: Gain): Block[] {
  const groups = memberGroups(gain);
  if (groups.length === 0) return [];
  const from = nameLink(gain.signature.name, gain.signature.link);
  return [paragraph([text('From '), ...from, text(': '), ...separated(groups, '; '), text('.')])];
}

/** The members of a signature that is described elsewhere, and of those that it includes. */
export function gainedFrom(
  module: LinkedModule,
  signature: NamedSignature,
  at?: Declaration,
): Block[] {
  return module.gains(signature, MOST_SIGNATURES, at).flatMap(membersFrom);
}

/** The structures and functors that have a signature, but for those in its own synopsis. */
export function implementations(
  page: PageContext,
  signature: string,
  shown: ReadonlySet<string>,
): Block[] {
  const others = page.manual
    .implementationsOf(signature)
    .filter(({ kind, name }) => !shown.has(`${kind} ${name}`))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const groups = (['structure', 'functor'] as const).flatMap((kind) => {
    const links = others
      .filter((each) => each.kind === kind)
      .map((each) => nameLink(each.name, each.link));
    return links.length === 0
      ? []
      : [[text(`the ${kind}${links.length > 1 ? 's' : ''} `), ...separated(links, ', ')]];
  });
  if (groups.length === 0) return [];
  const lead = shown.size > 0 ? 'Also implemented by ' : 'Implemented by ';
  return [paragraph([text(lead), ...separated(groups, ' and '), text('.')])];
}

/** The structures that are made from a functor. */
export function applications(module: Module, prose: Prose): Block[] {
  const names = (module.kind === 'functor' && module.applications) || [];
  const links = names
    .toSorted((a, b) => (a.text < b.text ? -1 : 1))
    .map((name) =>
      prose.inlines([
        {
          kind: 'reference',
          to: 'structure',
          name,
          context: { kind: 'top' },
          linked: true,
          indexed: false,
        },
      ]),
    );
  if (links.length === 0) return [];
  const lead = `It is applied to make the structure${links.length > 1 ? 's' : ''} `;
  return [paragraph([text(lead), ...separated(links, ', '), text('.')])];
}
