/** What a module is defined as, which tells the instances of one functor apart. */
import { plainName } from '../../model/name';
import type { Block, Inline } from '../../model/text';
import { pathOf } from '../../statics/scope';
import { type Token, tokenize } from '../../syntax/sml/lexer';
import { innermost } from '../../syntax/sml/syntax';
import { tentativeReference, text } from '../markdown/inlines';
import { nameIn } from './declarations';
import type { SmlLibrary, Shown } from './library';
import { declarationOf } from './module-comments';
import { generated } from './prose/blocks';
import { oneLine } from './prose/lines';

const LONGEST_ARGUMENT = 100;

type Kind = 'structure' | 'functor';

/** The kind of module that a word of a functor's argument starts with, where its place shows that. */
function kindAt(tokens: readonly Token[], at: number): Kind | undefined {
  const word = (offset: number): string | undefined => tokens[at + offset]?.text;
  if (tokens[at]?.kind !== 'identifier') return undefined;
  const isBound = word(-1) === '=' && word(-3) === 'structure';
  if ((isBound || at === 1) && word(1) === '(') return 'functor';
  return isBound || at === 1 || word(-1) === 'open' || word(0)?.includes('.')
    ? 'structure'
    : undefined;
}

function sentence(code: Inline): Block[] {
  return [generated(text('Defined as '), code, text('.'))];
}

export function definedAs(library: SmlLibrary, { name: exported, binding }: Shown): Block[] {
  const { origin } = binding;
  const top = library.placeOf(origin);
  const home = library.nameOf(binding) ?? exported;
  // A build file has given it a second name.
  if (home !== exported)
    return sentence(tentativeReference(binding.kind, plainName(home, top.span)));
  const dec = declarationOf(origin);
  const scope = library.elaborated.elaboration.scopes.get(dec);
  const body = dec.kind === 'signature' ? undefined : innermost(dec.body);
  if (!scope || (body?.kind !== 'named' && body?.kind !== 'application')) return [];
  // A hidden module would mean nothing to a reader, and its name may be another's.
  const isShown = (kind: Kind, name: string): boolean => {
    const [head = '', inner] = pathOf(name);
    const namespace = inner === undefined ? kind : 'structure';
    return scope.get(namespace, head) === top.scope.get(namespace, head);
  };
  const [to, name] =
    body.kind === 'named'
      ? (['structure', body.name] as const)
      : (['functor', body.functor] as const);
  if (!isShown(to, name.text)) return [];
  const { source } = origin.site;
  const reference = tentativeReference(to, nameIn(source, name));
  const written = oneLine(source.text.slice(name.end, body.end));
  if (!written) return sentence(reference);
  const argument =
    written.length <= LONGEST_ARGUMENT && !written.includes('(*') ? written : '(...)';
  const content = [reference, text(' ')];
  const tokens = tokenize(argument);
  const locals = new Set<string | undefined>();
  let done = 0;
  tokens.forEach(({ text: word, start, end }, at) => {
    const kind = kindAt(tokens, at);
    // An imported page could not say that the name is one of the top level.
    if (library.options.layout && kind && !locals.has(pathOf(word)[0]) && isShown(kind, word)) {
      const named = tentativeReference(kind, plainName(word, top.span));
      content.push(text(argument.slice(done, start)), { ...named, context: { kind: 'top' } });
      done = end;
    }
    if (tokens[at - 3]?.text === 'structure') locals.add(tokens[at - 2]?.text);
  });
  return sentence({ kind: 'code', content: [...content, text(argument.slice(done))] });
}
