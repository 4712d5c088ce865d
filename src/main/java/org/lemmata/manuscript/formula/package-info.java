/** The layout of a formula: from TeX to phrases, with no regard to what its letters mean. */
@NullMarked
package org.lemmata.manuscript.formula;

import org.jspecify.annotations.NullMarked;
