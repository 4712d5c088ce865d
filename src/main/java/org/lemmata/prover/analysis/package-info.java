/** Proposals for analysis: where a function is monotone, and what it is the derivative of. */
@NullMarked
package org.lemmata.prover.analysis;

import org.jspecify.annotations.NullMarked;
