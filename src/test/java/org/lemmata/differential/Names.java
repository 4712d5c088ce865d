package org.lemmata.differential;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a generated expression may mention.
 *
 * @param functions definitions of an integer and a number, whose value is a number
 * @param predicates the same, whose body is a statement
 * @param hidingAt with this many integers in sight, a binder takes the name of the first
 */
record Names(
    List<String> integers,
    List<String> reals,
    List<String> functions,
    List<String> predicates,
    int hidingAt) {

  static Names of(List<String> integers, List<String> reals) {
    return new Names(integers, reals, List.of(), List.of(), -1);
  }

  /** The name that the next binder takes. */
  String fresh() {
    return integers.size() == hidingAt ? integers.get(0) : "i" + integers.size();
  }

  Names withInteger(String name) {
    return new Names(plus(integers, name), reals, functions, predicates, hidingAt);
  }

  Names withReal(String name) {
    return new Names(integers, plus(reals, name), functions, predicates, hidingAt);
  }

  Names withFunction(String name) {
    return new Names(integers, reals, plus(functions, name), predicates, hidingAt);
  }

  Names withPredicate(String name) {
    return new Names(integers, reals, functions, plus(predicates, name), hidingAt);
  }

  Names hidingAt(int count) {
    return new Names(integers, reals, functions, predicates, count);
  }

  private static List<String> plus(List<String> names, String name) {
    return Stream.concat(names.stream(), Stream.of(name)).toList();
  }
}
