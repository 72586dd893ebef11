(** The short, flat sequences at the leaves of a rope. *)
signature CHUNK =
sig
  (** A flat sequence, such as a string. *)
  type chunk

  (** What a chunk holds, such as a character. *)
  type elem

  (** The number of elements. *)
  val length : chunk -> int

  (** `sub (c, i)` is the element of `c` at `i`, counting from 0. *)
  val sub : chunk * int -> elem

  (** `slice (c, i, n)` is the `n` elements of `c` that start at `i`. *)
  val slice : chunk * int * int -> chunk

  (** Joins chunks, from left to right. *)
  val concat : chunk list -> chunk
end
