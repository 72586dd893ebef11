% The class of ML-Doc's printed manuals: the page, the type, the headings and the running heads.
% What the generated files use is in mldoc.sty, the front and back matter in mldoc-matter.sty, and
% the indexes in mldoc-index.sty.
%
% The project's settings come first. The class's options override them, and mldoc.cfg overrides both.
\NeedsTeXFormat{LaTeX2e}[2020/10/01]
\ProvidesClass{mldoc-book}[2026/12/24 v1.1 ML-Doc reference manuals]
\RequirePackage{etoolbox}

\newcommand\mldSetting[2]{\csdef{mld@#1}{#2}}
\mldSetting{paperwidth}{8.5in}
\mldSetting{paperheight}{11in}
\mldSetting{binding}{0pt}
\mldSetting{size}{11pt}
\mldSetting{ink}{colour}
\mldSetting{open}{any}
\mldSetting{modules}{runon}
\mldSetting{tocdepth}{2}
\mldSetting{imprint}{}
\InputIfFileExists{mldoc-settings.def}{}{}

\newif\ifmldProof
\newif\ifmld@paperoption
% The geometry package reads the same option, and sets the paper.
\newcommand\mld@paper[2]{\DeclareOption{#1paper}{\mld@paperoptiontrue\mldSetting{size}{#2}}}
\@for\mld@name:=letter,legal,executive,a3,a4,b4,b5\do{\expandafter\mld@paper\expandafter{\mld@name}{11pt}}
\@for\mld@name:=a5,a6,b6\do{\expandafter\mld@paper\expandafter{\mld@name}{10pt}}
\DeclareOption{proof}{\mldProoftrue\mldSetting{size}{10pt}}
\DeclareOption{10pt}{\mldSetting{size}{10pt}}
\DeclareOption{11pt}{\mldSetting{size}{11pt}}
\DeclareOption{12pt}{\mldSetting{size}{12pt}}
\DeclareOption{openright}{\mldSetting{open}{right}}
\DeclareOption{openany}{\mldSetting{open}{any}}
\DeclareOption*{\PassOptionsToClass{\CurrentOption}{book}}
\ProcessOptions\relax
\LoadClass[\mld@size]{book}
\ifdefstring\mld@open{right}\@openrighttrue\@openrightfalse

% The same sources give the same bytes, wherever and whenever they are set.
\ifdefined\pdfinfoomitdate
  \pdfinfoomitdate=1
  \pdftrailerid{}
  \pdfsuppressptexinfo=-1
\fi

%% The page. The text block shrinks with the paper, but grows no larger than suits A4 and letter.

\ifmld@paperoption\else
  \setlength\paperwidth\mld@paperwidth
  \setlength\paperheight\mld@paperheight
\fi
\RequirePackage{geometry}
\newcommand\mld@least[2]{\ifdim\dimexpr#1\relax<\dimexpr#2\relax\the\dimexpr#1\relax\else\the\dimexpr#2\relax\fi}
% The greatest width #1 and height #3, their shares #2 and #4 of the paper, and the room #5 under
% the running head. ML-Doc works out the same width, to lay out code and tables.
\newcommand\mld@textblock[6]{%
  \edef\mld@apply{\noexpand\geometry{%
    textwidth=\mld@least{#1}{#2\paperwidth-\mld@binding},textheight=\mld@least{#3}{#4\paperheight},
    headsep=\mld@least{#5}{0.026\paperheight+(\paperheight-9in)/40},headheight=15pt,
    footskip=\mld@least{0.38in}{0.04\paperheight},
    bindingoffset=\mld@binding,hmarginratio=1:1,vmarginratio=#6}}%
  \mld@apply
  \edef\mld@laid{\the\textwidth\the\textheight}\edef\mld@laidon{\the\paperwidth\the\paperheight}}
\newcommand\mld@layout{%
  \ifmldProof\mld@textblock{6.6in}{0.82}{9.1in}{0.83}{16pt}{5:4}%
  \else\mld@textblock{5.65in}{0.79}{8.6in}{0.8}{24pt}{1:1}\fi}
\mld@layout
% A later \geometry that changes only the paper gets a text block to match.
\AtEndPreamble{%
  \edef\mld@now{\the\paperwidth\the\paperheight}%
  \ifx\mld@now\mld@laidon\else
    \edef\mld@now{\the\textwidth\the\textheight}\ifx\mld@now\mld@laid\mld@layout\fi
  \fi}
% From the log, run-latex tells a line that enters the margin from one that leaves the paper.
\AfterEndPreamble{%
  \global\headwidth\textwidth
  \wlog{Margins: right
    \mld@least{\paperwidth-\textwidth-1in-\oddsidemargin}{\paperwidth-\textwidth-1in-\evensidemargin},
    bottom \the\dimexpr\paperheight-1in-\topmargin-\headheight-\headsep-\textheight\relax}}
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
% A press makes grey out of dots, which blur small type and thin rules.
\ifdefstring\mld@ink{black}{%
  \selectcolormodel{gray}%
  \AtEndPreamble{\@for\mld@name:=Accent,Link,Muted,Rule\do{\definecolor{mld\mld@name}{gray}{0}}}}{}

%% Headings

\setcounter{secnumdepth}{3}
\setcounter{tocdepth}{\mld@tocdepth}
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
      \Huge#2\strut\par\nobreak\vskip0.25\baselineskip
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
  \ifmldProof\mld@runon\else
    \if@openright\cleardoublepage\else\clearpage\fi\thispagestyle{plain}\vspace*{0.15\textheight}%
  \fi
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

%% Running heads: beside each page number the module or the section, and on the left the chapter too.

\RequirePackage{fancyhdr}
\newsavebox\mld@near
\newsavebox\mld@far
\newcommand\mld@runninghead[2]{%
  \sbox#1{\normalfont\small\itshape\color{mldMuted}#2}%
  \ifdim\wd#1>0.85\textwidth\sbox#1{\resizebox{0.85\textwidth}{!}{\usebox#1}}\fi}
\newcommand\mld@folio{{\normalfont\small\thepage}}
\pagestyle{fancy}
\fancyhf{}
% As in a dictionary, a spread is headed by its first module and its last.
% Long tables update only the kind of mark that \rightmark reads, which changed in 2025.
\IfFormatAtLeastTF{2025/06/01}{\def\mld@lastmark{\LastMark{2e-right}}}{%
  \def\mld@lastmark{\expandafter\@rightmark\botmark\@empty\@empty}}
\fancyhead[RO]{\mld@runninghead\mld@near\mld@lastmark\usebox\mld@near\hskip1.5em\mld@folio}
\fancyhead[LE]{%
  \mld@runninghead\mld@near\rightmark\mld@runninghead\mld@far\leftmark
  \hb@xt@\headwidth{\mld@folio\hskip1.5em\usebox\mld@near\hss
    % Marks of one width are one mark.
    \ifdim\wd\mld@near=\wd\mld@far\else
      \ifdim\dimexpr\wd\mld@near+\wd\mld@far<0.8\textwidth\usebox\mld@far\fi
    \fi}}
\renewcommand\headrulewidth{0pt}
\fancypagestyle{plain}{\fancyhf{}\fancyfoot[C]{\mld@folio}}

% The next heading is that of the module #1, which the running heads name at any level.
\let\mld@module\@empty
\let\mld@sectionhead\@empty
\newcommand\mldModule[1]{%
  \ifdefstring\mld@modules{apart}{\ifmldProof\else\if@nobreak\else\clearpage\fi\fi}{}%
  \gdef\mld@module{\upshape#1}}
% This makes a module the first on the page where it ends.
\newcommand\mldEndModule[1]{\par\markright{\upshape#1}}
% Marks the module, or else the section around this heading. #1 is \markright, or the like.
\newcommand\mld@mark[1]{%
  #1{\ifx\mld@module\@empty\mld@sectionhead\else\mld@module\fi}\global\let\mld@module\@empty}
\newcommand\partmark[1]{\gdef\mld@sectionhead{#1}\mld@mark{\markboth{#1}}}
\newif\ifmld@chapters
\renewcommand\chaptermark[1]{\global\mld@chapterstrue\partmark{#1}}
\renewcommand\sectionmark[1]{%
  \ifmld@chapters\gdef\mld@sectionhead{#1}\mld@mark\markright\else\partmark{#1}\fi}
\@for\mld@name:=subsection,subsubsection,paragraph,subparagraph\do{%
  \csdef{\mld@name mark}#1{\mld@mark\markright}}

% A blank page has no running head, and a proof has no blank pages.
\renewcommand\cleardoublepage{%
  \clearpage
  \ifmldProof\else\if@twoside\ifodd\c@page\else\null\thispagestyle{empty}\newpage\fi\fi\fi}

\RequirePackage{mldoc}
\RequirePackage{mldoc-matter}
\RequirePackage{mldoc-index}

% A project's own changes of design, which apply to generated root files too.
\InputIfFileExists{mldoc.cfg}{}{}
