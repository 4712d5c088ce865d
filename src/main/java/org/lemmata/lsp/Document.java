package org.lemmata.lsp;

import java.nio.file.Path;

/** A file that the editor has open, as it stands there. */
record Document(String uri, Path path, int version, String text) {}
