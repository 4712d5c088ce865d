/** Looks for certificates, splits and lemma instances. Nothing rests on it. */
@NullMarked
package org.lemmata.prover.search;

import org.jspecify.annotations.NullMarked;
