signature MONO_ARRAY2 =
sig
  eqtype array
  type elem
  type vector
  type region = {base : array, row : int, col : int, nrows : int option, ncols : int option}
  datatype traversal = datatype Array2.traversal

  val array : int * int * elem -> array
  val fromList : elem list list -> array
  val tabulate : traversal -> int * int * (int * int -> elem) -> array
  val sub : array * int * int -> elem
  val update : array * int * int * elem -> unit
  val dimensions : array -> int * int
  val nCols : array -> int
  val nRows : array -> int
  val row : array * int -> vector
  val column : array * int -> vector
  val copy : {src : region, dst : array, dst_row : int, dst_col : int} -> unit
  val appi : traversal -> (int * int * elem -> unit) -> region -> unit
  val app : traversal -> (elem -> unit) -> array -> unit
  val foldi : traversal -> (int * int * elem * 'b -> 'b) -> 'b -> region -> 'b
  val fold : traversal -> (elem * 'b -> 'b) -> 'b -> array -> 'b
  val modifyi : traversal -> (int * int * elem -> elem) -> region -> unit
  val modify : traversal -> (elem -> elem) -> array -> unit
end

structure Word8Array2 :> MONO_ARRAY2
  where type vector = Word8Vector.vector
  where type elem = Word8.word = Primitive

structure CharArray2 :> MONO_ARRAY2
  where type vector = CharVector.vector
  where type elem = char = Primitive

structure WideCharArray2 :> MONO_ARRAY2
  where type vector = WideCharVector.vector
  where type elem = WideChar.char = Primitive

structure BoolArray2 :> MONO_ARRAY2
  where type vector = BoolVector.vector
  where type elem = bool = Primitive

structure IntArray2 :> MONO_ARRAY2
  where type vector = IntVector.vector
  where type elem = int = Primitive

structure WordArray2 :> MONO_ARRAY2
  where type vector = WordVector.vector
  where type elem = word = Primitive

structure RealArray2 :> MONO_ARRAY2
  where type vector = RealVector.vector
  where type elem = real = Primitive

structure LargeIntArray2 :> MONO_ARRAY2
  where type vector = LargeIntVector.vector
  where type elem = LargeInt.int = Primitive

structure LargeWordArray2 :> MONO_ARRAY2
  where type vector = LargeWordVector.vector
  where type elem = LargeWord.word = Primitive

structure LargeRealArray2 :> MONO_ARRAY2
  where type vector = LargeRealVector.vector
  where type elem = LargeReal.real = Primitive

structure Int{N}Array2 :> MONO_ARRAY2
  where type vector = Int{N}Vector.vector
  where type elem = Int{N}.int = Primitive

structure Word{N}Array2 :> MONO_ARRAY2
  where type vector = Word{N}Vector.vector
  where type elem = Word{N}.word = Primitive

structure Real{N}Array2 :> MONO_ARRAY2
  where type vector = Real{N}Vector.vector
  where type elem = Real{N}.real = Primitive
