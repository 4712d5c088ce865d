/** Searches for the identities and inequalities behind divisibility, gcds and floors. */
@NullMarked
package org.lemmata.prover.integer;

import org.jspecify.annotations.NullMarked;
