(* Loads the signatures of the manual, each after those that it names. In this folder:
 *
 *   mldoc build --format sigs
 *   poly --script signatures.sml
 *)

val () = List.app use [
  "Sigs/collections/ordered-sig.sml",
  "Sigs/collections/collection-sig.sml",
  "Sigs/collections/fifo-sig.sml",
  "Sigs/collections/heap-sig.sml",
  "Sigs/collections/set-sig.sml",
  "Sigs/collections/functors/search-sig.sml",
  "Sigs/patterns/pattern-tree-sig.sml",
  "Sigs/patterns/pattern-sig.sml"
];
