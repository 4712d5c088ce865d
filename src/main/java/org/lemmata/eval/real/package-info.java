/** Irrational and complex numbers: exact where their form allows, and else enclosed. */
@NullMarked
package org.lemmata.eval.real;

import org.jspecify.annotations.NullMarked;
