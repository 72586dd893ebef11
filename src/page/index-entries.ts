/** Entries for the printed indexes of identifiers and of raised exceptions. */
import type { Owner, Target } from '../manual/target';
import type { Reference } from '../model/text';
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

/**
 * Another manual specifies `map` in `LIST`, but programs know it by a structure: the one that the
 * author wrote, or else the one that is named after the signature.
 */
function foreignStructure(
  { library, name, within }: Owner,
  written: Reference,
): string | undefined {
  const context = written.context?.kind === 'structure' ? written.context.path.split('.') : [];
  const own = written.name.text.split('.').slice(0, -1);
  // Authors often repeat the context in the name.
  const path = [...context.filter((part) => !own.includes(part)), ...own];
  if (library.find('structure', path[0] ?? '')) return path.join('.');
  const plain = name === 'INTEGER' ? 'int' : name.replaceAll('_', '').toLowerCase();
  const namesake = library.env
    .keys()
    .find((key) => key.namespace === 'structure' && key.name.toLowerCase() === plain);
  return namesake && [namesake.name, ...within].join('.');
}

export function mentionOf(page: PageContext, target: Target, written: Reference): IndexEntry[] {
  const { kind, name, owner } = target;
  if (!owner) return identifierEntry(page, name, kind, 'mention');
  const isForeign = owner.kind === 'signature' && owner.library !== page.manual.library;
  const structure = isForeign ? foreignStructure(owner, written) : undefined;
  return identifierEntry(
    page,
    name,
    { qualifier: structure ?? page.manual.qualifierOf(owner) },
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
