/** Edits of a tree, and their spelling as edits of the text. */
@NullMarked
package org.lemmata.edit.change;

import org.jspecify.annotations.NullMarked;
