/** The prover's account of a proof, retold for a reader: its idea, and its steps in few lines. */
@NullMarked
package org.lemmata.report.proof;

import org.jspecify.annotations.NullMarked;
