/** Finds the small edits under which a claim still holds. */
@NullMarked
package org.lemmata.edit.mutation;

import org.jspecify.annotations.NullMarked;
