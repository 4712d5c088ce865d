/** Finds the integer instances of a claim, and tests or settles each for its real variables. */
@NullMarked
package org.lemmata.instance;

import org.jspecify.annotations.NullMarked;
