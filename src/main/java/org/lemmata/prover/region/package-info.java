/** What the search knows about the points of one case: its integer points and some samples. */
@NullMarked
package org.lemmata.prover.region;

import org.jspecify.annotations.NullMarked;
