/** From the layout of a formula to the script language, one reading at a time. */
@NullMarked
package org.lemmata.manuscript.meaning;

import org.jspecify.annotations.NullMarked;
