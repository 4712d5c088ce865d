/** Proofs for all values of the integer and real variables at once. */
@NullMarked
package org.lemmata.prover;

import org.jspecify.annotations.NullMarked;
