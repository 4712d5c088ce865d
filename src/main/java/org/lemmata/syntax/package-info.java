/** Reads the text of a script into a tree whose names are not yet resolved. */
@NullMarked
package org.lemmata.syntax;

import org.jspecify.annotations.NullMarked;
