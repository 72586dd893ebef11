/** Laid-out SML, with its names linked and anchored. */
import type { Body } from '../manual/library';
import type { Link } from '../manual/link';
import { moduleLink } from '../manual/library';
import { findSignature, namedBody, type Target } from '../manual/members';
import { findInBody, infer, type Scope, unlimited } from '../manual/scope';
import { sigOf } from '../manual/extract-names';
import type { SignatureExpression } from '../model/module';
import type { Line, Use, Word } from './signature/lines';
import { anchored, identifier, linked, text, token } from './build';
import type { PageContext } from './context';
import { identifierEntry } from './index-entries';
import type { CodeLine, Inline } from './page';
import type { Member, Placements } from './placement';
import { follow } from './references';

export class Listing {
  constructor(
    private readonly page: PageContext,
    private readonly placements: Placements,
  ) {}

  bodyOf(signature: SignatureExpression, includer?: Body): Body | undefined {
    if (signature.kind === 'body') return this.placements.scopeOf(signature)?.body;
    const { manual } = this.page;
    const sig = sigOf(signature);
    return sig.kind === 'named' ? namedBody(manual, sig, manual.library, includer) : undefined;
  }

  /** `role` says whether these lines are the interface or head an entry. */
  lines(
    lines: readonly Line[],
    role: 'specification' | 'description',
    outside?: Scope,
  ): CodeLine[] {
    return lines.map(({ indent, words, declaration }) => {
      const placement = this.placements.of(declaration);
      const scope = placement?.scope ?? outside;
      const includer = declaration?.kind === 'include' ? placement?.body : undefined;
      const content: Inline[] = [];
      let plain = '';
      for (const word of words) {
        const link =
          word.use && this.linkOf(word.text, word.use, scope, includer, role === 'specification');
        if (!link && !word.role && !word.defines && !word.text.includes('{')) {
          plain += word.text;
          continue;
        }
        if (plain) content.push(text(plain));
        plain = '';
        if (word.defines) content.push(...this.definition(word, word.defines, role));
        else if (word.role) content.push(token(word.role, word.text));
        else content.push(...linked(link, identifier(word.text)));
      }
      if (plain) content.push(text(plain));
      return { indent, content };
    });
  }

  private definition(
    word: Word,
    member: Member,
    role: 'specification' | 'description',
  ): readonly Inline[] {
    const { page } = this;
    const placement = this.placements.of(member);
    const anchors = role === 'specification' ? anchored(placement?.specified ?? []) : [];
    if (word.role) return [...anchors, token(word.role, word.text)];
    const entry = role === 'specification' ? placement?.described?.[0] : undefined;
    const name = identifier(word.text, (part) => token('defined-name', part));
    return [
      ...anchors,
      ...identifierEntry(page, word.text, placement?.body, role),
      ...linked(entry === undefined ? undefined : page.linkHere(entry), name),
    ];
  }

  private linkOf(
    name: string,
    use: Use,
    scope: Scope | undefined,
    includer: Body | undefined,
    warns: boolean,
  ): Link | undefined {
    const { page } = this;
    const { manual } = page;
    const { kind, reference, within } = use;
    if (reference?.linked === false) return undefined;
    if (kind === 'signature') {
      const sig = { kind: 'named', name, document: reference?.document } as const;
      const found = findSignature(manual, sig, manual.library, includer);
      if (!found && reference && warns) follow(page, scope, reference);
      return found && moduleLink(found);
    }
    // An entry repeats lines of the interface, which has given their warnings.
    if (reference)
      return follow(page, unlimited(scope), warns ? reference : { ...reference, tentative: true })
        ?.link;
    const path = name.split('.');
    if (within) return this.realised(within, path, kind, includer)?.link;
    // Manuals are not compiled, and some use a type before they specify it.
    return (infer(manual, scope, path, kind) ?? infer(manual, unlimited(scope), path, kind))?.link;
  }

  private realised(
    signature: SignatureExpression,
    path: readonly string[],
    kind: 'type' | 'structure',
    includer?: Body,
  ): Target | undefined {
    const body = this.bodyOf(signature, includer);
    return findInBody(this.page.manual, body, path, [kind]);
  }
}
