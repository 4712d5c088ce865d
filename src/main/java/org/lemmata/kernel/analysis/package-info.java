/** Roots and the elementary functions: their domains, laws, derivatives and limits. */
@NullMarked
package org.lemmata.kernel.analysis;

import org.jspecify.annotations.NullMarked;
