/** What the editor shows and offers, one class for each feature. */
@NullMarked
package org.lemmata.lsp.feature;

import org.jspecify.annotations.NullMarked;
