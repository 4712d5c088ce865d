package org.lemmata.prover.region;

import java.util.Locale;

/** The named rules of proof. The manual says why each is sound. */
public enum Rule {
  CASES,
  SUMMATION,
  IDENTITY,
  SIGN,
  LOGIC,
  INDUCTION,
  LEMMA,
  INERTIA,
  DETERMINANT,
  KERNEL,
  CONGRUENCE,
  ELIMINATION;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
