/** Factoring by Rings, kept from its searches without end. */
@NullMarked
package org.lemmata.algebra.factor;

import org.jspecify.annotations.NullMarked;
