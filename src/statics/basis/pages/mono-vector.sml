signature MONO_VECTOR =
sig
  type vector
  type elem

  val maxLen : int
  val fromList : elem list -> vector
  val tabulate : int * (int -> elem) -> vector
  val length : vector -> int
  val sub : vector * int -> elem
  val update : vector * int * elem -> vector
  val concat : vector list -> vector
  val appi : (int * elem -> unit) -> vector -> unit
  val app : (elem -> unit) -> vector -> unit
  val mapi : (int * elem -> elem) -> vector -> vector
  val map : (elem -> elem) -> vector -> vector
  val foldli : (int * elem * 'a -> 'a) -> 'a -> vector -> 'a
  val foldri : (int * elem * 'a -> 'a) -> 'a -> vector -> 'a
  val foldl : (elem * 'a -> 'a) -> 'a -> vector -> 'a
  val foldr : (elem * 'a -> 'a) -> 'a -> vector -> 'a
  val findi : (int * elem -> bool) -> vector -> (int * elem) option
  val find : (elem -> bool) -> vector -> elem option
  val exists : (elem -> bool) -> vector -> bool
  val all : (elem -> bool) -> vector -> bool
  val collate : (elem * elem -> order) -> vector * vector -> order
end

structure Word8Vector :> MONO_VECTOR
  where type elem = Word8.word = Primitive

structure CharVector :> MONO_VECTOR
  where type vector = String.string
  where type elem = char = Primitive

structure WideCharVector :> MONO_VECTOR
  where type vector = WideString.string
  where type elem = WideChar.char = Primitive

structure BoolVector :> MONO_VECTOR
  where type elem = bool = Primitive

structure IntVector :> MONO_VECTOR
  where type elem = int = Primitive

structure WordVector :> MONO_VECTOR
  where type elem = word = Primitive

structure RealVector :> MONO_VECTOR
  where type elem = real = Primitive

structure LargeIntVector :> MONO_VECTOR
  where type elem = LargeInt.int = Primitive

structure LargeWordVector :> MONO_VECTOR
  where type elem = LargeWord.word = Primitive

structure LargeRealVector :> MONO_VECTOR
  where type elem = LargeReal.real = Primitive

structure Int{N}Vector :> MONO_VECTOR
  where type elem = Int{N}.int = Primitive

structure Word{N}Vector :> MONO_VECTOR
  where type elem = Word{N}.word = Primitive

structure Real{N}Vector :> MONO_VECTOR
  where type elem = Real{N}.real = Primitive
