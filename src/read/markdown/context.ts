import type { Span } from '../../diagnostics/source';
import type { Inline, Picture } from '../../model/text';

/** What a piece of Markdown takes from the place where it stands: a guide, or a comment. */
export interface MarkdownContext {
  /** Where the text between two offsets of the Markdown was written. */
  readonly spanOf: (start: number, end: number) => Span;
  /** What stands for a code span. By default, plain code. */
  readonly code?: (code: string, span: Span) => Inline;
  /** What stands for running text. `inLink` text must gain no link. */
  readonly words?: (words: string, span: Span, inLink: boolean) => readonly Inline[];
  /** The content of a block of SML, which must keep its plain text. */
  readonly listing?: (code: string, span: Span) => readonly Inline[];
  /** That of a block which names none. By default it is SML. */
  readonly language?: string;
  /** Each item of a list has the number that it is marked with. By default, only the first has. */
  readonly keepsNumbers?: boolean;
  /** What stands for a link that does not lead to the web. By default, its content. */
  readonly link?: (url: string, content: readonly Inline[], span: Span) => readonly Inline[];
  /** The file of a picture that is not on the web. With none, its description stands for it. */
  readonly figure?: (url: string, span: Span) => Picture['from'] | undefined;
  /** What marks a place that a link to `#name` reaches. */
  readonly anchor?: (name: string, span: Span) => Inline | undefined;
}
