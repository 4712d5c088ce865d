/** Polynomials, real roots, and the only calls of the mathematical libraries. */
@NullMarked
package org.lemmata.algebra;

import org.jspecify.annotations.NullMarked;
