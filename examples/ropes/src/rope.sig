(** Sequences that are cheap to join and to cut. No operation changes a rope. *)
signature ROPE =
sig
  (** A tree with chunks at its leaves. *)
  type rope

  (** A flat piece of a rope. *)
  type chunk

  (** What a rope holds. *)
  type elem

  (** The rope with no elements. *)
  val empty : rope

  (** A rope with the elements of a chunk, which is not copied. *)
  val fromChunk : chunk -> rope

  (** Copies all the elements into one chunk. *)
  val toChunk : rope -> chunk

  (** The number of elements, in constant time. *)
  val length : rope -> int

  (** `sub (r, i)` is the element of `r` at `i`, counting from 0.

      @raise Subscript if there is none. *)
  val sub : rope * int -> elem

  (** Joins two ropes in constant time. See `balance` for the price. *)
  val append : rope * rope -> rope

  (** `split (r, i)` is the first `i` elements of `r`, and the rest.

      ```sml
      val (left, right) = Cord.split (Cord.fromChunk "bowline", 3)
      ```

      @raise Subscript unless `0 <= i <= length r`. *)
  val split : rope * int -> rope * rope

  (** `drop (r, i)` is `r` without its first `i` elements. *)
  val drop : rope * int -> rope

  (** The same elements, in a tree of the least depth.

      @since 1.1 *)
  val balance : rope -> rope

  (** The number of elements.

      @deprecated Use `length`. *)
  val size : rope -> int
end
