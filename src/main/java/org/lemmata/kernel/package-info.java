/** Checks a certificate against a claim. With its subpackages, it is all that a proof rests on. */
@NullMarked
package org.lemmata.kernel;

import org.jspecify.annotations.NullMarked;
