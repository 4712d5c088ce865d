package org.lemmata.print;

/** How tightly a printed form holds together, loosest first. */
enum Level {
  QUANTIFIER,
  IFF,
  IMPLIES,
  OR,
  AND,
  NOT,
  RELATION,
  RANGE,
  SUM,
  /** Starts with a minus sign, so it may follow no other sign. */
  SIGNED,
  /** A Kronecker product, or a sum sign whose body would swallow a factor after it. */
  WIDE_PRODUCT,
  PRODUCT,
  POWER,
  ATOM;

  boolean looserThan(Level other) {
    return compareTo(other) < 0;
  }
}
