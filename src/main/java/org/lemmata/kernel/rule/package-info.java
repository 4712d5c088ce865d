/** The rules of proof, a file for each kind of question. No rule knows another. */
@NullMarked
package org.lemmata.kernel.rule;

import org.jspecify.annotations.NullMarked;
