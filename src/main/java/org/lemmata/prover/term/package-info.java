/** Rational functions of variables, powers with symbolic exponents and folded calls. Trusted. */
@NullMarked
package org.lemmata.prover.term;

import org.jspecify.annotations.NullMarked;
