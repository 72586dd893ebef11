/** The characters beyond ASCII that the class's fonts can print, and the commands that do. */

/** A table written as characters, each followed by its command, between blanks. */
function lazyTable(pairs: string): (character: string) => string | undefined {
  let table: Map<string, string> | undefined;
  return (character) => {
    table ??= new Map(
      Array.from(pairs.matchAll(/(\S)(\S+)/gu), ([, key = '', tex = '']) => [key, tex]),
    );
    return table.get(character);
  };
}

/** Letters and signs that only the mathematical fonts have, or that they space better. */
export const mathCommand = lazyTable(String.raw`
  α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota
  κ\kappa ĸ\kappa ϰ\varkappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma
  τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega ϝ\digamma Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda
  Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon ϒ\Upsilon Φ\Phi Ψ\Psi Ω\Omega Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E}
  Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N} Ο\mathrm{O} Ρ\mathrm{P}
  Τ\mathrm{T} Χ\mathrm{X} ℵ\aleph ℶ\beth ℏ\hbar ℓ\ell ℘\wp ℜ\Re ℑ\Im ℂ\mathbb{C} ℍ\mathbb{H}
  ℕ\mathbb{N} ℙ\mathbb{P} ℚ\mathbb{Q} ℝ\mathbb{R} ℤ\mathbb{Z} 𝔹\mathbb{B} 𝒪\mathcal{O} 𝒫\mathcal{P}
  ℒ\mathcal{L} −- ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot ∙\bullet ∗\ast ⋆\star ∘\circ ∖\setminus
  ∕/ ⁄/ ¬\neg ∧\wedge ∨\vee ⊻\veebar ∩\cap ∪\cup ⊎\uplus ⊓\sqcap ⊔\sqcup ⊕\oplus ⊖\ominus ⊗\otimes
  ⊘\oslash ⊙\odot ⊞\boxplus ⊠\boxtimes ⋄\diamond ⋈\bowtie ⋉\ltimes ⋊\rtimes ≤\leq ≥\geq ⩽\leqslant
  ⩾\geqslant ≦\leqq ≧\geqq ≠\neq ≡\equiv ≈\approx ≃\simeq ≅\cong ∼\sim ≍\asymp ≐\doteq ≜\triangleq
  ≔\mathrel{:=} ∷\mathrel{::} ∝\propto ≪\ll ≫\gg ≲\lesssim ≳\gtrsim ≺\prec ≻\succ ≼\preccurlyeq
  ≽\succcurlyeq ⪯\preceq ⪰\succeq ∈\in ∉\notin ∋\ni ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq
  ⊊\subsetneq ⊋\supsetneq ⊏\sqsubset ⊐\sqsupset ⊑\sqsubseteq ⊒\sqsupseteq ⊢\vdash ⊣\dashv ⊨\vDash
  ⊧\models ⊩\Vdash ⊤\top ⊥\bot ⟂\perp ∣\mid ∤\nmid ∥\parallel ‖\| ⊲\lhd ⊳\rhd ◁\triangleleft
  ▷\triangleright ∀\forall ∃\exists ∄\nexists ∅\emptyset ∞\infty ∂\partial ∇\nabla ∆\Delta √\surd
  ∠\angle ∴\therefore ∵\because ∁\complement ∑\sum ∏\prod ∐\coprod ∫\int ∬\iint ∮\oint ⋂\bigcap
  ⋃\bigcup ⋀\bigwedge ⋁\bigvee ⨁\bigoplus ⨂\bigotimes ′{}' ″{}'' ‴{}''' …\ldots ⋯\cdots ⋮\vdots
  ⋱\ddots ←\leftarrow →\rightarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ↕\updownarrow ⇐\Leftarrow
  ⇒\Rightarrow ⇑\Uparrow ⇓\Downarrow ⇔\Leftrightarrow ↦\mapsto ⟵\longleftarrow ⟶\longrightarrow
  ⟷\longleftrightarrow ⟸\Longleftarrow ⟹\Longrightarrow ⟺\Longleftrightarrow ⟼\longmapsto
  ↩\hookleftarrow ↪\hookrightarrow ↗\nearrow ↘\searrow ↙\swarrow ↖\nwarrow ⇀\rightharpoonup
  ⇝\rightsquigarrow ↝\leadsto ↠\twoheadrightarrow ↣\rightarrowtail ⊸\multimap ⇄\rightleftarrows
  ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⟨\langle ⟩\rangle 〈\langle 〉\rangle ⟦[\![ ⟧]\!] □\square
  ■\blacksquare ∎\blacksquare △\triangle ▲\blacktriangle ▼\blacktriangledown ▶\blacktriangleright
  ◀\blacktriangleleft ◊\lozenge ◇\Diamond ○\bigcirc ●\bullet ◦\circ ★\bigstar ♠\spadesuit
  ♡\heartsuit ♢\diamondsuit ♣\clubsuit ♭\flat ♮\natural ♯\sharp ✓\checkmark
`);

