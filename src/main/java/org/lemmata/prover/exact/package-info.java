/** Exact polynomial and linear algebra that only the search needs. */
@NullMarked
package org.lemmata.prover.exact;

import org.jspecify.annotations.NullMarked;
