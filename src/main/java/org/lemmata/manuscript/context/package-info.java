/**
 * What the text says of its letters: definitions, standard notation and hypotheses, each in its
 * scope.
 */
@NullMarked
package org.lemmata.manuscript.context;

import org.jspecify.annotations.NullMarked;
