/** The graph of a claim along one variable. */
@NullMarked
package org.lemmata.report.plot;

import org.jspecify.annotations.NullMarked;
