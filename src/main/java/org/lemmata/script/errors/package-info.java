/** What can be wrong with an item that parses: kinds that do not fit, and two readings. */
@NullMarked
package org.lemmata.script.errors;

import org.jspecify.annotations.NullMarked;
