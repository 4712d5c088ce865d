/** Floating-point work that guides a search. Nothing that is proved rests on it. */
@NullMarked
package org.lemmata.prover.numeric;

import org.jspecify.annotations.NullMarked;
