package org.lemmata.manuscript.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lemmata.manuscript.formula.Commas;
import org.lemmata.manuscript.formula.Phrase;

/** Sums, products, integrals, limits and extremes: their ranges, and how far they reach. */
final class LargeOperators {
  /** One index and its values. */
  private record Index(String letter, Supplier<Sense> domain) {}

  private LargeOperators() {}

  static boolean isOne(Phrase factor) {
    return Juxtaposition.core(factor) instanceof Phrase.Word word
        && (List.of("sum", "prod", "int", "lim").contains(word.name())
            || (word.name().matches("min|max")
                && factor instanceof Phrase.Scripted scripted
                && !scripted.sub().isEmpty()));
  }

  private static boolean isIntegral(Phrase factor) {
    return Juxtaposition.core(factor).isWord("int");
  }

  /** The letter that an operator binds, as far as its subscript shows. */
  private static Optional<String> indexOf(Phrase operator) {
    List<Phrase> sub = operator instanceof Phrase.Scripted scripted ? scripted.sub() : List.of();
    List<Phrase> members =
        sub.isEmpty() ? sub : sub.get(0) instanceof Phrase.Chain chain ? chain.members() : sub;
    return (members.size() == 3 ? members.subList(1, 2) : members)
        .stream()
            .filter(Phrase.Letter.class::isInstance)
            .map(letter -> ((Phrase.Letter) letter).name())
            .findFirst();
  }

  private static boolean mentionsFreely(Phrase phrase, String letter) {
    for (Phrase part : phrase.parts()) {
      if (phrase instanceof Phrase.Product
          && isOne(part)
          && indexOf(part).equals(Optional.of(letter))) {
        return false;
      } else if (mentionsFreely(part, letter)) {
        return true;
      }
    }
    return phrase.isLetter(letter);
  }

  /**
   * Without brackets, an operator takes in the later terms that hold its index or its differential.
   */
  static Phrase.Sum widened(Phrase.Sum sum) {
    for (int i = 0; i + 1 < sum.terms().size(); i++) {
      List<Phrase> factors = sum.terms().get(i).factorList();
      int start =
          IntStream.range(0, factors.size()).filter(f -> isOne(factors.get(f))).max().orElse(-1)
              + 1;
      if (start == 0) {
        continue;
      }
      Phrase operator = factors.get(start - 1);
      boolean open =
          isIntegral(operator)
              && differential(factors.subList(start, factors.size())) < 0
              && factors.stream()
                  .noneMatch(
                      f ->
                          f instanceof Phrase.Stack s && differential(s.above().factorList()) >= 0);
      String letter = isIntegral(operator) ? "" : indexOf(operator).orElse("");
      int last = i;
      for (int j = i + 1; j < sum.terms().size() && !(open && last > i); j++) {
        Phrase term = sum.terms().get(j);
        if (term.factorList().stream().anyMatch(LargeOperators::isOne)) {
          break;
        }
        last =
            (open ? differential(term.factorList()) > 0 : mentionsFreely(term, letter)) ? j : last;
      }
      if (last > i) {
        return widened(absorbed(sum, i, last, start, open));
      }
    }
    return sum;
  }

  private static Phrase.Sum absorbed(
      Phrase.Sum sum, int first, int last, int start, boolean integral) {
    List<Phrase> factors = sum.terms().get(first).factorList();
    List<Phrase> inner = new ArrayList<>(sum.terms().subList(first, last + 1));
    List<String> innerSigns = new ArrayList<>(sum.signs().subList(first, last + 1));
    List<Phrase> end = sum.terms().get(last).factorList();
    int cut = integral ? differential(end) : end.size();
    inner.set(inner.size() - 1, Phrase.product(end.subList(0, cut)));
    inner.set(0, Phrase.product(factors.subList(start, factors.size())));
    innerSigns.set(0, "+");
    int skipped = start == factors.size() ? 1 : 0;
    List<Phrase> whole = new ArrayList<>(factors.subList(0, start));
    whole.add(
        new Phrase.Sum(
            innerSigns.subList(skipped, inner.size()), inner.subList(skipped, inner.size())));
    whole.addAll(end.subList(cut, end.size()));
    List<Phrase> terms = new ArrayList<>(sum.terms());
    List<String> signs = new ArrayList<>(sum.signs());
    terms.subList(first + 1, last + 1).clear();
    signs.subList(first + 1, last + 1).clear();
    terms.set(first, new Phrase.Product(whole));
    return new Phrase.Sum(signs, terms);
  }

