/** Turns the items of one file into trees, looking each name up. */
@NullMarked
package org.lemmata.script.resolve;

import org.jspecify.annotations.NullMarked;
