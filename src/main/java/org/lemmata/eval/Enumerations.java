package org.lemmata.eval;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.algebra.Work;
import org.lemmata.eval.value.Field;
import org.lemmata.eval.value.Limits;
import org.lemmata.eval.value.MatrixValue;
import org.lemmata.eval.value.RuntimeValue;
import org.lemmata.eval.value.Scalar;
import org.lemmata.eval.value.ValueSet;

/** The built-ins whose value is a set of exponential size. Each lists it in ascending order. */
final class Enumerations {

  private final Searches searches;

  Enumerations(Searches searches) {
    this.searches = searches;
  }

  private void admit(double count, long elementWeight, String what) {
    searches.admitElements(count, what);
    Limits.requireSet(count);
    Limits.requireWeight(Math.round(count) * (8 + elementWeight / 2));
    Work.current().add(Math.round(count) * (4 + elementWeight / 4));
  }

  ValueSet subsets(ValueSet set) {
    int size = set.elements.size();
    admit(Math.pow(2, size), size / 2, "every subset of " + size + " elements");
    List<RuntimeValue> subsets = new ArrayList<>();
    extend(set.elements, 0, new ArrayList<>(), subsets);
    return new ValueSet(subsets);
  }

  private static void extend(
      List<RuntimeValue> all, int from, List<RuntimeValue> chosen, List<RuntimeValue> subsets) {
    subsets.add(new ValueSet(List.copyOf(chosen)));
    for (int i = from; i < all.size(); i++) {
      chosen.add(all.get(i));
      extend(all, i + 1, chosen, subsets);
      chosen.remove(chosen.size() - 1);
    }
  }

  ValueSet matrices(long rows, long columns, ValueSet set) {
    Limits.requireMatrix(rows, columns);
    List<Scalar> choices = set.elements.stream().map(Field::number).toList();
    int cells = (int) (rows * columns);
    double count = Math.pow(choices.size(), cells);
    admit(
        count,
        cells,
        "every " + rows + "x" + columns + " matrix over " + choices.size() + " numbers");
    List<RuntimeValue> matrices = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      Scalar[] entries = new Scalar[cells];
      for (int cell = cells - 1, digits = number; cell >= 0; cell--, digits /= choices.size()) {
        entries[cell] = choices.get(digits % choices.size());
      }
      matrices.add(new MatrixValue((int) rows, (int) columns, 1, 1, entries));
    }
    return new ValueSet(matrices);
  }
}
