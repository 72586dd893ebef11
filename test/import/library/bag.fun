(* Copyright (C) 1999-2006 The Bag Project, and
 *    its contributors.
 *
 * Bag is released under a BSD-style license.
 * See the file Bag-LICENSE for details.
 *)

signature BAG_STRUCTS =
   sig
      structure Element: T
   end

signature BAG =
   sig
      include BAG_STRUCTS

      type t

      val add: t * Element.t -> t
      (* count (b, x) is the number of times that x is in b. *)
      val count: t * Element.t -> int
      val empty: t
      (* Keeps the elements that satisfy a predicate. *)
      val keepAll: t * (Element.t -> bool) -> t
      val layout: t -> Layout.t
   end

functor Bag (S: BAG_STRUCTS): BAG = struct open S end

(* Small helpers. *)
structure Util =
   struct
      (* Doubles a number. *)
      fun double (n: int): int = 2 * n
      (* Swaps the parts of a pair. *)
      fun swap (a, b) = (b, a) (* easy *)
      local val hidden: int = 1 in val shown: int = hidden end
   end
