/** The module language of one SML file, as written. Offsets are into the file's text. */
import type { Source } from '../../diagnostics/source';
import type { Token } from './lexer';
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
  readonly declarations: readonly Dec[];
  readonly comments: readonly Token[];
}

export type SigExp = SigName | SigBody;

interface SigName extends Extent {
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
  | { readonly kind: 'value'; readonly name: Identifier; readonly type: WrittenType }
  | {
      readonly kind: 'type';
      readonly keyword: 'type' | 'eqtype' | 'withtype';
      readonly parameters: readonly string[];
      readonly name: Identifier;
      readonly type?: WrittenType;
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
  | { readonly kind: 'exception'; readonly name: Identifier; readonly type?: WrittenType }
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
  /**
   * What only its own words can show: SML/NJ's functor specifications, the `open` of SML '90, and
   * in a structure, a value with no stated type. `head` is the part worth showing.
   */
  | { readonly kind: 'verbatim'; readonly name?: Identifier; readonly head: Extent }
  /** What did not parse, or binds no one name. It keeps its comments from its neighbours. */
  | { readonly kind: 'skipped' };

/** Its extent starts at its keyword, or at its `and`. */
export type Spec = SpecContent & Extent;

export interface Ascription {
  readonly signature: SigExp;
  readonly opaque: boolean;
}

/** What follows the `=` of a structure or functor, without any `let` around it. */
export type StrExp = Extent &
  (
    | { readonly kind: 'struct'; readonly declarations: readonly Dec[] }
    | { readonly kind: 'named'; readonly name: Identifier }
    | { readonly kind: 'application'; readonly functor: Identifier }
  );

export interface Parameter {
  /** With no name, the signature is a body whose specifications are the arguments. */
  readonly name?: Identifier;
  readonly signature: SigExp;
}

interface Binding extends Extent {
  readonly name: Identifier;
  /** It is declared between `local` and `in`. */
  readonly hidden: boolean;
}

interface SignatureDec extends Binding {
  readonly kind: 'signature';
  readonly signature: SigExp;
}

interface Implementation extends Binding {
  /** The outermost one, whether it stands before the `=` or after the body. */
  readonly ascription?: Ascription;
  /** Absent if it did not parse. */
  readonly body?: StrExp;
}

export interface StructureDec extends Implementation {
  readonly kind: 'structure';
}

export interface FunctorDec extends Implementation {
  readonly kind: 'functor';
  /** SML/NJ allows several, and none where the body is another functor. */
  readonly parameters: readonly Parameter[];
}

interface FunsigDec extends Binding {
  readonly kind: 'funsig';
}

/** A declaration of the core language, as the specification that its own words amount to. */
interface CoreDec extends Extent {
  readonly kind: 'core';
  readonly spec: Spec;
  readonly hidden: boolean;
}

export type ModuleDec = SignatureDec | StructureDec | FunctorDec;
export type Dec = ModuleDec | FunsigDec | CoreDec;
