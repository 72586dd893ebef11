/** Declarations, as they come, gathered into the specifications and breaks of a body. */
import type {
  Break,
  Declaration,
  Description,
  SignatureBody,
  Specification,
} from '../../model/module';
import type { Origin } from '../../statics/types';
import type { MemberNote } from './notes';

/** Whether ML-Doc lets a declaration stand in one `SPEC` after others. */
function joins([first]: readonly Declaration[], next: Declaration): boolean {
  if (next.kind === 'type' && next.keyword === 'withtype') return first?.kind === 'datatype';
  return next.kind === first?.kind && next.kind !== 'structure' && next.kind !== 'datatype';
}

export interface Item extends Pick<Specification, 'span'> {
  readonly declaration: Declaration;
  readonly note?: MemberNote;
  /** For a declaration that has more, or other, than its note's. */
  description?: Description;
  /** The member whose description it has borrowed. */
  readonly lender?: Origin;
  from?: Specification['from'];
}

export class Items {
  private readonly items: (Specification | Break)[] = [];
  private readonly headed = new Set<MemberNote['titles']>();
  private open?: { note: MemberNote; declarations: Declaration[] };

  /** Whether the last declaration is a datatype, to which another can be joined. */
  get endsInDatatype(): boolean {
    const last = this.items.at(-1);
    return last?.kind === 'specification' && last.declarations.at(-1)?.kind === 'datatype';
  }

  add({ declaration, span, note, description, from }: Item): void {
    const { items, open } = this;
    if (!description && open && open.note === note && joins(open.declarations, declaration))
      return void open.declarations.push(declaration);
    const last = items.at(-1);
    if (last?.kind === 'specification' && last.from?.name.text !== from?.name.text)
      items.push({ kind: 'break', blankLine: true });
    // The headings of an included signature would seem to go on over the members after it.
    if (note && !note.hidden && !from && !this.headed.has(note.titles)) {
      this.headed.add(note.titles);
      items.push(...note.titles);
    }
    if (note?.startsRun && !from && note !== open?.note && items.at(-1)?.kind === 'specification')
      items.push({ kind: 'break', blankLine: true });
    const isStranded = declaration.kind === 'type' && declaration.keyword === 'withtype';
    const declarations = [isStranded ? { ...declaration, keyword: 'type' as const } : declaration];
    items.push({
      kind: 'specification',
      declarations,
      description: description ?? note?.description ?? [],
      span,
      from,
      hidden: note?.hidden || undefined,
    });
    this.open = note && !description ? { note, declarations } : undefined;
  }

  addAll(items: SignatureBody['items']): void {
    for (const item of items) this.items.push(item);
    this.open = undefined;
  }

  get body(): SignatureBody {
    return { kind: 'body', items: this.items, realisations: [] };
  }
}
