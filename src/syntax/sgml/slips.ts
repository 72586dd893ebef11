/** Spots text that is valid SGML, but that its author almost surely meant as something else. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Declarations } from './dtd';
import { type Input, isSpace } from './input';
import * as messages from './messages';
import type { OpenElement, Slip } from './open-elements';

/** A mistyped tag here, such as `>/EM>`, `< /EM>` or `<\EM>`, or a comment such as `<!- x ->`. */
export function inText(input: Input, declarations: Declarations): Slip | undefined {
  const comment = input.match(/<(?:! +--|!-|--)(?=\s[^<>]{0,400}->)/y);
  if (comment) return { span: input.ahead(comment.length), written: comment, meant: '<!--' };
  const written = input.match(/(?:>\/|< \/|<\/ |<\\|< )[A-Za-z][\w.-]{1,40}>/y);
  const name = written?.replace(/[<>/\\ ]/g, '');
  if (!written || !name || !declarations.element(name.toUpperCase())) return undefined;
  const meant = /[/\\]/.test(written) ? `</${name}>` : `<${name}>`;
  return { span: input.ahead(written.length), written, meant };
}

/** What was meant to end an element that is left open, as in `<CD/x>`, `<CD>x/` or `<CD>x<\CD>`. */
export function mistypedEnd(element: OpenElement): Diagnostic | undefined {
  const { slip, start, tag } = element;
  if (slip) return messages.mistypedTag(slip, 'error');
  const word =
    start === 'null' ? /[^\s<>/]{0,80}[^\s<>/=-]>(?![\w=>])/y : /[^\s<>/]{1,80}\/(?![\w/])/y;
  word.lastIndex = tag.end;
  if (!word.test(tag.source.text)) return undefined;
  const span = { source: tag.source, start: word.lastIndex - 1, end: word.lastIndex };
  return messages.mixedTagForms(span, element);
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
