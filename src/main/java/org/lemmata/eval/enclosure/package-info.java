/** Intervals with binary ends that are sure to contain a value, and functions on them. */
@NullMarked
package org.lemmata.eval.enclosure;

import org.jspecify.annotations.NullMarked;
