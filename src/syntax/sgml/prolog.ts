/** What may come before the document element: comments, instructions and a DOCTYPE. */
import type { Span } from '../../diagnostics/source';
import { DeclarationReader } from './declarations';
import type { ExternalId } from './dtd';
import type { Entities } from './entities';
import type { Listener } from './events';
import type { Input } from './input';
import { readComment, readInstruction, seesComment } from './markup';
import * as messages from './messages';
import { Parameters } from './parameters';

export interface Doctype {
  readonly name: string;
  readonly span: Span;
  readonly external?: ExternalId;
}

/** Reads the DOCTYPE here, calling `begin` once its name is known and before its subset is read. */
export function readDoctype(
  input: Input,
  entities: Entities,
  options: { readonly xml: boolean; readonly listener?: Listener },
  begin: (doctype: Doctype) => void,
): void {
  const opening = input.ahead('<!DOCTYPE'.length);
  input.at += '<!DOCTYPE'.length;
  const parameters = new Parameters(input, entities, '`<!DOCTYPE` declaration');
  const doctype = parameters.parse(() => {
    const { text, span } = parameters.expect('word', 'the name of the document type');
    return { name: text.toUpperCase(), span, external: parameters.externalId() };
  });
  if (doctype) begin(doctype);
  options.listener?.({ kind: 'doctype' });
  let subset = '';
  if (input.take('[')) {
    const start = input.at;
    new DeclarationReader(entities, options).read(input, true);
    subset = input.text.slice(start, input.at);
    if (!input.take(']'))
      entities.problems.abandon(messages.notClosed(opening, 'declaration', ']>'));
    do input.skipSpace();
    while (input.take('--') && input.skipPast('--'));
  }
  if (!input.take('>') && doctype) {
    entities.problems.report(messages.notClosed(opening, 'declaration', '>'));
  }
  options.listener?.({ kind: 'subset', text: subset });
}

/** Moves past comments and instructions, and says whether a DOCTYPE stands there. */
export function skipToDoctype(input: Input, entities: Entities, listener?: Listener): boolean {
  const { problems } = entities;
  for (input.skipSpace(); ; input.skipSpace()) {
    const isComment = seesComment(input);
    if (!isComment && !input.sees('<?')) return input.match(/<!DOCTYPE/iy) !== undefined;
    const text = isComment ? readComment(input, problems) : readInstruction(input, problems);
    listener?.({ kind: isComment ? 'comment' : 'instruction', text });
  }
}
