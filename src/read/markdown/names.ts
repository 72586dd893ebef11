/** Which names in a guide's code become links. One that does not resolve stays plain code. */
import type { Span } from '../../diagnostics/source';
import { plainName } from '../../model/name';
import type { Inline, Reference, ReferenceKind } from '../../model/text';
import { tokenize } from '../../syntax/sml/lexer';
import { tentativeReference, withNames } from './inlines';

/** What the library exports under a name, which may be qualified. */
export type KindOf = (name: string) => ReferenceKind | undefined;

export class GuideNames {
  /** The modules that the guide's own code has declared, which hide the library's. */
  private readonly declared = new Set<string>();

  /** `subject` is the guide's name. If a structure has it too, its members need no qualifier. */
  constructor(
    private readonly subject: string,
    private readonly kindOf: KindOf,
  ) {}

  readonly span = (code: string, span: Span): Inline => {
    const [only, ...others] = tokenize(code);
    const isName = only?.kind === 'identifier' && only.text === code && others.length === 0;
    const whole = isName ? this.reference(code, span, true) : undefined;
    return whole ?? { kind: 'code', content: this.marked(code, span) };
  };

  readonly listing = (code: string, span: Span): Inline[] => {
    // A library's own module is often shown by its declaration, as in `structure S : SIG`.
    for (const [, name = ''] of code.matchAll(/\bstructure\s+([\w']+)[^=\n]{0,80}=/g))
      this.declared.add(name);
    return this.marked(code, span);
  };

  private marked(code: string, span: Span): Inline[] {
    return withNames(code, ({ text, start, end }) => {
      const isInPath = /[/-]/.test(code.charAt(start - 1) + code.charAt(end));
      return isInPath ? undefined : this.reference(text, span, false);
    });
  }

  /** Within an expression, a name with no qualifier is more often a variable. */
  private reference(name: string, span: Span, isAlone: boolean): Reference | undefined {
    const [head = '', member] = name.split('.');
    if (this.declared.has(head)) return undefined;
    const to = (kind: ReferenceKind): Reference => ({
      ...tentativeReference(kind, plainName(name, span)),
      indexed: isAlone,
    });
    const kind = this.kindOf(name);
    if (member !== undefined) return /^[A-Z]/.test(head) ? to(kind ?? 'value') : undefined;
    const own = isAlone && name.length > 1 && this.kindOf(`${this.subject}.${name}`);
    if (own) return { ...to(own), context: { kind: 'structure', path: this.subject } };
    const isModule = kind === 'structure' || kind === 'signature' || kind === 'functor';
    if (kind && name.length > 1 && (isAlone || isModule)) return to(kind);
    // It may be a module of the Basis Library, or of a `.mldoc` source.
    return isAlone && /^[A-Z]\w/.test(name) ? to('structure') : undefined;
  }
}
