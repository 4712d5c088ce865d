/** Numbers, matrices and sets, the operators on them, and the ways in which those can fail. */
@NullMarked
package org.lemmata.eval.value;

import org.jspecify.annotations.NullMarked;
