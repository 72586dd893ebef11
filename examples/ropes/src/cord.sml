(** Ropes of characters, for texts that are too long to copy at each change. *)
structure Cord = RopeFn (struct
  type chunk = string
  type elem = char
  val length = String.size
  val sub = String.sub
  val slice = String.substring
  val concat = String.concat
end)
