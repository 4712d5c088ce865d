/** The sets of vectors, matrices, sequences and graphs, and spectra and distances. */
@NullMarked
package org.lemmata.eval.objects;

import org.jspecify.annotations.NullMarked;