  /** Where the {@code d} of the outermost integral stands among the factors after its sign. */
  private static int differential(List<Phrase> factors) {
    int inner = 0;
    for (int i = 0; i + 1 < factors.size(); i++) {
      if (isIntegral(factors.get(i))) {
        inner++;
      } else if (factors.get(i).isLetter("d")
          && factors.get(i + 1) instanceof Phrase.Letter
          && inner-- == 0) {
        return i;
      }
    }
    return -1;
  }

  static Sense read(Phrase operator, Juxtaposition row) {
    Interpreter reader = row.reader();
    String kind = ((Phrase.Word) Juxtaposition.core(operator)).name();
    if (!(operator instanceof Phrase.Scripted limits)
        || limits.sub().isEmpty()
        || limits.primes() > 0) {
      throw new Unclear("a `\\" + kind + "` has no range");
    } else if (kind.equals("int")) {
      return integral(limits, row);
    } else if (row.rest().isEmpty()) {
      throw new Unclear("nothing follows a `\\" + kind + "`");
    }
    List<Phrase> rest = row.rest();
    String letter = indexOf(operator).orElse("");
    int count = 1;
    while (count < rest.size()
        && !rest.get(count).equals(new Phrase.Times("mod"))
        && !(isOne(rest.get(count))
            && !mentionsFreely(Phrase.product(rest.subList(count, rest.size())), letter)
            && Juxtaposition.core(rest.get(count)).isWord(kind)
            && !isOne(rest.get(0))
            && limits.sub().size() == 1)) {
      count++;
    }
    // A product takes no factor that is free of its index: it would be raised to a power.
    while (count > 1
        && (rest.get(count - 1) instanceof Phrase.Times
            || (kind.equals("prod")
                && rest.get(count - 2) instanceof Phrase.Times
                && !mentionsFreely(rest.get(count - 1), letter)
                && !reader.choices.otherwise("end of a product")))) {
      count--;
    }
    Phrase body = Phrase.product(row.take(count));
    if (kind.equals("lim")) {
      return limit(limits, body, reader);
    }
    List<Index> indices = new ArrayList<>();
    List<Phrase> filters = new ArrayList<>();
    for (Phrase condition : Commas.regrouped(limits.sub())) {
      if (!indices(condition, limits.sup(), indices, filters, reader)) {
        filters.add(condition);
      }
    }
    if (indices.isEmpty()) {
      throw new Unclear("the range of a `\\" + kind + "` is not understood");
    }
    return nested(kind, indices, filters, body, reader);
  }

  private static Sense nested(
      String kind, List<Index> indices, List<Phrase> filters, Phrase body, Interpreter reader) {
    Index first = indices.get(0);
    Sense domain = first.domain().get();
    return reader.binding(
        first.letter(),
        () -> {
          boolean innermost = indices.size() == 1;
          List<Sense> tests =
              innermost
                  ? filters.stream()
                      .flatMap(
                          filter -> Assertions.plain(reader.assertions.condition(filter)).stream())
                      .toList()
                  : List.of();
          Sense inner =
              innermost
                  ? reader.value(body)
                  : nested(kind, indices.subList(1, indices.size()), filters, body, reader);
          return Sense.binder(kind, Lexicon.spelled(first.letter()), domain, tests, inner);
        });
  }

  private static Sense end(Phrase phrase, Interpreter reader, boolean isInteger) {
    Phrase bare =
        phrase instanceof Phrase.Sum sum && sum.terms().size() == 1 ? sum.terms().get(0) : phrase;
    if (bare.isWord("infinity")) {
      return bare.equals(phrase) ? Sense.INFINITY : Sense.INFINITY.negated();
    }
    return isInteger ? reader.integer(phrase) : reader.value(phrase);
  }

