type unit = General.unit
type exn = General.exn
type int = Int.int
type word = Word.word
type real = Real.real
type char = Char.char
type string = String.string
type substring = Substring.substring
type 'a array = 'a Array.array
type 'a vector = 'a Vector.vector

datatype bool = datatype Bool.bool
datatype option = datatype Option.option
datatype order = datatype General.order
datatype list = datatype List.list

exception Bind = General.Bind
exception Chr = General.Chr
exception Div = General.Div
exception Domain = General.Domain
exception Fail = General.Fail
exception Match = General.Match
exception Overflow = General.Overflow
exception Size = General.Size
exception Span = General.Span
exception Subscript = General.Subscript
exception Empty = List.Empty
exception Option = Option.Option

val ! = General.!
val := = General.:=
val before = General.before
val exnMessage = General.exnMessage
val exnName = General.exnName
val ignore = General.ignore
val o = General.o
val @ = List.@
val app = List.app
val foldl = List.foldl
val foldr = List.foldr
val hd = List.hd
val length = List.length
val map = List.map
val null = List.null
val rev = List.rev
val tl = List.tl
val ^ = String.^
val concat = String.concat
val explode = String.explode
val implode = String.implode
val size = String.size
val str = String.str
val substring = String.substring
val chr = Char.chr
val ord = Char.ord
val ceil = Real.ceil
val floor = Real.floor
val round = Real.round
val trunc = Real.trunc
val getOpt = Option.getOpt
val isSome = Option.isSome
val valOf = Option.valOf
val not = Bool.not
val print = TextIO.print

val real : int -> real = Primitive.real
val vector : 'a list -> 'a vector = Primitive.vector
val use : string -> unit = Primitive.use
val = : ''a * ''a -> bool = Primitive.=
val <> : ''a * ''a -> bool = Primitive.<>

(* The overloaded names, at their default types. *)
val + : int * int -> int = Primitive.+
val - : int * int -> int = Primitive.-
val * : int * int -> int = Primitive.*
val div : int * int -> int = Primitive.div
val mod : int * int -> int = Primitive.mod
val / : real * real -> real = Primitive./
val ~ : int -> int = Primitive.~
val abs : int -> int = Primitive.abs
val < : int * int -> bool = Primitive.<
val <= : int * int -> bool = Primitive.<=
val > : int * int -> bool = Primitive.>
val >= : int * int -> bool = Primitive.>=

infix 7 * / div mod
infix 6 + - ^
infixr 5 :: @
infix 4 = <> > >= < <=
infix 3 := o
infix 0 before
