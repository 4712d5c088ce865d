package org.lemmata.script;

import org.lemmata.tree.Builtin;

/** What an expression plainly is, whatever values its variables take. */
enum Kind {
  NUMBER("a number"),
  /** A number or a matrix of unknown size; one that is 1x1 serves as a number. */
  NUMERIC("a number or a matrix"),
  /** A matrix with more than one entry. */
  MATRIX("a matrix"),
  SET("a set"),
  SPACE("a vector space"),
  STATEMENT("a statement"),
  /** Nothing is known, so nothing is an error. */
  ANY("a value");

  final String noun;

  Kind(String noun) {
    this.noun = noun;
  }

  boolean isNumeric() {
    return this == NUMBER || this == NUMERIC || this == MATRIX;
  }

  /** The kind of what is either this or the other. */
  Kind or(Kind other) {
    if (this == other) {
      return this;
    }
    return isNumeric() && other.isNumeric() ? NUMERIC : ANY;
  }

  static Kind resultOf(Builtin builtin) {
    return switch (builtin) {
      case EVEN, ODD, IS_PRIME, DIVIDES, SYMMETRIC, POSDEF, PSD, CONGRUENT -> STATEMENT;
      case DIVISORS, SUBSETS, MATRICES, ICG_MAXIMISERS -> SET;
      case KERNEL, SPAN -> SPACE;
      case INERTIA -> MATRIX;
      case IDENTITY, TRANSPOSE, INVERSE, KRON, VEC, SUBMATRIX, BLOCKS, BLOCKDIAG, ICG_ADJACENCY ->
          NUMERIC;
      case MIN,
          MAX,
          ABS,
          FLOOR,
          CEIL,
          MOD,
          GCD,
          FACTORIAL,
          BINOMIAL,
          TOTIENT,
          RAMANUJAN,
          DET,
          TRACE,
          RANK,
          NORM1,
          SIZE,
          ICG_ENERGY,
          ICG_MAX_ENERGY ->
          NUMBER;
    };
  }

  /** What a built-in takes in some position; {@link #ANY} is any value but a statement. */
  static Kind argumentOf(Builtin builtin, int position) {
    return switch (builtin) {
      case MIN, MAX -> ANY;
      case SIZE, SUBSETS -> SET;
      case MATRICES -> position == 2 ? SET : NUMERIC;
      case ICG_ENERGY, ICG_ADJACENCY -> position == 1 ? SET : NUMERIC;
      default -> NUMERIC;
    };
  }
}
