package org.lemmata.eval;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lemmata.tree.Builtin;

/** Applies a built-in to values. */
final class Builtins {
  /** Those that cost much more than looking their arguments up. */
  static final Set<Builtin> WORTH_REMEMBERING =
      EnumSet.of(
          Builtin.INVERSE,
          Builtin.IDENTITY,
          Builtin.DIVISORS,
          Builtin.TOTIENT,
          Builtin.SUBSETS,
          Builtin.MATRICES,
          Builtin.ICG_ADJACENCY);

  private final Field field;
  private final Elimination elimination;
  private final IntegerBuiltins integers;
  private final MatrixBuiltins matrices;
  private final Enumerations enumerations;

  Builtins(Field field, Elimination elimination, Operators operators, Searches searches) {
    this.field = field;
    this.elimination = elimination;
    this.integers = new IntegerBuiltins(field, searches);
    this.matrices = new MatrixBuiltins(field, operators);
    this.enumerations = new Enumerations(searches);
  }

  RuntimeValue apply(Builtin builtin, List<RuntimeValue> all) {
    if (all.isEmpty()) {
      return new Subspace(null); // Only span takes no argument.
    }
    RuntimeValue first = all.get(0);
    RuntimeValue last = all.get(all.size() - 1);
    return switch (builtin) {
      case MIN -> extreme(all, -1);
      case MAX -> extreme(all, 1);
      case ABS -> field.abs(Field.number(first));
      case FLOOR -> field.floor(Field.number(first));
      case CEIL -> field.negate(field.floor(field.negate(Field.number(first))));
      case MOD -> integers.mod(first, last);
      case GCD -> integers.gcd(listed(all));
      case FACTORIAL -> integers.factorial(first);
      case BINOMIAL -> integers.binomial(first, last);
      case TOTIENT -> integers.totient(first);
      case RAMANUJAN -> integers.ramanujan(first, last);
      case DIVISORS -> integers.divisors(first);
      case EVEN -> Truth.of(!integers.integer(first).testBit(0));
      case ODD -> Truth.of(integers.integer(first).testBit(0));
      case IS_PRIME -> Truth.of(integers.isPrime(first));
      case DIVIDES -> Truth.of(integers.divides(first, last));
      case SYMMETRIC -> Truth.of(Inertia.isSymmetric(Operators.matrix(first), field));
      case POSDEF -> Truth.of(inertia(first).filter(i -> i.negative() + i.zero() == 0).isPresent());
      case PSD -> Truth.of(inertia(first).filter(i -> i.negative() == 0).isPresent());
      case CONGRUENT -> Truth.of(congruent(inertia(first), inertia(last)));
      case INERTIA ->
          inertia(first).orElseThrow(() -> new Undefined("the matrix is not symmetric")).column();
      case IDENTITY -> MatrixValue.identity(side(first));
      case TRANSPOSE -> Operators.matrix(first).transpose();
      case INVERSE -> elimination.inverse(Operators.square(first));
      case DET -> elimination.determinant(Operators.square(first));
      case TRACE -> matrices.trace(Operators.square(first));
      case RANK -> Exact.of(elimination.rank(Operators.matrix(first)));
      case KRON -> matrices.kron(Operators.matrix(first), Operators.matrix(last));
      case VEC -> MatrixBuiltins.vec(Operators.matrix(first));
      case NORM1 -> matrices.norm1(Operators.matrix(first));
      case SUBMATRIX -> matrices.submatrix(Operators.matrix(first), all.get(1), last);
      case KERNEL -> elimination.kernel(Operators.matrix(first));
      case SPAN ->
          elimination.span(Elimination.beside(all.stream().map(Operators::matrix).toList()));
      case BLOCKS -> MatrixBuiltins.blocks(all);
      case BLOCKDIAG -> MatrixBuiltins.blockDiagonal(all);
      case SIZE -> Exact.of(Relations.set(first).elements.size());
      case SUBSETS -> enumerations.subsets(Relations.set(first));
      case MATRICES -> enumerations.matrices(side(first), side(all.get(1)), Relations.set(last));
      case ICG_ENERGY -> integers.energy(first, last);
      case ICG_ADJACENCY -> integers.adjacency(first, last);
      case ICG_MAX_ENERGY -> Exact.of(integers.maximum(first).energy());
      case ICG_MAXIMISERS ->
          new ValueSet(
              integers.maximum(first).sets().stream()
                  .<RuntimeValue>map(ValueSet::ofAscending)
                  .toList());
    };
  }

  private long side(RuntimeValue value) {
    return MatrixBuiltins.side(integers.atLeast(0, value));
  }

  /** The arguments, or the elements of the only one if that is a set. */
  private static List<RuntimeValue> listed(List<RuntimeValue> arguments) {
    return arguments.size() == 1 && arguments.get(0) instanceof ValueSet set
        ? set.elements
        : arguments;
  }

  private Scalar extreme(List<RuntimeValue> arguments, int direction) {
    List<RuntimeValue> values = listed(arguments);
    if (values.isEmpty()) {
      throw new Undefined("the set is empty");
    }
    field.work.add(values.size());
    Scalar best = Field.number(values.get(0));
    for (int i = 1; i < values.size(); i++) {
      Scalar next = Field.number(values.get(i));
      best = field.compare(next, best) * direction > 0 ? next : best;
    }
    return best;
  }

  /** Empty for a matrix that is not symmetric. */
  Optional<Inertia> inertia(RuntimeValue value) {
    return Optional.of(Operators.matrix(value))
        .filter(matrix -> Inertia.isSymmetric(matrix, field))
        .map(matrix -> Inertia.of(matrix, field));
  }

  private static boolean congruent(Optional<Inertia> left, Optional<Inertia> right) {
    return left.isPresent() && left.equals(right);
  }
}
