/** Trees as script text, LaTeX and MathML, and plain text made safe for each. */
@NullMarked
package org.lemmata.print;

import org.jspecify.annotations.NullMarked;
