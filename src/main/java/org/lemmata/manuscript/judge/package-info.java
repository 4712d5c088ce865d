/** Tries the readings of each link, and decides which failures deserve an alarm. */
@NullMarked
package org.lemmata.manuscript.judge;

import org.jspecify.annotations.NullMarked;
