(* heap-fn.sml
 *
 * Permission is hereby granted, free of charge, to use this file.
 *
 * A heap for any ordered type.
 *)

functor HeapFn (P : sig
    type t
    val compare : t * t -> order	(* a total order *)
  end) :> HEAP where type priority = P.t = struct
    (* not for the manual *)
    val empty = ()
  end

(* Heaps with integer priorities. *)
structure IntHeap = HeapFn (struct type t = int val compare = Int.compare end)
