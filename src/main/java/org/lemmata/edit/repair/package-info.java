/** Finds nearby claims that hold, for one that is refuted. */
@NullMarked
package org.lemmata.edit.repair;

import org.jspecify.annotations.NullMarked;
