/** Scripts with every name resolved: what all later stages work on. */
@NullMarked
package org.lemmata.tree;

import org.jspecify.annotations.NullMarked;
