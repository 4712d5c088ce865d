/** The claims that a formula may make: each link of a chain, with its hypotheses, as a script. */
@NullMarked
package org.lemmata.manuscript.reading;

import org.jspecify.annotations.NullMarked;
