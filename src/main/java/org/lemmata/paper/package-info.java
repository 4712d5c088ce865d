/** The manuscript: its labels, which of them the scripts cover, and whether they have changed. */
@NullMarked
package org.lemmata.paper;

import org.jspecify.annotations.NullMarked;
