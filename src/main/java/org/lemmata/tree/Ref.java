package org.lemmata.tree;

import org.lemmata.text.Span;

/** A {@code \label} of the paper, as a script names it. */
public record Ref(String label, Span span) {}
