/** Goes through the integer instances, smallest first, on a budget of counted work. */
@NullMarked
package org.lemmata.instance.walk;

import org.jspecify.annotations.NullMarked;
