/** Settles or samples the real variables of one integer instance. */
@NullMarked
package org.lemmata.instance.reals;

import org.jspecify.annotations.NullMarked;
