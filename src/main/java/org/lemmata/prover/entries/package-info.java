/** The search for proofs about arbitrary vectors, matrices and sequences. */
@NullMarked
package org.lemmata.prover.entries;

import org.jspecify.annotations.NullMarked;
