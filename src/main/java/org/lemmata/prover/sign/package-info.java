/** Searches for the sign of a polynomial, and for splits that settle it. */
@NullMarked
package org.lemmata.prover.sign;

import org.jspecify.annotations.NullMarked;
