/** The language server. */
@NullMarked
package org.lemmata.lsp;

import org.jspecify.annotations.NullMarked;
