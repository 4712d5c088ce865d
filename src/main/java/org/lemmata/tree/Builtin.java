package org.lemmata.tree;

import static org.lemmata.tree.Signature.takes;
import static org.lemmata.tree.Signature.takesAtLeast;
import static org.lemmata.tree.Type.BLOCK;
import static org.lemmata.tree.Type.COMPLEX;
import static org.lemmata.tree.Type.FROM_ONE;
import static org.lemmata.tree.Type.FROM_TWO;
import static org.lemmata.tree.Type.FROM_ZERO;
import static org.lemmata.tree.Type.INDICES;
import static org.lemmata.tree.Type.INTEGER;
import static org.lemmata.tree.Type.MATRIX;
import static org.lemmata.tree.Type.NUMBER;
import static org.lemmata.tree.Type.NUMBERS;
import static org.lemmata.tree.Type.SET;
import static org.lemmata.tree.Type.SPACE;
import static org.lemmata.tree.Type.SQUARE;
import static org.lemmata.tree.Type.STATEMENT;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The primitives: the functions and predicates that no script defines. Each has its signature and
 * notation, a description, and an example that is true. The evaluator and the kernel each give it a
 * value, and all else is derived from this table.
 */
public enum Builtin {
  MIN(
      takesAtLeast(1, "a, b, ...", NUMBERS).gives(NUMBER),
      "the least of the numbers",
      "min({2, 3}) = 2"),
  MAX(
      takesAtLeast(1, "a, b, ...", NUMBERS).gives(NUMBER),
      "the largest of the numbers",
      "max(2, 3) = 3"),
  ABS(
      takes("z", COMPLEX).gives(NUMBER).written("\\lvert #1\\rvert"),
      "the absolute value",
      "abs(-3) = 3"),
  FLOOR(
      takes("x", NUMBER).gives(INTEGER).written("\\lfloor #1\\rfloor"),
      "`x` rounded down",
      "floor(-1/2) = -1"),
  CEIL(
      takes("x", NUMBER).gives(INTEGER).written("\\lceil #1\\rceil"),
      "`x` rounded up",
      "ceil(1/2) = 1"),
  MOD(
      takes("a, n", INTEGER, FROM_ONE).gives(FROM_ZERO).written("#1\\bmod #2"),
      "the remainder, in `0..n-1`",
      "mod(-3, 5) = 2"),
  GCD(
      takesAtLeast(2, "a, b, ...", INTEGER).gives(FROM_ZERO),
      "the greatest common divisor",
      "gcd(12, -18) = 6"),
  FACTORIAL(
      takes("n", FROM_ZERO).gives(FROM_ONE).written("#1!"),
      "the product of `1..n`",
      "factorial(4) = 24"),
  BINOMIAL(
      takes("x, k", NUMBER, INTEGER).gives(NUMBER).written("\\binom{#1}{#2}"),
      "the product of `k` factors that fall from `x`, over `k!`; and 0 for negative `k`",
      "binomial(5, 2) = 10"),
  LCM(
      takesAtLeast(2, "a, b, ...", INTEGER).gives(FROM_ZERO),
      "the least common multiple",
      "lcm(4, 6) = 12"),
  EQUAL_MOD(
      takes("a, b, m", NUMBER, NUMBER, FROM_ONE)
          .mayGive(STATEMENT)
          .written("#1\\equiv #2\\pmod{#3}"),
      "`a` and `b` are rational and `m` divides the numerator of `a - b`",
      "equal_mod(1/2, 3, 5)"),
  PI(takes("").gives(NUMBER).written("\\pi"), "the area of the unit disc", "3.14 < pi < 3.15"),
  EULER_GAMMA(
      takes("").gives(NUMBER).written("\\gamma"), "Euler’s constant", "0.57 < euler_gamma < 0.58"),
  I(takes("").gives(COMPLEX).written("\\mathrm{i}"), "the imaginary unit", "I^2 = -1"),
  RE(
      takes("z", COMPLEX).gives(NUMBER).written("\\operatorname{Re}(#1)"),
      "the real part",
      "re(2 + 3I) = 2"),
  IM(
      takes("z", COMPLEX).gives(NUMBER).written("\\operatorname{Im}(#1)"),
      "the imaginary part",
      "im(2 + 3I) = 3"),
  EXP(
      takes("z", COMPLEX).gives(COMPLEX).written("\\exp(#1)"),
      "the exponential function",
      "exp(pi * I) = -1"),
  LOG(
      takes("x", NUMBER).mayGive(NUMBER).written("\\log(#1)"),
      "the natural logarithm of a positive `x`",
      "log(8) = 3log(2)"),
  SIN(takes("x", NUMBER).gives(NUMBER).written("\\sin(#1)"), "the sine", "sin(pi/6) = 1/2"),
  COS(takes("x", NUMBER).gives(NUMBER).written("\\cos(#1)"), "the cosine", "cos(pi) = -1"),
  ARCTAN(
      takes("x", NUMBER).gives(NUMBER).written("\\arctan(#1)"),
      "the angle between `-pi/2` and `pi/2` whose tangent is `x`",
      "arctan(1) = pi/4"),
  GAMMA(
      takes("x", NUMBER).mayGive(NUMBER).written("\\Gamma(#1)"),
      "the Gamma function, unless `x` is 0 or a negative integer",
      "gamma(5) = 24"),
  ZETA(
      takes("s", NUMBER).mayGive(NUMBER).written("\\zeta(#1)"),
      "Riemann’s zeta function, for `s > 1`",
      "zeta(2) = pi^2/6"),
  INF(
      takes("").mayGive(NUMBER).written("\\infty"),
      "infinity, as an end of a sum, a product or an integral, or the target of a limit",
      "sum(k = 0..inf, 1/2^k) = 2"),
  INTEGERS(
      takes("").gives(SET).written("\\mathbb{Z}"),
      "the set of all integers",
      "sum(k in integers, binomial(3, k)) = 8"),
  REALS(takes("").gives(SET).written("\\mathbb{R}"), "the set of all real numbers", "1/2 in reals"),
  PRIMES(takes("").gives(SET).explainedAs("\\mathbb{P}"), "the set of all primes", "7 in primes"),
  SEQUENCES(
      takes("").gives(SET).explainedAs("\\mathbb{R}^{\\mathbb{Z}}"),
      "the set of the sequences that have a real term at each integer",
      "not 1 in sequences"),
  VECTORS(
      takes("n, S", FROM_ZERO, SET).lastOptional().mayGive(SET).explainedAs("#2^{#1}"),
      "the set of columns of `n` entries among the numbers `S`, which if left out are the reals",
      "size(vectors(3, {0, 1})) = 8"),
  PERMUTATIONS(
      takes("n", FROM_ZERO).gives(SET).explainedAs("\\mathfrak{S}_{#1}"),
      "the set of the columns that hold each integer from 1 to `n` once",
      "[2, 1] in permutations(2)"),
  GRAPHS(
      takes("n", FROM_ZERO).gives(SET).explainedAs("\\mathcal{G}_{#1}"),
      "the set of the adjacency matrices of the simple graphs on the vertices from 1 to `n`",
      "size(graphs(3)) = 8"),
  EIGENVALUES(
      takes("M", SQUARE).mayGive(MATRIX).explainedAs("\\lambda(#1)"),
      "the column of the eigenvalues of a symmetric `M`, largest first",
      "eigenvalues([[0, 1], [1, 0]]) = [1, -1]"),
  DISTANCES(
      takes("A", SQUARE).mayGive(MATRIX).explainedAs("\\operatorname{dist}(#1)"),
      "the matrix of the distances in a connected graph with adjacency matrix `A`",
      "distances(path(3))[1, 3] = 2"),
  CONNECTED(
      takes("A", SQUARE).mayGive(STATEMENT).written("#1\\text{ is connected}"),
      "the graph with adjacency matrix `A` is connected",
      "connected(path(3))"),
  ROWS(takes("M", MATRIX).gives(FROM_ZERO), "the number of rows", "rows([[1, 2, 3]]) = 1"),
  COLUMNS(takes("M", MATRIX).gives(FROM_ZERO), "the number of columns", "columns([[1, 2, 3]]) = 3"),
  TOTIENT(
      takes("n", FROM_ONE).gives(FROM_ONE).explainedAs("\\varphi(#1)"),
      "Euler’s function",
      "totient(36) = 12"),
  RAMANUJAN(
      takes("m, u", FROM_ONE, INTEGER).gives(INTEGER).explainedAs("\\mathrm{c}_{#1}(#2)"),
      "Ramanujan’s sum",
      "ramanujan(9, 3) = -3"),
  DIVISORS(
      takes("n", FROM_ONE).gives(SET), "the set of positive divisors", "divisors(4) = {1, 2, 4}"),
  EVEN(takes("n", INTEGER).gives(STATEMENT).written("#1\\text{ even}"), "2 divides `n`", "even(0)"),
  ODD(takes("n", INTEGER).gives(STATEMENT).written("#1\\text{ odd}"), "`n` is not even", "odd(-1)"),
  IS_PRIME(
      takes("n", INTEGER).gives(STATEMENT).written("#1\\text{ prime}"),
      "`n` is a positive prime",
      "is_prime(7)"),
  DIVIDES(
      takes("a, b", INTEGER, INTEGER).gives(STATEMENT).written("#1\\mid #2"),
      "`b` is a multiple of `a`",
      "divides(0, 0)"),
  SYMMETRIC(
      takes("M", MATRIX).gives(STATEMENT).written("#1\\text{ is symmetric}"),
      "`M` equals its transpose",
      "symmetric([[1, 2], [2, 3]])"),
  POSDEF(
      takes("M", MATRIX).gives(STATEMENT).explainedAs("#1\\succ 0"),
      "`M` is symmetric and positive definite",
      "posdef([[2, 1], [1, 2]])"),
  PSD(
      takes("M", MATRIX).gives(STATEMENT).explainedAs("#1\\succeq 0"),
      "`M` is symmetric and positive semidefinite",
      "psd([[1, 1], [1, 1]])"),
  CONGRUENT(
      takes("A, B", MATRIX, MATRIX).gives(STATEMENT).explainedAs("#1\\cong #2"),
      "`A` and `B` are symmetric and congruent, that is, of one inertia",
      "congruent([[0, 1], [1, 0]], [[2, 0], [0, -3]])"),
  IDENTITY(
      takes("n", FROM_ZERO).gives(MATRIX).written("\\mathrm{I}_{#1}"),
      "the identity matrix",
      "identity(2) = [[1, 0], [0, 1]]"),
  TRANSPOSE(
      takes("M", MATRIX).gives(MATRIX).written("#1^{\\mathsf{T}}"),
      "the same as `M'`",
      "transpose([1, 2]) = [[1, 2]]"),
  INVERSE(
      takes("M", SQUARE).mayGive(MATRIX).written("#1^{-1}"),
      "the inverse, unless `M` is singular",
      "inverse([[1, 2], [0, 1]]) = [[1, -2], [0, 1]]"),
  DET(
      takes("M", SQUARE).gives(NUMBER).written("\\det(#1)"),
      "the determinant",
      "det([[1, 2], [3, 4]]) = -2"),
  TRACE(
      takes("M", SQUARE).gives(NUMBER).written("\\operatorname{tr}(#1)"),
      "the sum of the diagonal",
      "trace(identity(3)) = 3"),
  RANK(takes("M", MATRIX).gives(FROM_ZERO), "the rank", "rank([[1, 2], [2, 4]]) = 1"),
  KRON(
      takes("A, B", MATRIX, MATRIX).gives(MATRIX).written("#1\\otimes #2"),
      "the Kronecker product",
      "kron([1, -1], [2, 3]) = [2, 3, -2, -3]"),
  VEC(
      takes("M", MATRIX).gives(MATRIX).explainedAs("\\operatorname{vec}(#1)"),
      "the stack of the columns of `M`",
      "vec([[1, 2], [3, 4]]) = [1, 3, 2, 4]"),
  NORM1(
      takes("M", MATRIX).gives(NUMBER).explainedAs("\\lVert #1\\rVert_1"),
      "the sum of the absolute values of all entries",
      "norm1([1, -2]) = 3"),
  SUBMATRIX(
      takes("M, [rows], [columns]", MATRIX, INDICES, INDICES)
          .mayGive(MATRIX)
          .explainedAs("#1[#2\\mid #3]"),
      "the submatrix with these rows and columns, by the indices of `M`",
      "submatrix([[1, 2], [3, 4]], [2, 1], [1]) = [3, 1]"),
  INERTIA(
      takes("M", MATRIX).mayGive(MATRIX).explainedAs("\\operatorname{inertia}(#1)"),
      "the count of positive, negative and zero eigenvalues of a symmetric `M`",
      "inertia([[0, 1], [1, 0]]) = [1, 1, 0]"),
  KERNEL(
      takes("M", MATRIX).gives(SPACE).written("\\ker(#1)"),
      "the space of the columns that `M` sends to zero",
      "kernel([[1, 2]]) = span([-2, 1])"),
  SPAN(
      takesAtLeast(0, "v, ...", MATRIX).mayGive(SPACE),
      "the span of all the columns, which have one height; `span()` is the zero space",
      "kernel(identity(2)) = span()"),
  BLOCKS(
      takes("A, B, C, D", BLOCK, BLOCK, BLOCK, BLOCK).mayGive(MATRIX),
      "`A` and `B` above `C` and `D`, if their sizes fit",
      "blocks(1, 2, 3, 4) = [[1, 2], [3, 4]]"),
  BLOCKDIAG(
      takesAtLeast(1, "A, ...", BLOCK).gives(MATRIX),
      "the block diagonal matrix",
      "blockdiag(1, identity(2)) = identity(3)"),
  SIZE(
      takes("S", SET).gives(FROM_ZERO).written("\\operatorname{card}(#1)"),
      "the number of elements",
      "size({1, 1, 2}) = 2"),
  SUBSETS(takes("S", SET).gives(SET), "the set of all subsets", "subsets({1}) = {{}, {1}}"),
  MATRICES(
      takes("m, n, S", FROM_ZERO, FROM_ZERO, SET)
          .lastOptional()
          .mayGive(SET)
          .explainedAs("#3^{#1\\times #2}"),
      "the set of `m` by `n` matrices with entries among the numbers `S`, which if left out are the reals",
      "size(matrices(2, 2, {0, 1})) = 16"),
  ICG_ENERGY(
      takes("n, D", FROM_TWO, SET)
          .mayGive(FROM_ZERO)
          .explainedAs("\\mathcal{E}(\\operatorname{ICG}(#1,#2))"),
      "the energy of the integral circulant graph of order `n`, for a non-empty set `D` of proper divisors",
      "icg_energy(6, {1}) = 8"),
  ICG_MAX_ENERGY(
      takes("n", FROM_TWO).gives(FROM_ZERO).explainedAs("\\mathcal{E}_{\\max}(#1)"),
      "the largest energy of an integral circulant graph of order `n`",
      "icg_max_energy(6) = 10"),
  ICG_MAXIMISERS(
      takes("n", FROM_TWO).gives(SET).explainedAs("\\operatorname{maximisers}(#1)"),
      "the set of the divisor sets of largest energy",
      "icg_maximisers(4) = {{1, 2}}"),
  ICG_ADJACENCY(
      takes("n, D", FROM_TWO, SET)
          .mayGive(MATRIX)
          .explainedAs("\\operatorname{Adj}(\\operatorname{ICG}(#1,#2))"),
      "the adjacency matrix, indexed from 0, for a non-empty set `D` of proper divisors",
      "icg_adjacency(4, {2})[0, 2] = 1");

  private static final Map<String, Builtin> BY_SPELLING =
      Arrays.stream(values()).collect(Collectors.toMap(Builtin::spelling, builtin -> builtin));

  @SuppressWarnings("ImmutableEnumChecker") // Its list cannot be changed.
  private final Signature signature;

  private final String description;
  private final String example;

  Builtin(Signature signature, String description, String example) {
    this.signature = signature;
    this.description = description;
    this.example = example;
  }

  public Signature signature() {
    return signature;
  }

  /** The rest of a sentence that starts with a call, such as "is the determinant." */
  public String description() {
    return (signature.result() == STATEMENT ? "says that " : "is ") + description + ".";
  }

  public String example() {
    return example;
  }

  /** Whether it is written without brackets, as {@code pi} is. */
  public boolean isConstant() {
    return signature.most() == 0;
  }

  /** The name in a script. */
  public String spelling() {
    return this == I ? name() : name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Builtin> named(String spelling) {
    return Optional.ofNullable(BY_SPELLING.get(spelling));
  }
}
