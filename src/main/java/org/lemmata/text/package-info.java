/** Source text, positions in it and messages about it. */
@NullMarked
package org.lemmata.text;

import org.jspecify.annotations.NullMarked;
