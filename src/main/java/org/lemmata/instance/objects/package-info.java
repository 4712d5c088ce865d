/** Samples and coverage of the vectors, matrices, sequences and graphs of one instance. */
@NullMarked
package org.lemmata.instance.objects;

import org.jspecify.annotations.NullMarked;
