/** What a run found, as JSON, JUnit XML, a LaTeX appendix and a web page. */
@NullMarked
package org.lemmata.report;

import org.jspecify.annotations.NullMarked;
