(* heap-sig.sml
 *
 * COPYRIGHT (c) 2019-2021 The Heap Project (https://example.org)
 * All rights reserved.
 *
 * Priority queues, as leftist heaps. See https://example.org/heaps?a=1&b=2.
 *)

signature HEAP =
  sig

    type priority
    type 'a heap
	(* a heap of items of type 'a *)

    datatype policy
      = Oldest		(* ties go to the item that came first *)
      | Newest		(* ties go to the item that came last,
			 * which is cheaper
			 *)

    type stats = {
	size : int,	(* the number of items *)
	depth : int	(* the length of the right spine *)
      }

    exception Empty	(* raised by deleteMin *)

  (* constructors *)

    val empty : policy -> 'a heap
	(* a heap with no items *)

    val insert  : 'a heap * priority * 'a -> 'a heap
    val insert' : (priority * 'a) * 'a heap -> 'a heap
	(* add an item. *)

  (***** Taking items out *****)

    val deleteMin : 'a heap -> 'a * 'a heap
	(* deleteMin h returns the least item of h and the others.
	 * Raises Empty if h has no items; findMin does not raise Empty.
	 *)

    val findMin : 'a heap -> 'a option
	(* return the least item, or NONE.  It is like List.hd, but:
	 *
	 *   1. it raises nothing;
	 *   2. it takes constant time.
	 *)

(*
    val merge : 'a heap * 'a heap -> 'a heap
	(* merge the two heaps that are given *)
*)

  end (* HEAP *)
