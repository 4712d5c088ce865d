/** Interval arithmetic that bounds the variables from the hypotheses. */
@NullMarked
package org.lemmata.instance.bounds;

import org.jspecify.annotations.NullMarked;