/** Those of the text fonts that are neither Latin-1 nor a letter with accents. */
const textCommand = lazyTable(String.raw`
  Œ\OE œ\oe Ł\L ł\l Đ\DJ đ\dj ı\i Ŋ\mldModern{\NG} ŋ\mldModern{\ng} ȷ\mldModern{\j} ẞSS
  Ħ\mldBarred{H} ħ\mldBarred{h} Ŧ\mldBarred{T} ŧ\mldBarred{t} ƒ\textflorin
  ‐\mbox{-} ‑\mbox{-} ‒\textendash –\textendash —\textemdash ―\textemdash ‘\textquoteleft
  ’\textquoteright ʼ\textquoteright ‚\quotesinglbase “\textquotedblleft ”\textquotedblright
  „\quotedblbase ‹\guilsinglleft ›\guilsinglright †\textdagger ‡\textdaggerdbl •\textbullet
  …\textellipsis ‰\textperthousand €\texteuro ™\texttrademark №\mldModern{\textnumero}
  ␣\textvisiblespace ˆ\textasciicircum ˜\textasciitilde ΄\textasciiacute
`);

const textAccent = lazyTable(
  '\u0300\\` \u0301\\\' \u0302\\^ \u0303\\~ \u0304\\= \u0306\\u \u0307\\. \u0308\\" \u030a\\r ' +
    '\u030b\\H \u030c\\v \u0323\\d \u0326\\textcommabelow \u0327\\c \u0328\\k \u0331\\b ' +
    '\u0309\\mldHook \u031b\\mldHorn',
);

const mathAccent = lazyTable(
  '\u0300\\grave \u0301\\acute \u0302\\hat \u0303\\tilde \u0342\\tilde \u0304\\bar \u0305\\bar ' +
    '\u0306\\breve \u0307\\dot \u0308\\ddot \u030c\\check \u20d7\\vec \u0338\\not ' +
    '\u0313\\mldSmooth \u0314\\mldRough \u0345\\mldIota',
);

const BELOW = /[\u031b\u0323\u0326-\u0328\u0331]/;
const MOST_ACCENTS = 3;

/** A Latin letter under its accents, for text. */
function accentedLetter(base: string, marks: readonly string[]): string | undefined {
  const above = marks.filter((mark) => !BELOW.test(mark));
  let tex = base === 'i' && above.length > 0 ? '\\i' : base;
  for (const [count, mark] of [...above, ...marks.filter((mark) => BELOW.test(mark))].entries()) {
    const accent = textAccent(mark);
    if (!accent) return undefined;
    // TeX's own accents sit on one character only.
    tex = count > 0 && count < above.length ? `\\mldStack${accent}{${tex}}` : `${accent}{${tex}}`;
  }
  return tex;
}

/** A Greek letter under its accents, or a sign struck through. */
function accentedSign(base: string, marks: readonly string[]): string | undefined {
  let tex = /^[<=>A-Za-z]$/.test(base) ? base : mathCommand(base);
  for (const mark of marks) {
    const accent = mathAccent(mark);
    if (!tex || !accent) return undefined;
    // In braces, a relation would stand apart from its stroke.
    tex = accent === '\\not' && !/^[A-Za-z]/.test(tex) ? accent + tex : `${accent}{${tex}}`;
  }
  return tex;
}

export interface Glyph {
  readonly tex: string;
  readonly mode: 'text' | 'math';
}

/** How to print a character beyond ASCII, given with its combining marks, if the fonts can. */
export function glyphOf(character: string): Glyph | undefined {
  const inText = (tex: string | undefined): Glyph | undefined =>
    tex === undefined ? undefined : { tex, mode: 'text' };
  const inMath = (tex: string | undefined): Glyph | undefined =>
    tex === undefined ? undefined : { tex, mode: 'math' };

  // LaTeX reads Latin-1 as it stands, and can then hyphenate the word.
  if (/^[\xa0-\xff]$/.test(character)) return inText(character);
  if (/^([\u200b-\u200f\u2060-\u2064\ufeff]|\ufe0e|\ufe0f)$/.test(character)) return inText('');
  if (/^[\u2009\u200a\u202f]$/.test(character)) return inText('\\,');
  const listed = inText(textCommand(character)) ?? inMath(mathCommand(character));
  if (listed) return listed;

  const [base = '', ...marks] = character.normalize('NFD');
  if (marks.length === 0 || marks.length > MOST_ACCENTS) return undefined;
  const letter = /^[A-Za-zÆæØø]$/.test(base) ? accentedLetter(base, marks) : undefined;
  return inText(letter) ?? inMath(accentedSign(base, marks));
}
