package org.lemmata.manuscript.prose;

/** How a sentence puts a formula forward. */
public enum FormulaRole {
  ASSERTED,

  /** After "let", "put" or "suppose": it holds for the rest of its setting. */
  SUPPOSED,

  /** After "define" or "denote". */
  DEFINED,

  /** After "for" or "if", before what it qualifies. */
  LEADING,

  /** After "for" or "where", or in brackets, behind what it qualifies. */
  TRAILING,

  /** An equation to solve, a condition to meet, or what is to be contradicted. */
  DOUBTED
}
