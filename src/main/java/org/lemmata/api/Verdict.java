package org.lemmata.api;

/** How far a claim is known to hold. */
public enum Verdict {
  /** True for every allowed value, if the result's {@code assumes} are true. */
  PROVED,
  /** True at each integer instance in the result's range, for all allowed real values. */
  CHECKED,
  /** True at the result's sample values, and no more is known. */
  SAMPLED,
  /** An {@code assume}: taken on trust, though tested. */
  ASSUMED,
  /** False or undefined at the result's counterexample. */
  REFUTED,
  /** The hypotheses cannot be met. */
  VACUOUS,
  /** Nothing could be established, for the reason in the result's notes. */
  UNDECIDED
}
