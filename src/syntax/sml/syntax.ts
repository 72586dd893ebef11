/** The module language of one SML file, as written. Offsets are into the file's text. */
import type { Source } from '../../diagnostics/source';
import type { Dialect, Token } from './lexer';
import type { Type } from './type';

export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface Identifier extends Extent {
  readonly text: string;
}

export interface WrittenType extends Extent {
  readonly type: Type;
}

export interface Program {
  readonly source: Source;
  readonly dialect: Dialect;
  /** It is the signature of a Moscow ML unit, named after its file. */
  readonly isUnit?: boolean;
  readonly declarations: readonly Dec[];
  readonly comments: readonly Token[];
}

export type SigExp = SigName | SigBody;

export interface SigName extends Extent {
  readonly kind: 'named';
  readonly name: Identifier;
  readonly wheres: readonly Where[];
}

/** Its extent is what lies between `sig` and `end`, or between a functor's parentheses. */
export interface SigBody extends Extent {
  readonly kind: 'body';
  readonly specs: readonly Spec[];
  readonly wheres: readonly Where[];
}

export type Where =
  | {
      readonly kind: 'type';
      readonly parameters: readonly string[];
      readonly name: Identifier;
      readonly type: WrittenType;
    }
  | { readonly kind: 'structure'; readonly name: Identifier; readonly original: Identifier };

export interface ConstructorSpec extends Extent {
  readonly name: Identifier;
  readonly type?: WrittenType;
}

/** What a specification says of one name, or one signature that it includes. */
export type SpecContent =
  /** A manual may not know a value's type. */
  | { readonly kind: 'value'; readonly name: Identifier; readonly type?: WrittenType }
  | {
      readonly kind: 'type';
      readonly keyword: 'type' | 'eqtype' | 'withtype';
      readonly parameters: readonly string[];
      readonly name: Identifier;
      readonly type?: WrittenType;
      /** It follows `and`. */
      readonly joined?: boolean;
    }
  | {
      readonly kind: 'datatype';
      readonly parameters: readonly string[];
      readonly name: Identifier;
      readonly constructors: readonly ConstructorSpec[];
      /** It follows `and`. */
      readonly joined: boolean;
    }
  | { readonly kind: 'replication'; readonly name: Identifier; readonly original: Identifier }
  | {
      readonly kind: 'exception';
      readonly name: Identifier;
      readonly type?: WrittenType;
      /** In a declaration: `exception E = Original`. */
      readonly original?: Identifier;
    }
  | {
      readonly kind: 'fixity';
      readonly keyword: 'infix' | 'infixr' | 'nonfix';
      readonly precedence: number;
      readonly names: readonly Identifier[];
    }
  | {
      readonly kind: 'structure';
      readonly name: Identifier;
      readonly signature: SigExp;
      readonly opaque: boolean;
      /** SML/NJ's `structure A : S = Original`. */
      readonly original?: Identifier;
    }
  | { readonly kind: 'include'; readonly signature: SigExp }
  | {
      readonly kind: 'sharing';
      readonly of: 'types' | 'structures';
      readonly names: readonly Identifier[];
    }
  /** What only its own words, the `head`, can show: a functor specification of SML/NJ, say. */
  | {
      readonly kind: 'verbatim';
      readonly name?: Identifier;
      readonly head: Extent;
      /** What an `open` of SML '90 brings into scope. */
      readonly opened?: readonly Identifier[];
    }
  /** What did not parse, or binds nothing. It keeps its comments from its neighbours. */
  | {
      readonly kind: 'skipped';
      /** What stands between `local` and `in`, in SML '90 and Moscow ML. */
      readonly hidden?: readonly Spec[];
    };

/** Its extent starts at its keyword, or at its `and`. */
export type Spec = SpecContent & Extent;

export type SpecOf<Kind> = Extract<Spec, { readonly kind: Kind }>;

export interface Ascription {
  readonly signature: SigExp;
  readonly opaque: boolean;
}

/** Its extent is what lies between `struct` and `end`, or between an argument's parentheses. */
export interface Struct extends Extent {
  readonly kind: 'struct';
  readonly declarations: readonly Dec[];
}

