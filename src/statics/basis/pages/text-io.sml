signature TEXT_IO =
sig
  include IMPERATIVE_IO
    where type StreamIO.vector = CharVector.vector
    where type StreamIO.elem = Char.char
    where type StreamIO.reader = TextPrimIO.reader
    where type StreamIO.writer = TextPrimIO.writer
    where type StreamIO.pos = TextPrimIO.pos

  (* The specification gives StreamIO a second time, which SML forbids. This one hides the
     included one, and keeps its types. *)
  structure StreamIO : TEXT_STREAM_IO
    where type instream = StreamIO.instream
    where type outstream = StreamIO.outstream
    where type out_pos = StreamIO.out_pos
    where type reader = TextPrimIO.reader
    where type writer = TextPrimIO.writer
    where type pos = TextPrimIO.pos

  val inputLine : instream -> string option
  val outputSubstr : outstream * substring -> unit

  val openIn : string -> instream
  val openOut : string -> outstream
  val openAppend : string -> outstream
  val openString : string -> instream

  val stdIn : instream
  val stdOut : outstream
  val stdErr : outstream

  val print : string -> unit
  val scanStream :
    ((Char.char, StreamIO.instream) StringCvt.reader -> ('a, StreamIO.instream) StringCvt.reader)
    -> instream
    -> 'a option
end

structure TextIO :> TEXT_IO = Primitive
structure WideTextIO :> TEXT_IO = Primitive
