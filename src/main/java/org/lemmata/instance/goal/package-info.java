/** What an instance must show, and the points and cells at which it is evaluated. */
@NullMarked
package org.lemmata.instance.goal;

import org.jspecify.annotations.NullMarked;
