functor StreamIO (
  structure PrimIO : PRIM_IO
  structure Vector : MONO_VECTOR
  structure VectorSlice : MONO_VECTOR_SLICE
  structure Array : MONO_ARRAY
  structure ArraySlice : MONO_ARRAY_SLICE
  sharing type PrimIO.elem = Vector.elem = VectorSlice.elem = Array.elem = ArraySlice.elem
  sharing type PrimIO.vector = Vector.vector = VectorSlice.vector = Array.vector
    = ArraySlice.vector
  sharing type PrimIO.vector_slice = VectorSlice.slice = ArraySlice.vector_slice
  sharing type PrimIO.array = Array.array = ArraySlice.array
  sharing type PrimIO.array_slice = ArraySlice.slice
  val someElem : PrimIO.elem
) :> STREAM_IO
  where type elem = PrimIO.elem
  where type vector = PrimIO.vector
  where type reader = PrimIO.reader
  where type writer = PrimIO.writer
  where type pos = PrimIO.pos = Primitive
