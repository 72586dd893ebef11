/** Entries for the printed indexes of identifiers and of raised exceptions. */
import type { Target } from '../manual/target';
import { code, identifier, text } from './build';
import type { PageContext } from './context';
import type { IndexEntry } from './page';

type Level = IndexEntry['levels'][number];

function named(name: string): Level {
  return { key: name, view: [code(identifier(name))] };
}

/** `about` tells a name from its namesakes: the module that has it, or else what it is. */
export function identifierEntry(
  page: PageContext,
  name: string,
  about: { readonly qualifier: string } | string | undefined,
  role: IndexEntry['role'],
): IndexEntry[] {
  if (!page.indexes || name === '') return [];
  const levels = [named(name)];
  if (typeof about === 'string') levels.push({ key: about, view: [text(about)] });
  else if (about?.qualifier) levels.push(named(about.qualifier));
  return [{ kind: 'index', index: 'id', levels, role }];
}

export function mentionOf(page: PageContext, target: Target): IndexEntry[] {
  const { kind, name, owner } = target;
  return identifierEntry(
    page,
    name,
    owner ? { qualifier: page.manual.qualifierOf(owner) } : kind,
    'mention',
  );
}

export function raisesEntry(
  page: PageContext,
  exception: string,
  qualifier: string,
  value: string,
): IndexEntry[] {
  if (!page.indexes) return [];
  const levels = [named(exception), named(qualifier ? `${qualifier}.${value}` : value)];
  return [{ kind: 'index', index: 'raises', levels, role: 'mention' }];
}
