(** Makes ropes from any kind of chunk. *)
functor RopeFn (Chunk : CHUNK) :>
  ROPE where type chunk = Chunk.chunk where type elem = Chunk.elem =
struct
  type chunk = Chunk.chunk
  type elem = Chunk.elem
  datatype rope = Leaf of chunk | Node of int * rope * rope

  val fromChunk = Leaf
  val empty = Leaf (Chunk.concat [])

  fun length (Leaf c) = Chunk.length c
    | length (Node (n, _, _)) = n
  val size = length

  fun chunks (Leaf c, rest) = c :: rest
    | chunks (Node (_, l, r), rest) = chunks (l, chunks (r, rest))
  fun toChunk r = Chunk.concat (chunks (r, []))

  fun append (l, r) =
    if length l = 0 then r
    else if length r = 0 then l
    else Node (length l + length r, l, r)

  fun sub (Leaf c, i) = Chunk.sub (c, i)
    | sub (Node (_, l, r), i) =
        if i < length l then sub (l, i) else sub (r, i - length l)

  fun split (Leaf c, i) =
        (Leaf (Chunk.slice (c, 0, i)), Leaf (Chunk.slice (c, i, Chunk.length c - i)))
    | split (Node (_, l, r), i) =
        if i < length l then
          let val (a, b) = split (l, i) in (a, append (b, r)) end
        else
          let val (a, b) = split (r, i - length l) in (append (l, a), b) end
  fun drop (r, i) = #2 (split (r, i))

  fun balance r =
    let
      fun pairs (a :: b :: rest) = append (a, b) :: pairs rest
        | pairs few = few
      fun join [] = empty
        | join [one] = one
        | join many = join (pairs many)
    in
      join (map Leaf (chunks (r, [])))
    end
end
