package org.lemmata.prover.region;

/** A part of a region, with what a computation gave throughout that part. */
public record Case<T>(Region region, T value) {}
