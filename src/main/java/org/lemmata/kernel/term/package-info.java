/** Rational functions of variables, powers with symbolic exponents and folded calls. */
@NullMarked
package org.lemmata.kernel.term;

import org.jspecify.annotations.NullMarked;
