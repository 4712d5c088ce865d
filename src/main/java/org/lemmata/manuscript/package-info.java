/** Checks a manuscript straight from its LaTeX. */
@NullMarked
package org.lemmata.manuscript;

import org.jspecify.annotations.NullMarked;
