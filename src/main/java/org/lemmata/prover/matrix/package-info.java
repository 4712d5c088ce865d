/** Guesses eliminations and minors for matrices of symbolic size. The kernel checks each guess. */
@NullMarked
package org.lemmata.prover.matrix;

import org.jspecify.annotations.NullMarked;
