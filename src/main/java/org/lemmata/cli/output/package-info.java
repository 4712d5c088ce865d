/** Results, repairs and explanations as the commands print them. */
@NullMarked
package org.lemmata.cli.output;

import org.jspecify.annotations.NullMarked;
