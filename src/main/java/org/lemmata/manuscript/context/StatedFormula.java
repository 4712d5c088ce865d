package org.lemmata.manuscript.context;

import org.lemmata.manuscript.formula.Piece;
import org.lemmata.manuscript.prose.Display;
import org.lemmata.manuscript.prose.FormulaRole;

/**
 * A formula of a display or of a theorem, and what it was taken for.
 *
 * @param defines whether its first relation gives a name a meaning
 * @param restates whether that name had one already, so that the relation may be a claim after all
 */
public record StatedFormula(
    Piece.Written written,
    Position position,
    Display display,
    FormulaRole role,
    boolean defines,
    boolean restates) {}
