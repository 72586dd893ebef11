/** Signatures, structures and functors, with what the manual says of them. */
import type { Span } from '../diagnostics/source';
import type { Type } from '../syntax/sml/type';
import type { Name } from './name';
import type { Block, Inline, Reference } from './text';

export type Module = Signature | Structure | Functor;

/** The name of the structure that stands for a library's top level. No program can have it. */
export const TOP_LEVEL = 'top-level';

export type Status = 'required' | 'optional' | 'proposed';

interface ModuleHead {
  /** A structure's may be qualified, to document a substructure on a page of its own. */
  readonly name: Name;
  readonly status?: Status;
}

export interface Signature extends ModuleHead {
  readonly kind: 'signature';
  readonly body: SignatureBody;
  readonly instances: readonly Instance[];
}

interface Structure extends ModuleHead {
  readonly kind: 'structure';
  readonly opaque: boolean;
  readonly signature: SignatureExpression;
}

export interface Functor extends ModuleHead {
  readonly kind: 'functor';
  /** With no name, the signature is a body whose specifications are the arguments. */
  readonly parameter: { readonly name?: Name; readonly signature: SignatureExpression };
  readonly opaque: boolean;
  readonly signature: SignatureExpression;
  /** The structures that are made from it. */
  readonly applications?: readonly Name[];
}

interface Revealing {
  /** The types that have no equation, and admit equality though the signature does not say so. */
  readonly equalities?: readonly string[];
}

/** A structure that implements the signature under which it is listed. */
export interface Instance extends ModuleHead, Revealing {
  readonly opaque: boolean;
  readonly realisations: readonly Realisation[];
  readonly description: Description;
}

export type SignatureExpression = (NamedSignature | SignatureBody) & {
  /** All that it comes to in one module, with that module's types. Pages show this in its place. */
  readonly writtenOut?: SignatureBody;
};

export interface NamedSignature extends Revealing {
  readonly kind: 'named';
  readonly name: Name;
  /** Present where the author wrote a `SIGREF`, and not just the name. */
  readonly reference?: Reference;
  readonly realisations: readonly Realisation[];
}

export interface SignatureBody extends Revealing {
  readonly kind: 'body';
  /** `SIGID`: the body defines a signature of this name too. */
  readonly name?: Name;
  /** The file that `extract-sig` writes it to. */
  readonly file?: Name;
  readonly items: readonly (Specification | Break)[];
  readonly realisations: readonly Realisation[];
}

/** `where type 'a name = type`, or SML/NJ's `where name = Other.Structure`. */
export type Realisation =
  | {
      readonly kind: 'type';
      readonly parameters: readonly string[];
      readonly name: Name;
      readonly type: TypeExpression;
      /** The code does not say so in a `where`: it follows from the structure's body or argument. */
      readonly inferred?: boolean;
    }
  | { readonly kind: 'structure'; readonly name: Name; readonly original: Name };

export interface TypeComment {
  /** On one line, without its brackets. */
  readonly text: string;
  /** How many of the type's names come before it: variables, constructors and labels. */
  readonly after: number;
  /** It starts its line or its record, and so is about what follows. */
  readonly leads: boolean;
}

export interface TypeExpression {
  readonly type: Type;
  /** The `TYREF`s in it, by the `offset` of the constructor that each marks. */
  readonly references?: ReadonlyMap<number, Reference>;
  readonly comments?: readonly TypeComment[];
  readonly span: Span;
}

/** `SPECBREAK`: ends a group of related specifications. */
export interface Break {
  readonly kind: 'break';
  readonly blankLine: boolean;
  /** Names the group that follows. */
  readonly title?: string;
  /** Introduces that group. */
  readonly description?: Description;
}

/** `SPEC`: declarations that share one description. */
export interface Specification {
  readonly kind: 'specification';
  readonly declarations: readonly Declaration[];
  readonly description: Description;
  /** Clients can use it, so comparisons see it, but no page shows it. */
  readonly hidden?: boolean;
  readonly span: Span;
  /** In a module that is written out: the signature or structure from which it is taken in. */
  readonly from?: Reference;
}

