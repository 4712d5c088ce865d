package org.lemmata.kernel.context;

import org.lemmata.kernel.term.Affine;

/** The integers from {@code first} to {@code last}. */
public record Range(Affine first, Affine last) {}
