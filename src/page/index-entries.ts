/** Entries for the printed indexes of identifiers and of raised exceptions. */
import type { Body } from '../manual/library';
import type { Target } from '../manual/members';
import { unspell } from '../model/name';
import { code, identifier, text } from './build';
import type { PageContext } from './context';
import type { IndexEntry } from './page';

type Level = IndexEntry['levels'][number];

function named(name: string): Level {
  return { key: name, view: [code(identifier(name))] };
}

/** What qualifies a body's members. Programs name the structure, where a page has just one. */
function ownerName({ manual }: PageContext, body: Body): string {
  const module = unspell(body.context.slice(body.context.indexOf(':') + 1));
  const mayBeShared = body.context.startsWith('SIG:') && body.library === manual.library;
  const sole = mayBeShared ? manual.soleStructureOf(module, body.unit.path) : undefined;
  return (sole ?? module) + unspell(body.within);
}

/** `about` tells a name from its namesakes: the module that has it, or else what it is. */
export function identifierEntry(
  page: PageContext,
  name: string,
  about: Body | string | undefined,
  role: IndexEntry['role'],
): IndexEntry[] {
  if (!page.indexes || name === '') return [];
  const levels = [named(name)];
  if (typeof about === 'string') levels.push({ key: about, view: [text(about)] });
  else if (about) levels.push(named(ownerName(page, about)));
  return [{ kind: 'index', index: 'id', levels, role }];
}

export function mentionOf(page: PageContext, target: Target): IndexEntry[] {
  return identifierEntry(page, target.name, target.owner ?? target.kind, 'mention');
}

export function raisesEntry(
  page: PageContext,
  exception: string,
  owner: Body,
  value: string,
): IndexEntry[] {
  if (!page.indexes) return [];
  const levels = [named(exception), named(`${ownerName(page, owner)}.${value}`)];
  return [{ kind: 'index', index: 'raises', levels, role: 'mention' }];
}
