/** Small edits of claims: repairs for those that fail, and mutants of those that hold. */
@NullMarked
package org.lemmata.edit;

import org.jspecify.annotations.NullMarked;
