/** What the operations on matrices stand for, at sizes that may be symbolic. */
@NullMarked
package org.lemmata.kernel.matrix;

import org.jspecify.annotations.NullMarked;
