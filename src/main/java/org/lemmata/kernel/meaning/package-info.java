/** What expressions and statements stand for, and what it takes for them to be defined. */
@NullMarked
package org.lemmata.kernel.meaning;

import org.jspecify.annotations.NullMarked;
