/** Spots text that is valid SGML, but that its author almost surely meant as something else. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Declarations } from './dtd';
import { type Input, isSpace } from './input';
import * as messages from './messages';
import type { OpenElement } from './open-elements';

/** A mistyped tag here, such as `>/EM>`, `< /EM>` or `<\EM>`. */
export function inText(input: Input, declarations: Declarations): Diagnostic | undefined {
  const written = input.match(/(?:>\/|< \/|<\/ |<\\|< )[A-Za-z][\w.-]{1,40}>/y);
  const name = written?.replace(/[<>/\\ ]/g, '');
  if (!written || !name || !declarations.element(name.toUpperCase())) return undefined;
  const meant = /[/\\]/.test(written) ? `</${name}>` : `<${name}>`;
  return messages.mistypedTag(input.ahead(written.length), written, meant);
}

/** The rest of `<CD/a/b/` or of `<CD/x / y/`, after the `/` that ended the element. */
export function afterNullEndTag(input: Input, ended: OpenElement): Diagnostic | undefined {
  const spaced = isSpace(input.peek(-2)) && isSpace(input.peek());
  const rest = input.match(
    spaced ? / [^<>/\n]{0,40}[^\s<>/]\/(?!\w)/y : /\/?[\w.][^\s<>/]{0,80}\//y,
  );
  return rest === undefined
    ? undefined
    : messages.slashEndedElement(input.span(input.at - 1), ended);
}
