package org.lemmata.tree;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The functions and predicates that every script can call. */
public enum Builtin {
  MIN(1, Builtin.ANY),
  MAX(1, Builtin.ANY),
  ABS(1),
  FLOOR(1),
  CEIL(1),
  MOD(2),
  GCD(2, Builtin.ANY),
  FACTORIAL(1),
  BINOMIAL(2),
  TOTIENT(1),
  RAMANUJAN(2),
  DIVISORS(1),
  EVEN(1),
  ODD(1),
  IS_PRIME(1),
  DIVIDES(2),
  SYMMETRIC(1),
  POSDEF(1),
  PSD(1),
  /** Both are symmetric and have one inertia, which is congruence by Sylvester's law. */
  CONGRUENT(2),
  IDENTITY(1),
  TRANSPOSE(1),
  INVERSE(1),
  DET(1),
  TRACE(1),
  RANK(1),
  KRON(2),
  VEC(1),
  NORM1(1),
  SUBMATRIX(3),
  INERTIA(1),
  KERNEL(1),
  /** The span of all columns of all arguments; with none, the zero space of any size. */
  SPAN(0, Builtin.ANY),
  /** {@code blocks(A, B, C, D)} has A and B above C and D, and is indexed from 1. */
  BLOCKS(4),
  /** The block diagonal matrix of the arguments, indexed from 1. */
  BLOCKDIAG(1, Builtin.ANY),
  SIZE(1),
  /** All subsets of a set, the empty one included. */
  SUBSETS(1),
  /** {@code matrices(m, n, S)}: all m by n matrices with entries in S, indexed from 1. */
  MATRICES(3),
  ICG_ENERGY(2),
  ICG_MAX_ENERGY(1),
  ICG_MAXIMISERS(1),
  /** The adjacency matrix of {@code icg_energy}'s graph, indexed from 0. */
  ICG_ADJACENCY(2);

  /** The largest argument count of a built-in that takes any number. */
  public static final int ANY = Integer.MAX_VALUE;

  private final int fewestArguments;
  private final int mostArguments;

  Builtin(int arguments) {
    this(arguments, arguments);
  }

  Builtin(int fewestArguments, int mostArguments) {
    this.fewestArguments = fewestArguments;
    this.mostArguments = mostArguments;
  }

  public int fewestArguments() {
    return fewestArguments;
  }

  public int mostArguments() {
    return mostArguments;
  }

  /** The name in a script. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Builtin> named(String spelling) {
    return Arrays.stream(values())
        .filter(builtin -> builtin.spelling().equals(spelling))
        .findFirst();
  }
}
