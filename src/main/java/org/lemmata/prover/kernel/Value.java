package org.lemmata.prover.kernel;

import java.util.List;
import org.lemmata.prover.term.Term;

/** What an expression stands for throughout a region. */
sealed interface Value permits Value.Scalar, Value.Truth, Value.Finite, Matrix {
  record Scalar(Term term) implements Value {}

  record Truth(boolean holds) implements Value {}

  /** A set, listed with possible repeats. */
  record Finite(List<Value> elements) implements Value {}
}
