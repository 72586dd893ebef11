signature MONO_VECTOR_SLICE =
sig
  type elem
  type vector
  type slice

  val length : slice -> int
  val sub : slice * int -> elem
  val full : vector -> slice
  val slice : vector * int * int option -> slice
  val subslice : slice * int * int option -> slice
  val base : slice -> vector * int * int
  val vector : slice -> vector
  val concat : slice list -> vector
  val isEmpty : slice -> bool
  val getItem : slice -> (elem * slice) option
  val appi : (int * elem -> unit) -> slice -> unit
  val app : (elem -> unit) -> slice -> unit
  val mapi : (int * elem -> elem) -> slice -> vector
  val map : (elem -> elem) -> slice -> vector
  val foldli : (int * elem * 'b -> 'b) -> 'b -> slice -> 'b
  val foldri : (int * elem * 'b -> 'b) -> 'b -> slice -> 'b
  val foldl : (elem * 'b -> 'b) -> 'b -> slice -> 'b
  val foldr : (elem * 'b -> 'b) -> 'b -> slice -> 'b
  val findi : (int * elem -> bool) -> slice -> (int * elem) option
  val find : (elem -> bool) -> slice -> elem option
  val exists : (elem -> bool) -> slice -> bool
  val all : (elem -> bool) -> slice -> bool
  val collate : (elem * elem -> order) -> slice * slice -> order
end

structure Word8VectorSlice :> MONO_VECTOR_SLICE
  where type vector = Word8Vector.vector
  where type elem = Word8.word = Primitive

structure CharVectorSlice :> MONO_VECTOR_SLICE
  where type slice = Substring.substring
  where type vector = CharVector.vector
  where type elem = char = Primitive

structure WideCharVectorSlice :> MONO_VECTOR_SLICE
  where type slice = WideSubstring.substring
  where type vector = WideCharVector.vector
  where type elem = WideChar.char = Primitive

structure BoolVectorSlice :> MONO_VECTOR_SLICE
  where type vector = BoolVector.vector
  where type elem = bool = Primitive

structure IntVectorSlice :> MONO_VECTOR_SLICE
  where type vector = IntVector.vector
  where type elem = int = Primitive

structure WordVectorSlice :> MONO_VECTOR_SLICE
  where type vector = WordVector.vector
  where type elem = word = Primitive

structure RealVectorSlice :> MONO_VECTOR_SLICE
  where type vector = RealVector.vector
  where type elem = real = Primitive

structure LargeIntVectorSlice :> MONO_VECTOR_SLICE
  where type vector = LargeIntVector.vector
  where type elem = LargeInt.int = Primitive

structure LargeWordVectorSlice :> MONO_VECTOR_SLICE
  where type vector = LargeWordVector.vector
  where type elem = LargeWord.word = Primitive

structure LargeRealVectorSlice :> MONO_VECTOR_SLICE
  where type vector = LargeRealVector.vector
  where type elem = LargeReal.real = Primitive

structure Int{N}VectorSlice :> MONO_VECTOR_SLICE
  where type vector = Int{N}Vector.vector
  where type elem = Int{N}.int = Primitive

structure Word{N}VectorSlice :> MONO_VECTOR_SLICE
  where type vector = Word{N}Vector.vector
  where type elem = Word{N}.word = Primitive

structure Real{N}VectorSlice :> MONO_VECTOR_SLICE
  where type vector = Real{N}Vector.vector
  where type elem = Real{N}.real = Primitive
