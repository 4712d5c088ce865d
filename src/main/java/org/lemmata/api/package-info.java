/**
 * Checks scripts from Java; start at {@link org.lemmata.api.Lemmata}. Every other package is
 * internal, and none of its types appears here.
 */
@NullMarked
package org.lemmata.api;

import org.jspecify.annotations.NullMarked;