export type Declaration = Extras &
  (
    | Include
    | Substructure
    | Sharing
    | ExceptionDeclaration
    | TypeDeclaration
    | Datatype
    | Replication
    | Value
    | Fixity
  );

interface Extras {
  /** `TAG`: one more anchor, like that of an `ADEF`. */
  readonly tag?: Name;
  /** The code that implements it, where its name is that in a signature. */
  readonly definedAt?: Span;
}

export interface Include {
  readonly kind: 'include';
  readonly signature: NamedSignature;
}

export interface Substructure {
  readonly kind: 'structure';
  readonly name: Name;
  readonly opaque: boolean;
  readonly signature: SignatureExpression;
}

interface Sharing {
  readonly kind: 'sharing';
  readonly of: 'types' | 'structures';
  readonly names: readonly Name[];
}

interface ExceptionDeclaration {
  readonly kind: 'exception';
  readonly name: Name;
  readonly type?: TypeExpression;
}

interface TypeDeclaration {
  readonly kind: 'type';
  /** `withtype` is for a `TYPE` that follows the datatypes of its `SPEC`. */
  readonly keyword: 'type' | 'eqtype' | 'withtype';
  readonly parameters: readonly string[];
  readonly name: Name;
  readonly type?: TypeExpression;
}

export interface Datatype {
  readonly kind: 'datatype';
  readonly parameters: readonly string[];
  readonly name: Name;
  readonly constructors: readonly Constructor[];
  /** Joined with `and` to the datatype before it, which may be in the previous `SPEC`. */
  readonly joined: boolean;
  readonly compact: boolean;
}

export interface Constructor {
  readonly name: Name;
  readonly type?: TypeExpression;
  readonly description: Description;
}

/** `datatype name = datatype original`. */
interface Replication {
  readonly kind: 'replication';
  readonly name: Name;
  readonly original: Name;
  readonly reference?: Reference;
}

interface Value {
  readonly kind: 'value';
  readonly name: Name;
  /** None where it is not known. */
  readonly type?: TypeExpression;
  readonly raises: readonly Reference[];
}

/** `infixr 5 name`. It belongs to the top level. */
export interface Fixity {
  readonly kind: 'fixity';
  readonly name: Name;
  readonly keyword: 'infix' | 'infixr' | 'nonfix';
  readonly precedence: number;
}

/** `COMMENT`. It has no passage where there is no comment, or only an empty one. */
export type Description = readonly Passage[];

/** Sample uses, if any, and the text that follows them. */
export interface Passage {
  readonly prototypes: readonly Prototype[];
  readonly body: readonly Block[];
}

export interface Prototype {
  readonly code: readonly Inline[];
  /** `EVALTO`: what the code evaluates to. */
  readonly result?: readonly Inline[];
  /** Where an author has written a `PROTO`. What is read from a comment is a guess, and has none. */
  readonly span?: Span;
}

/** What a page lists of a signature. */
export function listed(signature: SignatureExpression): SignatureExpression {
  return signature.writtenOut ?? signature;
}

/** With the hidden ones, which are as much part of the interface. */
export function everySpecificationOf(body: SignatureBody): Specification[] {
  return body.items.filter((item) => item.kind === 'specification');
}

/** Those that readers are shown. */
export function specificationsOf(body: SignatureBody): Specification[] {
  return everySpecificationOf(body).filter(({ hidden }) => !hidden);
}

/** Those of a signature and of its substructures, at any depth. */
export function declarationsIn(signature: SignatureExpression): Declaration[] {
  if (signature.kind === 'named') return [];
  return specificationsOf(signature)
    .flatMap(({ declarations }) => declarations)
    .flatMap((each) =>
      each.kind === 'structure' ? [each, ...declarationsIn(each.signature)] : each,
    );
}

/** A functor's argument comes first. */
export function signaturesOf(module: Module): SignatureExpression[] {
  if (module.kind === 'signature') return [module.body];
  return module.kind === 'functor'
    ? [module.parameter.signature, module.signature]
    : [module.signature];
}
