/**
 * Sets of points given by linear constraints and sign facts, and case splits over them. Trusted.
 */
@NullMarked
package org.lemmata.prover.region;

import org.jspecify.annotations.NullMarked;
