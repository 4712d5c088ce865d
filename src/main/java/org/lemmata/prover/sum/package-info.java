/** Gosper's and Zeilberger's algorithms. They work formally, and the kernel checks each point. */
@NullMarked
package org.lemmata.prover.sum;

import org.jspecify.annotations.NullMarked;
