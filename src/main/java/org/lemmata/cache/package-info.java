/** Outcomes kept between runs under a key of their meaning, and what changed since the last run. */
@NullMarked
package org.lemmata.cache;

import org.jspecify.annotations.NullMarked;
