/** Loads scripts: follows imports, and resolves names and kinds before anything runs. */
@NullMarked
package org.lemmata.script;

import org.jspecify.annotations.NullMarked;
