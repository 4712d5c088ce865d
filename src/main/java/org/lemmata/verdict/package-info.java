/** What a check found, as plain data that can be cached and reported. */
@NullMarked
package org.lemmata.verdict;

import org.jspecify.annotations.NullMarked;
