/** The flags that commands share, and the reading of their values. */
@NullMarked
package org.lemmata.cli.flags;

import org.jspecify.annotations.NullMarked;
