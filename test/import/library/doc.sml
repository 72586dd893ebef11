(** Copyright (c) 2022 The Doc Project
  *
  * See the file LICENSE for details.
  *)

(** Documents that are laid out to fit a width. *)
structure Doc :>
sig
  type t

  (** {1 Building} *)

  (** [text s] is a document that shows [s], which **must not** hold a newline. *)
  val text: string -> t
  val line: t

  (*! Puts one document beside another. Unlike `text`, it may break.
   *
   * Example:
   * ```sml
   * beside (text "a", line)
   * ```
   *)
  val beside: t * t -> t

  (** Lays a document out.
    * @param width the most characters on a line
    * @return the lines, joined
    * @raise Size if width is negative
    *)
  val render:
    { (** where lines end *)
      width: int
    , (** the first line's margin *)
      indent: int
    }
    -> t
    -> string

  datatype mode =
    (** on one line *)
    Flat
    (** on several *)
  | Broken
end =
struct
  (* not for the manual *)
  type t = string
end
