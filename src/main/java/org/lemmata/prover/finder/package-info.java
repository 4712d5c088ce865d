/** Builds a certificate by answering each question that the kernel's reading of a claim raises. */
@NullMarked
package org.lemmata.prover.finder;

import org.jspecify.annotations.NullMarked;
