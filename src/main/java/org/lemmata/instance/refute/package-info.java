/**
 * The search for counterexamples that lie far out or in a thin region. Floating point proposes
 * points; only exact values and guaranteed enclosures refute.
 */
@NullMarked
package org.lemmata.instance.refute;

import org.jspecify.annotations.NullMarked;
