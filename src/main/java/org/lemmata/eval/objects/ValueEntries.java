package org.lemmata.eval.objects;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.lemmata.algebra.Work;
import org.lemmata.eval.value.MatrixValue;
import org.lemmata.eval.value.RuntimeValue;
import org.lemmata.eval.value.Scalar;
import org.lemmata.eval.value.SequenceValue;

/** The numbers of which a value is made: a matrix row after row, a sequence by its listed terms. */
public final class ValueEntries {
  private ValueEntries() {}

  /** None for a set. */
  public static List<Scalar> of(RuntimeValue value) {
    if (value instanceof MatrixValue matrix) {
      return matrix.entries();
    } else if (value instanceof SequenceValue sequence) {
      return List.copyOf(sequence.terms.values());
    }
    return value instanceof Scalar number ? List.of(number) : List.of();
  }

  /** A value of the same shape, with the entry that is given for each position. */
  public static RuntimeValue like(RuntimeValue shape, IntFunction<Scalar> entry) {
    if (shape instanceof MatrixValue a) {
      return MatrixValue.of(a.rows, a.columns, (i, j) -> entry.apply(i * a.columns + j));
    } else if (shape instanceof SequenceValue sequence) {
      return sequence(sequence.terms.keySet(), entry);
    }
    return shape instanceof Scalar ? entry.apply(0) : shape;
  }

  public static SequenceValue sequence(Collection<BigInteger> ascending, IntFunction<Scalar> term) {
    Work.current().add(2L * ascending.size());
    SortedMap<BigInteger, Scalar> terms = new TreeMap<>();
    ascending.forEach(index -> terms.put(index, term.apply(terms.size())));
    return new SequenceValue(terms);
  }

  public static RuntimeValue map(RuntimeValue value, UnaryOperator<Scalar> change) {
    List<Scalar> entries = of(value);
    return like(value, i -> change.apply(entries.get(i)));
  }

  public static RuntimeValue with(RuntimeValue value, int position, Scalar entry) {
    List<Scalar> entries = of(value);
    return like(value, i -> i == position ? entry : entries.get(i));
  }
}