  /** An end such as {@code n/2} is rounded inwards. */
  private static Sense upper(Phrase phrase, Interpreter reader) {
    Phrase bare =
        phrase instanceof Phrase.Group group && group.open().equals("[")
            ? Phrase.listed(group.items())
            : phrase;
    Sense end = end(bare, reader, true);
    return end.is("/") || end.text().equals("sqrt") ? Sense.call("floor", end) : end;
  }

  private static List<String> letters(Phrase member) {
    List<Phrase> items = member.listing();
    return items.stream().allMatch(Phrase.Letter.class::isInstance)
        ? items.stream().map(item -> ((Phrase.Letter) item).name()).toList()
        : List.of();
  }

  /**
   * Adds the indices that a condition under the sign brings in, and tells whether it needs no
   * filter.
   */
  private static boolean indices(
      Phrase condition,
      List<Phrase> sup,
      List<Index> indices,
      List<Phrase> filters,
      Interpreter reader) {
    if (!(condition instanceof Phrase.Chain chain)) {
      letters(condition)
          .forEach(
              letter ->
                  indices.add(
                      new Index(
                          letter,
                          () ->
                              sup.isEmpty()
                                  ? Sense.call("integers")
                                  : Sense.of(Sense.ONE, "..", upper(Phrase.listed(sup), reader)))));
      reader.usage.guesses.add("a sum with no range is taken over all integers");
      return !letters(condition).isEmpty();
    }
    List<Phrase> members = chain.members();
    List<String> relations = chain.relations();
    List<String> first = letters(members.get(0));
    Phrase last = members.get(members.size() - 1);
    if (relations.isEmpty()
        || chain.modulus() != null
        || (members.size() == 2
            && indices.stream()
                .anyMatch(index -> members.get(0).letters().contains(index.letter())))) {
      return false;
    } else if (members.size() > 2
        && relations.stream().allMatch(relation -> relation.matches("<=?"))) {
      Supplier<Sense> top =
          () ->
              upper(last, reader)
                  .plus(
                      relations.get(relations.size() - 1).equals("<") && !last.isWord("infinity")
                          ? -1
                          : 0);
      for (int i = 1; i + 1 < members.size(); i++) {
        int place = i;
        Supplier<Sense> bottom =
            () ->
                end(members.get(place - 1), reader, true)
                    .plus(relations.get(place - 1).equals("<") ? 1 : 0);
        if (letters(members.get(i)).isEmpty()) {
          throw new Unclear("the range of a sum or product is not understood");
        }
        letters(members.get(i))
            .forEach(
                letter ->
                    indices.add(new Index(letter, () -> Sense.of(bottom.get(), "..", top.get()))));
      }
      return true;
    } else if (members.size() > 2) {
      return false;
    }
    String relation = relations.get(0);
    if (relation.equals("=")
        && members.get(0) instanceof Phrase.Sum parts
        && !parts.signs().contains("-")
        && !letters(Phrase.listed(parts.terms())).isEmpty()) {
      letters(Phrase.listed(parts.terms()))
          .forEach(
              letter ->
                  indices.add(
                      new Index(
                          letter,
                          () ->
                              Sense.of(
                                  Sense.number(reader.choices.pick("least part", 2)),
                                  "..",
                                  reader.integer(last)))));
      return false;
    }
    Supplier<Sense> top = () -> sup.isEmpty() ? Sense.INFINITY : upper(Phrase.listed(sup), reader);
    Supplier<Sense> domain =
        switch (relation) {
          case "=" ->
              sup.isEmpty() ? null : () -> Sense.of(end(last, reader, true), "..", top.get());
          case ">=", ">" ->
              () ->
                  Sense.of(
                      reader.integer(last).plus(relation.equals(">") ? 1 : 0), "..", top.get());
          case "<=", "<" ->
              () ->
                  Sense.of(
                      Sense.number(1 - reader.choices.pick("least index", 2)),
                      "..",
                      upper(last, reader).plus(relation.equals("<") ? -1 : 0));
          case "mid" -> () -> Sense.call("divisors", reader.integer(last));
          case "in" -> () -> reader.assertions.indexSet(last);
          default -> null;
        };
    if (domain == null || first.isEmpty()) {
      return false;
    }
    first.forEach(letter -> indices.add(new Index(letter, domain)));
    if (first.equals(List.of("p")) && relation.matches("mid|<=?")) {
      filters.add(Phrase.Chain.of(members.get(0), "is", new Phrase.Word("prime")));
    }
    return true;
  }

