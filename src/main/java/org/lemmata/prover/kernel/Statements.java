package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Expr;

/** Decides statements throughout a region, splitting it where they hold only in part. */
final class Statements {
  private final Kernel kernel;

  Statements(Kernel kernel) {
    this.kernel = kernel;
  }

  boolean holds(Region region, Expr statement, Scope scope) {
    if (kernel.values.of(region, statement, scope) instanceof Value.Truth truth) {
      return truth.holds();
    }
    throw new Stuck(Stuck.Kind.DEFINEDNESS, () -> Syntax.quote(statement) + " is a statement");
  }

  boolean allHold(Region region, List<Expr> statements, Scope scope) {
    for (Expr statement : statements) {
      if (!holds(region, statement, scope)) {
        return false;
      }
    }
    return true;
  }

  /** A relation or a connective. */
  boolean connect(Region region, Expr statement, Scope scope) {
    if (statement instanceof Expr.Not not) {
      return !holds(region, not.operand(), scope);
    } else if (statement instanceof Expr.Logic logic) {
      boolean left = holds(region, logic.left(), scope);
      return switch (logic.connective()) {
        case AND -> left && holds(region, logic.right(), scope);
        case OR -> left || holds(region, logic.right(), scope);
        case IMPLIES -> !left || holds(region, logic.right(), scope);
        case IFF -> left == holds(region, logic.right(), scope);
      };
    } else if (statement instanceof Expr.Chain chain) {
      // Every link is decided, so that every operand is shown to be defined.
      boolean all = true;
      for (int i = 0; i < chain.relations().size(); i++) {
        Expr left = chain.operands().get(i);
        Expr right = chain.operands().get(i + 1);
        Value value = kernel.values.of(region, left, scope);
        if (right instanceof Expr.Range range) {
          Affine member = kernel.numbers.affine(region, kernel.values.scalar(region, value));
          Affine first = kernel.values.integer(region, range.from(), scope);
          Affine last = kernel.values.integer(region, range.to(), scope);
          all =
              all && region.decide(member.subtract(first)) && region.decide(last.subtract(member));
        } else {
          Value other = kernel.values.of(region, right, scope);
          all =
              all
                  ? related(region, value, chain.relations().get(i), other)
                  : isDefined(region, value, other);
        }
      }
      return all;
    }
    throw Stuck.unsupported(Syntax.quote(statement) + " in this place");
  }

  /** A link after a false one only has to compare numbers. */
  private boolean isDefined(Region region, Value left, Value right) {
    kernel.values.scalar(region, left);
    kernel.values.scalar(region, right);
    return false;
  }

  static Sign signOf(Expr.Relation relation) {
    return switch (relation) {
      case EQUAL -> Sign.ZERO;
      case UNEQUAL -> Sign.NON_ZERO;
      case LESS -> Sign.NEGATIVE;
      case AT_MOST -> Sign.NON_POSITIVE;
      case GREATER -> Sign.POSITIVE;
      case AT_LEAST -> Sign.NON_NEGATIVE;
      case IN -> throw Stuck.unsupported("`in` in this place");
    };
  }

  private boolean related(Region region, Value left, Expr.Relation relation, Value right) {
    return switch (relation) {
      case IN -> contains(region, elements(right), left);
      case EQUAL -> equal(region, left, right);
      case UNEQUAL -> !equal(region, left, right);
      default -> kernel.signs.holds(region, gap(region, left, right), signOf(relation));
    };
  }

  private Term gap(Region region, Value left, Value right) {
    return kernel.values.scalar(region, left).subtract(kernel.values.scalar(region, right));
  }

  private boolean equal(Region region, Value left, Value right) {
    if (left instanceof Matrix a && right instanceof Matrix b) {
      return kernel.entrywise.decideEqual(region, a, b);
    } else if (left instanceof Value.Finite a && right instanceof Value.Finite b) {
      return a.elements().stream().allMatch(element -> contains(region, b.elements(), element))
          && b.elements().stream().allMatch(element -> contains(region, a.elements(), element));
    }
    return kernel.signs.holds(region, gap(region, left, right), Sign.ZERO);
  }

  private boolean contains(Region region, List<Value> elements, Value wanted) {
    // A power of -1 is in {-1, 1} without being either throughout: the product of the gaps is 0.
    boolean oneOfTwo =
        elements.size() == 2
            && wanted instanceof Value.Scalar
            && elements.stream().allMatch(Value.Scalar.class::isInstance)
            && gap(region, wanted, elements.get(0))
                .multiply(gap(region, wanted, elements.get(1)))
                .isZero();
    return oneOfTwo || elements.stream().anyMatch(element -> equal(region, wanted, element));
  }

  private static List<Value> elements(Value set) {
    if (set instanceof Value.Finite finite) {
      return finite.elements();
    }
    throw new Stuck(Stuck.Kind.DEFINEDNESS, () -> "a value that is used as a set is one");
  }

  /** The elements of a set, each once. */
  List<Value> distinct(Region region, Value set) {
    List<Value> found = new ArrayList<>();
    for (Value element : elements(set)) {
      // Equal matrices can differ in their indices, and then it matters which one the set keeps.
      if (!(element instanceof Value.Scalar)) {
        throw Stuck.unsupported("running through a set of matrices or of sets");
      } else if (!contains(region, found, element)) {
        found.add(element);
      }
    }
    return found;
  }
}
