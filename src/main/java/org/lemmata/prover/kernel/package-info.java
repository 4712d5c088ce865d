/** The rules of proof. Trusted; only {@link org.lemmata.prover.kernel.Theorem} can conclude. */
@NullMarked
package org.lemmata.prover.kernel;

import org.jspecify.annotations.NullMarked;
