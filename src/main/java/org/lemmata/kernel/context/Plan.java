package org.lemmata.kernel.context;

import java.util.List;
import org.lemmata.tree.Symbol;

/**
 * The outline of a proof.
 *
 * @param measure for an induction, the weight of each variable in the sum that falls; else empty
 * @param signs the variables in {-1, 1} that are written as a power of -1, and not as two cases
 */
public record Plan(List<Integer> measure, List<Symbol> signs) {}