  private static Sense integral(Phrase.Scripted limits, Juxtaposition row) {
    Interpreter reader = row.reader();
    List<Phrase> rest = row.rest();
    int mark = differential(rest);
    List<Phrase> body = new ArrayList<>();
    String letter = null;
    if (mark >= 0) {
      // Physicists put the differential first.
      body.addAll(row.take(mark == 0 ? rest.size() : mark + 2));
      letter = ((Phrase.Letter) body.remove(mark + 1)).name();
      body.remove(mark);
    }
    for (int i = 0; letter == null && i < rest.size(); i++) {
      if (rest.get(i) instanceof Phrase.Stack stack
          && stack.kind().equals("frac")
          && differential(stack.above().factorList()) >= 0) {
        List<Phrase> above = new ArrayList<>(stack.above().factorList());
        int inner = differential(above);
        letter = ((Phrase.Letter) above.remove(inner + 1)).name();
        above.remove(inner);
        body.addAll(row.take(rest.size()));
        body.set(
            i,
            new Phrase.Stack(
                "frac",
                above.isEmpty() ? new Phrase.Numeral("1") : Phrase.product(above),
                stack.below()));
      }
    }
    body.removeIf(
        factor -> factor instanceof Phrase.Times && body.indexOf(factor) == body.size() - 1);
    boolean line = limits.sup().isEmpty() && limits.sub().get(0).isLetter("bbR");
    if (letter == null || (limits.sup().isEmpty() && !line)) {
      throw new Unclear("an integral is understood only with two ends and a differential");
    }
    Sense range =
        line
            ? Sense.of(Sense.INFINITY.negated(), "..", Sense.INFINITY)
            : Sense.of(
                end(Phrase.listed(limits.sub()), reader, false),
                "..",
                end(Phrase.listed(limits.sup()), reader, false));
    Sense integrand =
        reader.binding(
            letter, () -> body.isEmpty() ? Sense.ONE : reader.value(Phrase.product(body)));
    return Sense.binder("integral", Lexicon.spelled(letter), range, List.of(), integrand);
  }

  private static Sense limit(Phrase.Scripted limits, Phrase body, Interpreter reader) {
    if (limits.sub().size() != 1
        || !(limits.sub().get(0) instanceof Phrase.Chain chain)
        || chain.relations().size() != 1
        || !chain.relations().get(0).matches("to|above|below")
        || !(chain.members().get(0) instanceof Phrase.Letter letter)) {
      throw new Unclear("what stands under `\\lim` is not understood");
    }
    Phrase goal = chain.members().get(1);
    String side = Map.of("above", ">", "below", "<").getOrDefault(chain.relations().get(0), "");
    if (goal instanceof Phrase.Scripted scripted
        && scripted.sub().isEmpty()
        && scripted.sup().size() == 1
        && scripted.sup().get(0) instanceof Phrase.Word sign) {
      side = sign.name().equals("+") ? ">" : "<";
      goal = scripted.base();
    }
    Sense target = end(goal, reader, false);
    Sense variable = Sense.name(Lexicon.spelled(letter.name()));
    List<Sense> filters =
        side.isEmpty() || target.last().equals(Sense.INFINITY)
            ? List.of()
            : List.of(Sense.of(variable, side, target));
    return Sense.binder(
        "limit",
        variable.text(),
        target,
        filters,
        reader.binding(letter.name(), () -> reader.value(body)));
  }
}
