/** The meaning of the language: exact evaluation over any ordered field. */
@NullMarked
package org.lemmata.eval;

import org.jspecify.annotations.NullMarked;
