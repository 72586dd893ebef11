(** Ropes: strings that are cheap to join.

A rope is a balanced tree of strings. Joining two takes logarithmic time,
where String.concat would copy both.
*)

signature ROPE = sig
  type rope
  datatype 'a step = Done | Next of 'a * rope
  exception Range of int

  val empty      : rope
  val fromString : string -> rope
  val ^^         : rope * rope -> rope
  val sub        : rope * int -> char
  val foldl      : (char * 'a -> 'a) -> 'a -> rope -> 'a
  val foldr      : (char * 'a -> 'a) -> 'a -> rope -> 'a
  val size       : rope -> int
  val concat     : rope list -> rope
  structure Cursor : sig
    val next : rope -> char step
  end
end

(**

[type rope] is the type of ropes.

[Done] ends a walk.

[exception Range] carries the index at fault.

[val empty : rope]
The rope with no characters.

[fromString s] returns a rope with the characters of s. For example:

    val greeting = fromString "a < b" ^^ empty
    val n = size greeting

[r1 ^^ r2] returns r1 followed by r2.

[sub (r, i)] returns the character at position i of r. Raises Range if
i < 0 or i >= size r.

[foldl f init r]
[foldr f init r]
fold f over the characters of r, starting from init:

- foldl goes from left to right, and takes
  constant space;
- foldr goes from right to left.

[concat [r1, ..., rn]] joins the ropes of a list. The result for
[] is empty.

[Cursor.next r] returns the first character of r and the rest.

[Discussion]

Ropes are persistent, so `sub` may be used on old versions.

*)

(** SigDoc *)
structure Rope :> ROPE = struct end
