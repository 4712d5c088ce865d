/** Puts a proof, or what stopped it, into words. Nothing rests on it. */
@NullMarked
package org.lemmata.prover.text;

import org.jspecify.annotations.NullMarked;
