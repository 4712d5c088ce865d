/** Exact numbers and elementary number theory. */
@NullMarked
package org.lemmata.number;

import org.jspecify.annotations.NullMarked;
