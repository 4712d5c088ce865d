/** What a command has of its process: streams, colours, the version and the exit status. */
@NullMarked
package org.lemmata.cli.process;

import org.jspecify.annotations.NullMarked;
