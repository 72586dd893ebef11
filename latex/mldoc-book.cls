% The class of ML-Doc's printed manuals: the page, the type, the headings and the front matter.
% What the generated files use is in mldoc.sty, and the indexes are in mldoc-index.sty.
%
% The option `proof' gives a compact edition for review. Any other goes to the book class.
\NeedsTeXFormat{LaTeX2e}[2020/10/01]
\ProvidesClass{mldoc-book}[2026/12/21 v1.0 ML-Doc reference manuals]

\newif\ifmldProof
\DeclareOption{proof}{\mldProoftrue}
\def\mld@size{\ifmldProof 10pt\else 11pt\fi}
\DeclareOption{10pt}{\def\mld@size{10pt}}
\DeclareOption{11pt}{\def\mld@size{11pt}}
\DeclareOption{12pt}{\def\mld@size{12pt}}
\DeclareOption*{\PassOptionsToClass{\CurrentOption}{book}}
\ProcessOptions\relax
\LoadClass[\mld@size,openany]{book}

% The same sources give the same bytes, wherever and whenever they are set.
\ifdefined\pdfinfoomitdate
  \pdfinfoomitdate=1
  \pdftrailerid{}
  \pdfsuppressptexinfo=-1
\fi

%% The page. The text block is the same on A4 and on letter paper, so code always fits.

\RequirePackage{geometry}
\ifmldProof
  \geometry{textwidth=6.6in,textheight=9.1in,hmarginratio=1:1,vmarginratio=5:4,headsep=16pt}
\else
  \geometry{textwidth=5.65in,textheight=8.6in,hmarginratio=1:1,vmarginratio=1:1,headsep=24pt}
\fi
\geometry{headheight=15pt}
\raggedbottom
% With stretch to spare, TeX weighs the penalties instead of taking the last break that fits.
\setlength\topskip{1\topskip\@plus5\baselineskip}

%% The type: Palatino, with the TX typewriter face for its true bold.

\RequirePackage[T1]{fontenc}
\RequirePackage{amsmath,amssymb}
\RequirePackage[sc]{mathpazo}
\RequirePackage[scaled=0.92]{helvet}
\renewcommand\ttdefault{txtt}
\input{t1txtt.fd}
\DeclareFontFamily{T1}{txtt}{\hyphenchar\font\m@ne
  \ifdefined\pdfnoligatures\pdfnoligatures\font\fi}
\RequirePackage[nopatch]{microtype}
\linespread{1.05}
\frenchspacing

\setlength\parindent{0pt}
\setlength\parskip{\ifmldProof 0.35\else 0.5\fi\baselineskip plus 1pt minus 1pt}
\clubpenalty=9000
\widowpenalty=9000
% Names cannot be hyphenated, and a loose line is better than one that enters the margin.
\tolerance=800
\setlength\emergencystretch{0.25\textwidth}
\hbadness=9999

\RequirePackage{xcolor}
\definecolor{mldAccent}{RGB}{122,32,40}
\definecolor{mldLink}{RGB}{24,62,120}
\definecolor{mldMuted}{gray}{0.38}
\definecolor{mldRule}{gray}{0.72}

%% Headings

\setcounter{secnumdepth}{3}
\setcounter{tocdepth}{2}
% A book whose top level is the section has no chapter to number it within.
\renewcommand\thesection{\ifnum\c@chapter>\z@\thechapter.\fi\arabic{section}}
\renewcommand\@seccntformat[1]{\textcolor{mldAccent}{\csname the#1\endcsname}\hskip0.8em\relax}
\newcommand\mld@headingfont{\normalfont\bfseries\boldmath\raggedright\parskip\z@}

\renewcommand\section{\@startsection{section}{1}{\z@}%
  {\ifmldProof -2.5ex\else -4.5ex\fi\@plus-1ex\@minus-0.5ex}{0.8ex}{\mld@headingfont\Large}}
\renewcommand\subsection{\@startsection{subsection}{2}{\z@}%
  {-3ex\@plus-1ex\@minus-0.5ex}{0.4ex}{\mld@headingfont\large}}
\renewcommand\subsubsection{\@startsection{subsubsection}{3}{\z@}%
  {-2.5ex\@plus-0.5ex\@minus-0.3ex}{0.1ex}{\mld@headingfont\normalsize}}
\renewcommand\paragraph{\@startsection{paragraph}{4}{\z@}%
  {-2ex\@plus-0.5ex}{0.1ex}{\mld@headingfont\normalsize\itshape}}
\renewcommand\subparagraph{\@startsection{subparagraph}{5}{\z@}%
  {-2ex\@plus-0.5ex}{0.1ex}{\mld@headingfont\normalsize\mdseries\itshape}}

% The opening of a chapter or a part: #1 is the line above the title #2.
\newcommand\mld@opening[2]{%
  \ifmldProof\else\vspace*{2.5\baselineskip}\fi
  \begingroup
    \normalfont\raggedright\parskip\z@\interlinepenalty\@M
    \ifmldProof
      \LARGE\bfseries\boldmath
      \ifblank{#1}{}{\textcolor{mldAccent}{#1}\quad}#2\par\nobreak\vskip0.3\baselineskip
    \else
      {\large\scshape\strut\textcolor{mldAccent}{#1}\par}\nobreak\vskip0.4\baselineskip
      \Huge#2\par\nobreak\vskip0.45\baselineskip
    \fi
    {\color{mldRule}\hrule\@height0.5pt}%
  \endgroup
  \nobreak\vskip\ifmldProof 0.5\else 1.75\fi\baselineskip}
\renewcommand\@makechapterhead[1]{%
  \if@mainmatter
    \mld@opening{\ifmldProof\else\@chapapp\ \fi\thechapter}{#1}%
  \else
    \mld@opening{}{#1}%
  \fi}
\renewcommand\@makeschapterhead[1]{\mld@opening{}{#1}}

\RequirePackage{etoolbox}
% Moves to a new page unless there is room for #1 more.
\newcommand\mld@needspace[1]{%
  \par
  \if@nobreak\else
    \begingroup
      \skip@\lastskip\vskip-\skip@
      \vskip\z@\@plus#1\penalty-100\vskip\z@\@plus-#1%
      \vskip#1\penalty9999\vskip-#1\vskip\z@\vskip\skip@
    \endgroup
  \fi}

% A part's own text follows its title. A proof runs its chapters on.
\renewcommand\part{%
  \ifmldProof\mld@runon\else\clearpage\thispagestyle{plain}\vspace*{0.15\textheight}\fi
  \secdef\@part\@spart}
\def\@part[#1]#2{%
  \refstepcounter{part}%
  \addcontentsline{toc}{part}{\thepart\hspace{1em}#1}%
  \partmark{#1}%
  \mld@opening{\partname\ \thepart}{#2}\@afterheading}
\def\@spart#1{\mld@opening{}{#1}\@afterheading}
\newcommand\mld@runon{\mld@needspace{8\baselineskip}\addvspace{2\baselineskip}}
\ifmldProof
  \renewcommand\chapter{\mld@runon\global\@topnum\z@\secdef\@chapter\@schapter}
\fi

%% Running heads: the chapter on the left, and the section on the right.

\RequirePackage{fancyhdr}
\newcommand\mld@runninghead[1]{%
  \sbox\z@{\normalfont\small\itshape\color{mldMuted}#1}%
  \ifdim\wd\z@>0.9\textwidth\resizebox{0.9\textwidth}{!}{\box\z@}\else\box\z@\fi}
\pagestyle{fancy}
\fancyhf{}
\fancyhead[LE,RO]{\normalfont\small\thepage}
\fancyhead[RE]{\mld@runninghead\leftmark}
\fancyhead[LO]{\mld@runninghead\rightmark}
\renewcommand\headrulewidth{0pt}
\fancypagestyle{plain}{\fancyhf{}\fancyfoot[C]{\normalfont\small\thepage}}
\newcommand\partmark[1]{\markboth{#1}{#1}}
\renewcommand\chaptermark[1]{\markboth{#1}{#1}}
\renewcommand\sectionmark[1]{%
  \ifnum\c@chapter>\z@\markright{\thesection\enspace#1}\else\markboth{#1}{#1}\fi}

%% Front matter

\def\@title{}
\def\@author{}
\def\@date{}
\def\mld@version{}
\def\mld@copyrights{}
\newcommand\mldVersion[1]{\def\mld@version{Version #1}}
\newcommand\mldCopyright[1]{\appto\mld@copyrights{Copyright \textcopyright\ #1\par}}

\newcommand\mld@titleblock{%
  \begingroup
    \normalfont\raggedright\parskip\z@\let\and\par
    \ifmldProof{\large\scshape\textcolor{mldAccent}{Proof}\par}\medskip\fi
    {\ifmldProof\Huge\else\fontsize{32}{38}\selectfont\fi\@title\par}%
    \bigskip{\color{mldAccent}\hrule\@height1pt}\bigskip
    {\Large\@author\par}%
    \ifmldProof\medskip\else\vfill\fi
    {\large\mld@version\par\@date\par}%
  \endgroup}
\newcommand\mld@colophon{{\small\parskip\z@\mld@copyrights}}
\renewcommand\maketitle{%
  \ifmldProof
    \thispagestyle{plain}\mld@titleblock\medskip\mld@colophon
  \else
    \clearpage\thispagestyle{empty}\vspace*{0.2\textheight}\mld@titleblock\clearpage
    \ifdefempty\mld@copyrights{}{\thispagestyle{empty}\vspace*{\fill}\mld@colophon\clearpage}%
  \fi}

\renewcommand\tableofcontents{%
  \chapter*{\contentsname}\markboth{\contentsname}{\contentsname}%
  \pdfbookmark[0]{\contentsname}{contents}%
  \begingroup
    \parskip\z@\@plus0.2pt\hypersetup{linkcolor=black}%
    \@starttoc{toc}%
  \endgroup}
\renewcommand\@pnumwidth{2em}
\renewcommand\@tocrmarg{3em plus 1fil}
\renewcommand*\l@section{\@dottedtocline{1}{1.5em}{2.9em}}
\renewcommand*\l@subsection{\@dottedtocline{2}{4.4em}{3.8em}}
\patchcmd\l@chapter{1.5em}{2em}{}{}
\ifmldProof\patchcmd\l@chapter{1.0em}{0.2em}{}{}\fi

% A blank page has no running head, and a proof has no blank pages.
\renewcommand\cleardoublepage{%
  \clearpage
  \ifmldProof\else\if@twoside\ifodd\c@page\else\null\thispagestyle{empty}\newpage\fi\fi\fi}

\RequirePackage{mldoc}
\RequirePackage{mldoc-index}

% A project's own changes of design, which apply to generated root files too.
\InputIfFileExists{mldoc.cfg}{}{}
