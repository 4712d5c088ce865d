/** Cheap tests of an edited claim, shared by repairs and mutants. */
@NullMarked
package org.lemmata.edit.trial;

import org.jspecify.annotations.NullMarked;
