/**
 * The names of the Standard ML Basis Library, and the page of each module in its published manual.
 * An `instance` is a structure that has the signature above it. Names are spelled as in anchors.
 */
export const BASIS_TABLE = String.raw`
signature ARRAY array
  instance Array
  type array vector
  val all app appi array collate copy copyVec exists find findi foldl foldli foldr foldri fromList
  val length maxLen modify modifyi sub tabulate update vector
signature ARRAY2 array2
  instance Array2
  type array region
  datatype traversal RowMajor ColMajor
  val app appi array column copy dimensions fold foldi fromList modify modifyi nCols nRows row sub
  val tabulate update
signature ARRAY_SLICE array-slice
  instance ArraySlice
  type slice
  val all app appi base collate copy copyVec exists find findi foldl foldli foldr foldri full
  val getItem isEmpty length modify modifyi slice sub subslice update vector
signature BIN_IO bin-io
  instance BinIO
  include IMPERATIVE_IO
  val openAppend openIn openOut
signature BIT_FLAGS bit-flags
  type flags
  val all allSet anySet clear flags fromWord intersect toWord
signature BOOL bool
  instance Bool
  datatype bool false true
  val fromString not scan toString
signature BYTE byte
  instance Byte
  val byteToChar bytesToString charToByte packString stringToBytes unpackString unpackStringVec
signature CHAR char
  instance Char WideChar
  type char string
  val \|@GTE\| \|@GT\| \|@LTE\| \|@LT\| chr compare contains fromCString fromString isAlpha
  val isAlphaNum isAscii isCntrl isDigit isGraph isHexDigit isLower isPrint isPunct isSpace isUpper
  val maxChar maxOrd minChar notContains ord pred scan succ toCString toLower toString toUpper
signature COMMAND_LINE command-line
  instance CommandLine
  val arguments name
signature DATE date
  instance Date
  type date
  datatype month Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec
  datatype weekday Mon Tue Wed Thu Fri Sat Sun
  exception Date
  val compare date day fmt fromString fromTimeLocal fromTimeUniv hour isDst localOffset minute month
  val offset scan second toString toTime weekDay year yearDay
signature GENERAL general
  instance General
  type exn unit
  datatype order LESS EQUAL GREATER
  exception Bind Chr Div Domain Fail Match Overflow Size Span Subscript
  val ! := before exnMessage exnName ignore o
signature GENERIC_SOCK generic-sock
  instance GenericSock
  val socket socket' socketPair socketPair'
signature IEEE_REAL ieee-float
  instance IEEEReal
  type decimal_approx
  datatype rounding_mode TO_NEAREST TO_NEGINF TO_POSINF TO_ZERO
  datatype float_class NAN INF ZERO NORMAL SUBNORMAL
  datatype real_order LESS EQUAL GREATER UNORDERED
  exception Unordered
  val fromString getRoundingMode scan setRoundingMode toString
signature IMPERATIVE_IO imperative-io
  type elem instream outstream vector
  val canInput closeIn closeOut endOfStream flushOut getInstream getOutstream getPosOut input input1
  val inputAll inputN lookahead mkInstream mkOutstream output output1 setInstream setOutstream
  val setPosOut
  structure StreamIO STREAM_IO
signature INET_SOCK inet-sock
  instance INetSock
  type dgram_sock inet sock sock_addr stream_sock
  val any fromAddr inetAF toAddr
  structure TCP
    val getNODELAY setNODELAY socket socket'
  structure UDP
    val socket socket'
signature INTEGER integer
  instance FixedInt Int Int{N} LargeInt Position
  type int
  val * + - \|@GTE\| \|@GT\| \|@LTE\| \|@LT\| abs compare div fmt fromInt fromLarge fromString max
  val maxInt min minInt mod precision quot rem sameSign scan sign toInt toLarge toString ~
signature INT_INF int-inf
  instance IntInf
  include INTEGER
  val \|@LT\|\|@LT\| andb divMod log2 notb orb pow quotRem xorb ~\|@GT\|\|@GT\|
signature IO io
  instance IO
  datatype buffer_mode NO_BUF LINE_BUF BLOCK_BUF
  exception BlockingNotSupported ClosedStream Io NonblockingNotSupported RandomAccessNotSupported
signature LIST list
  instance List
  datatype list nil ::
  exception Empty
  val @ all app collate concat drop exists filter find foldl foldr getItem hd last length map
  val mapPartial nth null partition rev revAppend tabulate take tl
signature LIST_PAIR list-pair
  instance ListPair
  exception UnequalLengths
  val all allEq app appEq exists foldl foldlEq foldr foldrEq map mapEq unzip zip zipEq
signature MATH math
  instance Math
  type real
  val acos asin atan atan2 cos cosh e exp ln log10 pi pow sin sinh sqrt tan tanh
signature MONO_ARRAY mono-array
  instance BoolArray CharArray IntArray Int{N}Array LargeIntArray LargeRealArray LargeWordArray
  instance RealArray Real{N}Array WideCharArray Word8Array WordArray Word{N}Array
  type array elem vector
  val all app appi array collate copy copyVec exists find findi foldl foldli foldr foldri fromList
  val length maxLen modify modifyi sub tabulate update vector
signature MONO_ARRAY2 mono-array2
  instance BoolArray2 CharArray2 IntArray2 Int{N}Array2 LargeIntArray2 LargeRealArray2
  instance LargeWordArray2 RealArray2 Real{N}Array2 WideCharArray2 Word8Array2 WordArray2
  instance Word{N}Array2
  type array elem region vector
  datatype traversal
  val app appi array column copy dimensions fold foldi fromList modify modifyi nCols nRows row sub
  val tabulate update
signature MONO_ARRAY_SLICE mono-array-slice
  instance BoolArraySlice CharArraySlice IntArraySlice Int{N}ArraySlice LargeIntArraySlice
  instance LargeRealArraySlice LargeWordArraySlice RealArraySlice Real{N}ArraySlice
  instance WideCharArraySlice Word8ArraySlice WordArraySlice Word{N}ArraySlice
  type array elem slice vector vector_slice
  val all app appi base collate copy copyVec exists find findi foldl foldli foldr foldri full
  val getItem isEmpty length modify modifyi slice sub subslice update vector
signature MONO_VECTOR mono-vector
  instance BoolVector CharVector IntVector Int{N}Vector LargeIntVector LargeRealVector
  instance LargeWordVector RealVector Real{N}Vector WideCharVector Word8Vector WordVector
  instance Word{N}Vector
  type elem vector
  val all app appi collate concat exists find findi foldl foldli foldr foldri fromList length map
  val mapi maxLen sub tabulate update
signature MONO_VECTOR_SLICE mono-vector-slice
  instance BoolVectorSlice CharVectorSlice IntVectorSlice Int{N}VectorSlice LargeIntVectorSlice
  instance LargeRealVectorSlice LargeWordVectorSlice RealVectorSlice Real{N}VectorSlice
  instance WideCharVectorSlice Word8VectorSlice WordVectorSlice Word{N}VectorSlice
  type elem slice vector
  val all app appi base collate concat exists find findi foldl foldli foldr foldri full getItem
  val isEmpty length map mapi slice sub subslice vector
signature NET_HOST_DB net-host-db
  instance NetHostDB
  type addr_family entry in_addr
  val addr addrType addrs aliases fromString getByAddr getByName getHostName name scan toString
signature NET_PROT_DB prot-db
  instance NetProtDB
  type entry
  val aliases getByName getByNumber name protocol
signature NET_SERV_DB serv-db
  instance NetServDB
  type entry
  val aliases getByName getByPort name port protocol
signature OPTION option
  instance Option
  datatype option NONE SOME
  exception Option
  val app compose composePartial filter getOpt isSome join map mapPartial valOf
signature OS os
  instance OS
  type syserror
  exception SysErr
  val errorMsg errorName syserror
  structure FileSys OS_FILE_SYS
  structure IO OS_IO
  structure Path OS_PATH
  structure Process OS_PROCESS
signature OS_FILE_SYS os-file-sys
  type dirstream file_id
  datatype access_mode A_READ A_WRITE A_EXEC
  val access chDir closeDir compare fileId fileSize fullPath getDir hash isDir isLink mkDir modTime
  val openDir readDir readLink realPath remove rename rewindDir rmDir setTime tmpName
signature OS_IO os-io
  type iodesc iodesc_kind poll_desc poll_info
  exception Poll
  val compare hash infoToPollDesc isIn isOut isPri kind poll pollDesc pollIn pollOut pollPri
  val pollToIODesc
  structure Kind
    val device dir file pipe socket symlink tty
signature OS_PATH os-path
  exception InvalidArc Path
  val base concat currentArc dir ext file fromString fromUnixPath getParent getVolume isAbsolute
  val isCanonical isRelative isRoot joinBaseExt joinDirFile mkAbsolute mkCanonical mkRelative
  val parentArc splitBaseExt splitDirFile toString toUnixPath validVolume
signature OS_PROCESS os-process
  type status
  val atExit exit failure getEnv isSuccess sleep success system terminate
signature PACK_REAL pack-float
  instance PackRealBig PackRealLittle PackReal{N}Big PackReal{N}Little
  type real
  val bytesPerElem fromBytes isBigEndian subArr subVec toBytes update
signature PACK_WORD pack-word
  instance PackWord{N}Big PackWord{N}Little
  val bytesPerElem isBigEndian subArr subArrX subVec subVecX update
signature POSIX posix
  instance Posix
  structure Error POSIX_ERROR
  structure FileSys POSIX_FILE_SYS
  structure IO POSIX_IO
  structure ProcEnv POSIX_PROC_ENV
  structure Process POSIX_PROCESS
  structure Signal POSIX_SIGNAL
  structure SysDB POSIX_SYS_DB
  structure TTY POSIX_TTY
signature POSIX_ERROR posix-error
  type syserror
  val acces again badf badmsg busy canceled child deadlk dom errorMsg errorName exist fault fbig
  val fromWord inprogress intr inval io isdir loop mfile mlink msgsize nametoolong nfile nodev noent
  val noexec nolck nomem nospc nosys notdir notempty notsup notty nxio perm pipe range rofs spipe
  val srch syserror toWord toobig xdev
signature POSIX_FILE_SYS posix-file-sys
  type dev dirstream file_desc gid ino uid
  datatype open_mode O_RDONLY O_WRONLY O_RDWR
  datatype access_mode A_READ A_WRITE A_EXEC
  val access chdir chmod chown closedir creat createf devToWord fchmod fchown fdToIOD fdToWord
  val fpathconf fstat ftruncate getcwd inoToWord iodToFD link lstat mkdir mkfifo opendir openf
  val pathconf readdir readlink rename rewinddir rmdir stat stderr stdin stdout symlink umask unlink
  val utime wordToDev wordToFD wordToIno
  structure O
    include BIT_FLAGS
    val append excl noctty nonblock sync trunc
  structure S
    include BIT_FLAGS
    type mode
    val irgrp iroth irusr irwxg irwxo irwxu isgid isuid iwgrp iwoth iwusr ixgrp ixoth ixusr
  structure ST
    type stat
    val atime ctime dev gid ino isBlk isChr isDir isFIFO isLink isReg isSock mode mtime nlink size
    val uid
signature POSIX_IO posix-io
  type file_desc pid
  datatype open_mode O_RDONLY O_WRONLY O_RDWR
  datatype whence SEEK_SET SEEK_CUR SEEK_END
  datatype lock_type F_RDLCK F_WRLCK F_UNLCK
  val close dup dup2 dupfd fsync getfd getfl getlk lseek mkBinReader mkBinWriter mkTextReader
  val mkTextWriter pipe readArr readVec setfd setfl setlk setlkw writeArr writeVec
  structure FD
    include BIT_FLAGS
    val cloexec
  structure FLock
    type flock
    val flock len ltype pid start whence
  structure O
    include BIT_FLAGS
    val append nonblock sync
signature POSIX_PROCESS posix-process
  type pid signal
  datatype exit_status W_EXITED W_EXITSTATUS W_SIGNALED W_STOPPED
  datatype killpid_arg K_PROC K_SAME_GROUP K_GROUP
  datatype waitpid_arg W_ANY_CHILD W_CHILD W_SAME_GROUP W_GROUP
  val alarm exec exece execp exit fork fromStatus kill pause pidToWord sleep wait waitpid waitpid_nh
  val wordToPid
  structure W
    include BIT_FLAGS
    val untraced
signature POSIX_PROC_ENV posix-proc-env
  type file_desc gid pid uid
  val ctermid environ getegid getenv geteuid getgid getgroups getlogin getpgrp getpid getppid getuid
  val gidToWord isatty setgid setpgid setsid setuid sysconf time times ttyname uidToWord uname
  val wordToGid wordToUid
signature POSIX_SIGNAL posix-signal
  type signal
  val abrt alrm bus chld cont fpe fromWord hup ill int kill pipe quit segv stop term toWord tstp
  val ttin ttou usr1 usr2
signature POSIX_SYS_DB posix-sys-db
  type gid uid
  val getgrgid getgrnam getpwnam getpwuid
  structure Group
    type group
    val gid members name
  structure Passwd
    type passwd
    val gid home name shell uid
signature POSIX_TTY posix-tty
  type file_desc pid speed termios
  val b0 b110 b1200 b134 b150 b1800 b19200 b200 b2400 b300 b38400 b4800 b50 b600 b75 b9600
  val compareSpeed fieldsOf getcc getcflag getiflag getlflag getoflag speedToWord termios
  val wordToSpeed
  structure C
    include BIT_FLAGS
    val clocal cread cs5 cs6 cs7 cs8 csize cstopb hupcl parenb parodd
  structure CF
    val getispeed getospeed setispeed setospeed
  structure I
    include BIT_FLAGS
    val brkint icrnl ignbrk igncr ignpar inlcr inpck istrip ixoff ixon parmrk
  structure L
    include BIT_FLAGS
    val echo echoe echok echonl icanon iexten isig noflsh tostop
  structure O
    include BIT_FLAGS
    val opost
  structure TC
    type flow_action queue_sel set_action
    val drain flow flush getattr getpgrp iflush ioff ioflush ion oflush ooff oon sadrain saflush
    val sanow sendbreak setattr setpgrp
  structure V
    type cc
    val cc eof eol erase intr kill min nccs quit start stop sub susp time update
signature PRIM_IO prim-io
  instance BinPrimIO TextPrimIO WideTextPrimIO
  type array array_slice elem pos vector vector_slice
  datatype reader RD
  datatype writer WR
  val augmentReader augmentWriter compare nullRd nullWr openVector
signature REAL real
  instance LargeReal Real Real{N}
  type real
  val != * *+ *- + - / == ?= \|@GTE\| \|@GT\| \|@LTE\| \|@LT\| abs ceil checkFloat class compare
  val compareReal copySign floor fmt fromDecimal fromInt fromLarge fromLargeInt fromManExp
  val fromString isFinite isNan isNormal max maxFinite min minNormalPos minPos negInf nextAfter
  val posInf precision radix realCeil realFloor realMod realRound realTrunc rem round sameSign scan
  val sign signBit split toDecimal toInt toLarge toLargeInt toManExp toString trunc unordered ~
  structure Math MATH
signature SOCKET socket
  instance Socket
  type active dgram in_flags out_flags passive sock sock_addr sock_desc stream
  datatype shutdown_mode NO_RECVS NO_SENDS NO_RECVS_OR_SENDS
  val accept acceptNB bind close connect connectNB familyOfAddr ioDesc listen recvArr recvArr'
  val recvArrFrom recvArrFrom' recvArrFromNB recvArrFromNB' recvArrNB recvArrNB' recvVec recvVec'
  val recvVecFrom recvVecFrom' recvVecFromNB recvVecFromNB' recvVecNB recvVecNB' sameAddr sameDesc
  val select sendArr sendArr' sendArrNB sendArrNB' sendArrTo sendArrTo' sendArrToNB sendArrToNB'
  val sendVec sendVec' sendVecNB sendVecNB' sendVecTo sendVecTo' sendVecToNB sendVecToNB' shutdown
  val sockDesc
  structure AF
    type addr_family
    val fromString list toString
  structure Ctl
    val getATMARK getBROADCAST getDEBUG getDONTROUTE getERROR getKEEPALIVE getLINGER getNREAD
    val getOOBINLINE getPeerName getRCVBUF getREUSEADDR getSNDBUF getSockName getTYPE setBROADCAST
    val setDEBUG setDONTROUTE setKEEPALIVE setLINGER setOOBINLINE setRCVBUF setREUSEADDR setSNDBUF
  structure SOCK
    type sock_type
    val dgram fromString list stream toString
signature STREAM_IO stream-io
  type elem instream out_pos outstream pos reader vector writer
  val canInput closeIn closeOut endOfStream filePosIn filePosOut flushOut getBufferMode getPosOut
  val getReader getWriter input input1 inputAll inputN mkInstream mkOutstream output output1
  val setBufferMode setPosOut
signature STRING string
  instance String WideString
  type char string
  val \|@GTE\| \|@GT\| \|@LTE\| \|@LT\| ^ collate compare concat concatWith explode extract fields
  val fromCString fromString implode isPrefix isSubstring isSuffix map maxSize scan size str sub
  val substring toCString toString tokens translate
signature STRING_CVT string-cvt
  instance StringCvt
  type cs reader
  datatype radix BIN OCT DEC HEX
  datatype realfmt SCI FIX GEN EXACT
  val dropl padLeft padRight scanString skipWS splitl takel
signature SUBSTRING substring
  instance Substring WideSubstring
  type char string substring
  val app base collate compare concat concatWith dropl dropr explode extract fields first foldl
  val foldr full getc isEmpty isPrefix isSubstring isSuffix position size slice span splitAt splitl
  val splitr string sub substring takel taker tokens translate triml trimr
signature TEXT text
  instance Text WideText
  structure Char CHAR
  structure CharArray MONO_ARRAY
  structure CharArraySlice MONO_ARRAY_SLICE
  structure CharVector MONO_VECTOR
  structure CharVectorSlice MONO_VECTOR_SLICE
  structure String STRING
  structure Substring SUBSTRING
signature TEXT_IO text-io
  instance TextIO WideTextIO
  include IMPERATIVE_IO
  val inputLine openAppend openIn openOut openString outputSubstr print scanStream stdErr stdIn
  val stdOut
  structure StreamIO TEXT_STREAM_IO
signature TEXT_STREAM_IO text-stream-io
  include STREAM_IO
  val inputLine outputSubstr
signature TIME time
  instance Time
  type time
  exception Time
  val + - \|@GTE\| \|@GT\| \|@LTE\| \|@LT\| compare fmt fromMicroseconds fromMilliseconds
  val fromNanoseconds fromReal fromSeconds fromString now scan toMicroseconds toMilliseconds
  val toNanoseconds toReal toSeconds toString zeroTime
signature TIMER timer
  instance Timer
  type cpu_timer real_timer
  val checkCPUTimer checkCPUTimes checkGCTime checkRealTimer startCPUTimer startRealTimer
  val totalCPUTimer totalRealTimer
signature UNIX unix
  instance Unix
  type proc signal
  datatype exit_status W_EXITED W_EXITSTATUS W_SIGNALED W_STOPPED
  val binInstreamOf binOutstreamOf execute executeInEnv exit fromStatus kill reap streamsOf
  val textInstreamOf textOutstreamOf
signature UNIX_SOCK unix-sock
  instance UnixSock
  type dgram_sock sock sock_addr stream_sock unix
  val fromAddr toAddr unixAF
  structure DGrm
    val socket socketPair
  structure Strm
    val socket socketPair
signature VECTOR vector
  instance Vector
  type vector
  val all app appi collate concat exists find findi foldl foldli foldr foldri fromList length map
  val mapi maxLen sub tabulate update
signature VECTOR_SLICE vector-slice
  instance VectorSlice
  type slice
  val all app appi base collate concat exists find findi foldl foldli foldr foldri full getItem
  val isEmpty length map mapi slice sub subslice vector
signature WINDOWS windows
  instance Windows
  type proc
  val binInstreamOf binOutstreamOf execute exit findExecutable fromStatus getVolumeInformation
  val launchApplication openDocument reap simpleExecute textInstreamOf textOutstreamOf
  structure Config
    val getComputerName getSystemDirectory getUserName getVersionEx getWindowsDirectory
    val platformWin32CE platformWin32NT platformWin32Windows platformWin32s
  structure DDE
    type info
    val executeString startDialog stopDialog
  structure Key
    include BIT_FLAGS
    val allAccess createLink createSubKey enumerateSubKeys execute notify queryValue read setValue
    val write
  structure Reg
    type hkey
    datatype create_result CREATED_NEW_KEY OPENED_EXISTING_KEY
    datatype value SZ DWORD BINARY MULTI_SZ EXPAND_SZ
    val classesRoot closeKey createKeyEx currentConfig currentUser deleteKey deleteValue dynData
    val enumKeyEx enumValueEx localMachine openKeyEx performanceData queryValueEx setValueEx users
  structure Status
    type status
    val accessViolation arrayBoundsExceeded breakpoint controlCExit datatypeMisalignment
    val floatDenormalOperand floatDivideByZero floatInexactResult floatInvalidOperation
    val floatOverflow floatStackCheck floatUnderflow guardPageViolation illegalInstruction
    val inPageError integerDivideByZero integerOverflow invalidDisposition invalidHandle
    val noncontinuableException pending privilegedInstruction singleStep stackOverflow timeout
    val userAPC
signature WORD word
  instance LargeWord SysWord Word Word8 Word{N}
  type word
  val * + - \|@GTE\| \|@GT\| \|@GT\|\|@GT\| \|@LTE\| \|@LT\| \|@LT\|\|@LT\| andb compare div fmt
  val fromInt fromLarge fromLargeInt fromLargeWord fromString max min mod notb orb scan toInt toIntX
  val toLarge toLargeInt toLargeIntX toLargeWord toLargeWordX toLargeX toString wordSize xorb ~
  val ~\|@GT\|\|@GT\|
functor StreamIO stream-io-fn STREAM_IO
functor ImperativeIO imperative-io-fn IMPERATIVE_IO
functor PrimIO prim-io-fn PRIM_IO
`;
