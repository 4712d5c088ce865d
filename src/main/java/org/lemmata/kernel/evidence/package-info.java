/** What rules carry because it was hard to find, each with the computation that checks it. */
@NullMarked
package org.lemmata.kernel.evidence;

import org.jspecify.annotations.NullMarked;
