/** Integral circulant graphs: their energy, and an exact search for its maximum. */
@NullMarked
package org.lemmata.graph;

import org.jspecify.annotations.NullMarked;
