/** The manuscript as sentences, and the part that each formula plays in its sentence. */
@NullMarked
package org.lemmata.manuscript.prose;

import org.jspecify.annotations.NullMarked;
