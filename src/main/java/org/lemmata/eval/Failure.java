package org.lemmata.eval;

import org.jspecify.annotations.Nullable;
import org.lemmata.algebra.Fraction;

/**
 * Why a statement is false.
 *
 * @param difference left side minus right side of the failing link, if it depends on real variables
 */
public record Failure(String reason, @Nullable Fraction difference) {}
