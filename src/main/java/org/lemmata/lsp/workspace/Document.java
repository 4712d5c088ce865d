package org.lemmata.lsp.workspace;

import java.nio.file.Path;

/** A file that the editor has open, as it stands there. */
public record Document(String uri, Path path, int version, String text) {}
