package org.lemmata.prover.kernel;

import java.util.List;
import org.lemmata.prover.term.Term;

/** What an expression stands for throughout a region. */
sealed interface Value permits Value.Scalar, Value.Loose, Value.Truth, Value.Finite, Matrix {
  /** A plain number if all that it was computed from were, and else possibly a 1x1 matrix. */
  static Value like(Term term, Value... sources) {
    for (Value source : sources) {
      if (!(source instanceof Scalar)) {
        return new Loose(term);
      }
    }
    return new Scalar(term);
  }

  record Scalar(Term term) implements Value {}

  /** A number or a 1x1 matrix with unknown indices: it serves as a number, and as nothing else. */
  record Loose(Term term) implements Value {}

  record Truth(boolean holds) implements Value {}

  /** A set, listed with possible repeats. */
  record Finite(List<Value> elements) implements Value {}
}
