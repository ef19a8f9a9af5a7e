// The MathML that may reach a page: it lays out a formula, and can neither link nor load.

export const MATHML_TAGS =
  `math semantics annotation mrow mi mn mo mtext mspace ms mfrac msqrt mroot
  mstyle mpadded mphantom menclose msub msup msubsup munder mover munderover mmultiscripts
  mprescripts none mtable mtr mtd`.split(/\s+/);

export const MATHML_ATTRIBUTES = `display displaystyle scriptlevel mathvariant mathcolor mathsize
  encoding form fence separator stretchy symmetric largeop movablelimits accent accentunder lspace
  rspace minsize maxsize width height depth voffset linethickness notation columnalign columnspan
  rowspan`.split(/\s+/);

/** Marks the formulas that Treering typeset. */
export const FORMULA_CLASS = 'formula';
