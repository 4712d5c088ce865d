/** The appendix and the web page. */
@NullMarked
package org.lemmata.report.documents;

import org.jspecify.annotations.NullMarked;
