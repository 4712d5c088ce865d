/** Formulas as boxes: read from {@code tex} strings, and written as LaTeX or MathML. */
@NullMarked
package org.lemmata.print.layout;

import org.jspecify.annotations.NullMarked;
