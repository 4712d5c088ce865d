/** Arbitrary vectors, matrices and sequences: their entries, and what is supposed of them. */
@NullMarked
package org.lemmata.kernel.entries;

import org.jspecify.annotations.NullMarked;
