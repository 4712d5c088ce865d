package org.lemmata.kernel.context;

/** A part of a context, with what a reading gave throughout that part. */
public record Case<T>(Context context, T value) {}
