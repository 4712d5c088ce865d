/** Runs claims: evaluation, instances and the prover, in the order that costs least. */
@NullMarked
package org.lemmata.check;

import org.jspecify.annotations.NullMarked;
