/**
 * What is known in one case of a proof, and the questions that a certificate has to answer there.
 */
@NullMarked
package org.lemmata.kernel.context;

import org.jspecify.annotations.NullMarked;
