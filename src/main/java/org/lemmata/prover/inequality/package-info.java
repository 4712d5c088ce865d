/** Finds certificates for polynomial inequalities in several real variables. */
@NullMarked
package org.lemmata.prover.inequality;

import org.jspecify.annotations.NullMarked;
