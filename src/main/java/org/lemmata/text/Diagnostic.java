package org.lemmata.text;

import org.jspecify.annotations.Nullable;

/** An error in the user's input, with what to write instead where that is known. */
public record Diagnostic(Span span, String message, @Nullable String hint) {}
