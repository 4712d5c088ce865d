/** Chooses lemmas and their arguments, calls to unfold, and closed forms to guess. */
@NullMarked
package org.lemmata.prover.lemma;

import org.jspecify.annotations.NullMarked;
