/** Series, products, limits, integrals, derivatives and coefficients. */
@NullMarked
package org.lemmata.eval.analysis;

import org.jspecify.annotations.NullMarked;
