/** The texts that the editor has open, and the program and results that they make. */
@NullMarked
package org.lemmata.lsp.workspace;

import org.jspecify.annotations.NullMarked;
