/** What the comments say of a module as a whole. */
import type { Interface } from '../../model/document';
import { marksOf } from '../../model/marks';
import { summarise } from '../../model/plain-text';
import type { Block } from '../../model/text';
import type { Env } from '../../statics/env';
import { pathOf } from '../../statics/scope';
import type { Origin } from '../../statics/types';
import { ascriptionOf, innermost, type ModuleDec, outerSignatures } from '../../syntax/sml/syntax';
import type { SmlLibrary, Shown } from './library';
import type { Surrounding } from './notes';

/** For a list of modules. Where nothing is said of one, its signature tells a reader the most. */
export function summaryOf({ module, introduction }: Interface): string {
  const signature = module.kind === 'signature' ? undefined : module.signature.name?.text;
  const summary =
    summarise(introduction.slice(0, 3)).summary || (signature ? `Implements ${signature}.` : '');
  const { deprecated } = marksOf([{ prototypes: [], body: introduction }], '');
  return deprecated === undefined ? summary : `Deprecated. ${summary}`.trim();
}

function envOf(binding: Shown['binding']): Env {
  return binding.kind === 'functor' ? binding.meaning.value.result.env : binding.meaning.value.env;
}

/** A top-level `open` can export a structure that only a signature specifies. */
export function declarationOf({ node, name }: Origin): ModuleDec {
  if ('body' in node || ('kind' in node && node.kind === 'signature')) return node;
  const { start, end } = node;
  return { kind: 'structure', name, body: { kind: 'unknown', start, end }, start, end };
}

/**
 * What is said of a module, and of those that the manual hides behind it: a signature that is
 * not exported, or the structure that it only seals or renames.
 */
export function commentsOn(library: SmlLibrary, binding: Shown['binding'], depth = 0): Surrounding {
  const { site } = binding.origin;
  const dec = declarationOf(binding.origin);
  const { above, below } = library.commentary.about(site.source, dec, envOf(binding));
  const body = dec.kind === 'signature' ? undefined : innermost(dec.body);
  const isBare = dec.kind !== 'signature' && !ascriptionOf(dec.body);
  const bodies = [...outerSignatures(dec), ...(isBare && body ? [body] : [])];
  const inner = bodies.flatMap((each) =>
    each.kind === 'body' || each.kind === 'struct'
      ? library.commentary.around(site.source, each)
      : [],
  );
  const own = {
    opening: [...above.blocks, ...inner.flatMap(({ opening }) => opening)],
    closing: [...inner.flatMap(({ closing }) => closing), ...below],
  };
  const scope = library.elaborated.elaboration.scopes.get(dec);
  const signature = outerSignatures(dec).at(-1);
  const behind: (Shown['binding'] | undefined)[] = [
    own.opening.length > 0
      ? undefined
      : body?.kind === 'named'
        ? scope?.find('structure', pathOf(body.name.text))
        : body?.kind === 'application'
          ? scope?.find('functor', pathOf(body.functor.text))
          : dec.kind === 'signature'
            ? scope?.get('signature', dec.name.text)
            : undefined,
    signature?.kind === 'named' && !isBare
      ? scope?.get('signature', signature.name.text)
      : undefined,
  ];
  const hidden = [...new Set(behind)].flatMap((each) =>
    each &&
    depth < 8 &&
    library.nameOf(each) === undefined &&
    each.origin.site.module === each.origin.node
      ? commentsOn(library, each, depth + 1)
      : [],
  );
  const all = (part: keyof Surrounding): Block[] => [own, ...hidden].flatMap((each) => each[part]);
  return { opening: all('opening'), closing: all('closing') };
}
