(** Changes to a text, as values that can be kept and undone. *)
structure Edit =
struct
  (** A change that starts `at` a position, counting from 0. *)
  datatype edit
    = Insert of {at : int, text : string}
    | Delete of {at : int, count : int}
    | Replace of {at : int, count : int, by : string}

  local
    fun parts (Insert {at, text}) = (at, 0, text)
      | parts (Delete {at, count}) = (at, count, "")
      | parts (Replace {at, count, by}) = (at, count, by)
  in
    (** `apply e t` is the text `t` after the edit `e`.

        @raise Subscript if the edit reaches past the end. *)
    fun apply edit text =
      let
        val (at, count, by) = parts edit
        val (left, rest) = Cord.split (text, at)
      in
        Cord.append (left, Cord.append (Cord.fromChunk by, Cord.drop (rest, count)))
      end

    (** `inverse e t` is the edit that leads from `apply e t` back to `t`. *)
    fun inverse edit text =
      let
        val (at, count, by) = parts edit
        val (lost, _) = Cord.split (Cord.drop (text, at), count)
      in
        Replace {at = at, count = size by, by = Cord.toChunk lost}
      end
  end
end