export type StrExp =
  | Struct
  | (Extent &
      (
        | { readonly kind: 'named'; readonly name: Identifier }
        | {
            readonly kind: 'application';
            readonly functor: Identifier;
            /** SML/NJ allows several. */
            readonly arguments: readonly StrExp[];
          }
        | { readonly kind: 'let'; readonly declarations: readonly Dec[]; readonly body: StrExp }
        | (Ascription & { readonly kind: 'ascribed'; readonly body: StrExp })
        /** It did not parse, or a manual does not give it. */
        | { readonly kind: 'unknown' }
      ));

export interface Parameter {
  /** With no name, the signature is a body whose specifications are the arguments. */
  readonly name?: Identifier;
  readonly signature: SigExp;
}

interface ModuleHead extends Extent {
  readonly name: Identifier;
  /** It follows `and`. */
  readonly joined?: boolean;
}

interface SignatureDec extends ModuleHead {
  readonly kind: 'signature';
  readonly signature: SigExp;
}

/** A signature before the `=` is the outermost ascription of the body. */
interface StructureDec extends ModuleHead {
  readonly kind: 'structure';
  readonly body: StrExp;
}

export interface FunctorDec extends ModuleHead {
  readonly kind: 'functor';
  /** SML/NJ allows several, and none where the body is another functor. */
  readonly parameters: readonly Parameter[];
  readonly body: StrExp;
}

export type ModuleDec = SignatureDec | StructureDec | FunctorDec;

/**
 * A `val`, a `fun` or an expression, passed over by its brackets. Most are hidden by a signature,
 * so `parseValues` reads one only when its types are wanted.
 */
export interface UnreadValues extends Extent {
  readonly kind: 'values';
  /** Each starts at the keyword, or at an `and`. An expression has none. */
  readonly bindings: readonly Extent[];
}

/** What may be declared in a `let` as well as in a structure, and holds no other declaration. */
export type SimpleDec =
  | SpecOf<'type' | 'datatype' | 'replication' | 'exception' | 'fixity' | 'skipped'>
  | (Extent & { readonly kind: 'open'; readonly names: readonly Identifier[] });

/** In an `abstype`, the datatypes are `hidden`, but their names are not. */
export interface Block<D> extends Extent {
  readonly kind: 'local' | 'abstype';
  readonly hidden: readonly D[];
  readonly shown: readonly D[];
}

export type Dec = ModuleDec | UnreadValues | SimpleDec | Block<Dec>;

export function isModule(dec: Dec): dec is ModuleDec {
  return dec.kind === 'signature' || dec.kind === 'structure' || dec.kind === 'functor';
}

/** The declarations in the order of the text, with each `local` and `abstype` opened up. */
export function leavesOf(declarations: readonly Dec[], leaves: Dec[] = []): Dec[] {
  for (const dec of declarations)
    if ('shown' in dec) leavesOf(dec.shown, leavesOf(dec.hidden, leaves));
    else leaves.push(dec);
  return leaves;
}

/** The outermost ascription of a structure expression. */
export function ascriptionOf(body: StrExp): Ascription | undefined {
  if (body.kind === 'let') return ascriptionOf(body.body);
  return body.kind === 'ascribed' ? body : undefined;
}

/** The signature expression that a module is, or is seen through. */
export function signatureOf(dec: ModuleDec | undefined): SigExp | undefined {
  return dec?.kind === 'signature' ? dec.signature : dec && ascriptionOf(dec.body)?.signature;
}

/** Those of a functor's parameters, and then the declaration's own. */
export function outerSignatures(dec: ModuleDec): SigExp[] {
  const found = dec.kind === 'functor' ? dec.parameters.map(({ signature }) => signature) : [];
  const own = signatureOf(dec);
  return own ? [...found, own] : found;
}

/** What a structure expression comes to, without the ascriptions and `let`s around it. */
export function innermost(body: StrExp): Exclude<StrExp, { kind: 'let' | 'ascribed' }> {
  return body.kind === 'let' || body.kind === 'ascribed' ? innermost(body.body) : body;
}
