package org.lemmata.kernel;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.evidence.Orthant;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.evidence.Refutation;
import org.lemmata.kernel.evidence.RootSeparation;
import org.lemmata.kernel.evidence.SignEvidence;
import org.lemmata.kernel.rule.BoundsRule;
import org.lemmata.kernel.rule.PartRule;
import org.lemmata.kernel.rule.PivotRule;
import org.lemmata.kernel.rule.Rule;
import org.lemmata.kernel.rule.SignRule;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;

/** The rules on linear conditions and signs. */
final class SignRefusals extends Refusals {
  SignRefusals() {
    linear();
    positive();
    severalReals();
    orthants();
    signs();
  }

  private void linear() {
    rule(
        Rule.Linear.class,
        at -> new Rule.Linear(true, FIRST_AND_LAST).apply(at.context(), at.form()),
        "for n >= 3: n - 3 >= 0",
        "for n >= 2: n - 3 >= 0",
        "for n <= 3: n - 3 >= 0");
    rule(
        Refutation.Cuts.class,
        at -> FIRST_AND_LAST.excludes(at.context(), List.of(at.form())),
        "for 2n >= 1: 1 - 2n >= 0",
        "for 2n >= 0: 1 - 2n >= 0");
    refuses(
        Refutation.Cuts.class,
        at -> cuts(0, -1, 1, 1).excludes(at.context(), List.of(at.form())),
        "for n >= 0: n - 5 >= 0");
    rule(
        Refutation.Branch.class,
        at ->
            new Refutation.Branch(at.form(), cuts(1, 1, 2, 1), cuts(0, 1, 2, 1))
                .excludes(at.context(), List.of(Affine.from(at.right()))),
        "for n >= 5: n - 3 >= 2 - n",
        "for n >= 0: n - 3 >= 2 - n",
        "for n >= 5: n - 3 >= 7 - n");
    rule(
        PartRule.NoPoint.class,
        at ->
            new PartRule.NoPoint(FIRST_AND_LAST)
                .apply(at.context(), new Condition.Linear(at.form())),
        "for n >= 1: -n >= 0",
        "for n >= 0: -n >= 0");
    rule(
        PartRule.Enter.class,
        at ->
            new PartRule.Enter(List.of(new PartRule.Tight(0, cuts(1, 1, 2, 1), 0)))
                .apply(at.context(), new Condition.Linear(at.form())),
        "for n >= 0: -n >= 0",
        "for n >= 0: 1 - n >= 0",
        "for 2n >= 3m: 3m - 2n >= 0");
    rule(
        BoundsRule.NoIndex.class,
        at -> new BoundsRule.NoIndex(twoCuts()).apply(at.context(), upTo(at)),
        "for n <= 0: n = 0",
        "for n <= 1: n = 0");
    rule(
        BoundsRule.Between.class,
        at -> new BoundsRule.Between(0, 1).apply(at.context(), upTo(at)),
        "for 1 <= n <= 9: n = 0",
        "for 0 <= n <= 9: n = 0",
        "for 1 <= n <= 10: n = 0");
    refuses(
        BoundsRule.Between.class,
        at -> new BoundsRule.Between(1, 0).apply(at.context(), upTo(at)),
        "for 1 <= n <= 9: n = 0");
  }

  private static Refutation twoCuts() {
    return new Refutation.Cuts(
        List.of(new Refutation.Cut(1, 1, 2, 1), new Refutation.Cut(0, 1, 4, 1)));
  }

  /** 1 <= j, j <= the left side, j <= 9. */
  private static Question.Bounds upTo(Situation at) {
    Unknown index = new Unknown("j", at.context().depth(), true);
    Affine j = Affine.of(index);
    return new Question.Bounds(
        index, List.of(j.plus(-1), at.form().subtract(j), j.times(-1).plus(9)));
  }

  private void strict(
      Class<?> kind, Function<Situation, Positive> form, String accepted, String... refused) {
    rule(
        kind,
        at -> Stuck.unless(form.apply(at).isStrict(at.context()), "it is strict"),
        accepted,
        refused);
  }

  private static Positive known(Situation at) {
    return new Positive.Known(at.poly());
  }

  private static Positive number(long value) {
    return new Positive.Known(Poly.constant(Rational.of(value)));
  }

  private static RootSeparation roots(
      Situation at, List<Integer> conditions, String... separators) {
    return new RootSeparation(
        at.poly(), conditions, Stream.of(separators).map(Rational::parse).toList());
  }

  private void positive() {
    strict(
        Positive.Known.class,
        SignRefusals::known,
        "for x > 0: x > 0",
        "for x >= 0: x > 0",
        "for x != 0: x > 0",
        "for x > 0: -x > 0",
        "for x > 0: x - 1 > 0",
        "for x != 0: x^n > 0");
    strict(
        Positive.Wall.class,
        at -> new Positive.Wall(at.form(), true),
        "for n >= m >= 1: n > 0",
        "for n >= m >= 0: n > 0");
    strict(
        Positive.Square.class,
        at -> new Positive.Square(at.poly()),
        "for x != 0: x > 0",
        ": x > 0");
    strict(
        Positive.Sum.class,
        at -> new Positive.Sum(List.of(number(1), known(at))),
        "for x >= 0: x > 0",
        "for x >= -1: x > 0",
        ": -1 > 0");
    strict(
        Positive.Product.class,
        at -> new Positive.Product(List.of(number(1), known(at))),
        "for x > 0: x > 0",
        "for x >= 0: x > 0");
    refuses(
        Positive.Product.class,
        at -> new Positive.Product(List.of(number(0), known(at))).isStrict(at.context()),
        ": x > 0");
    rule(
        Positive.Quotient.class,
        at -> new Positive.Quotient(number(0), known(at)).isStrict(at.context()),
        "for x > 0: x > 0",
        "for x >= 0: x > 0");
    rule(
        Positive.Raised.class,
        at ->
            new SignEvidence.Written(new Positive.Raised(known(at), at.right()))
                .addTo(at.context()),
        "for x > 0: x = n",
        "for x >= 0: x = n",
        "for x < 0: x = n",
        "for x > 0: x = y",
        "for x > 0: x = n/2");
    rule(
        Positive.Convexity.class,
        at ->
            assertFalse(
                new Positive.Convexity(known(at), Affine.from(at.right())).isStrict(at.context())),
        "for x > 0, n >= 1: x = n",
        "for x != 0, n >= 1: x = n",
        "for x > 0: x = n");
    rule(
        Positive.FactorialExcess.class,
        at ->
            assertFalse(
                new Positive.FactorialExcess(at.poly().asGenerator()).isStrict(at.context())),
        "for n >= 0: factorial(n) > 0",
        ": floor(x) > 0");
    strict(
        Positive.Roots.class,
        at -> new Positive.Roots(roots(at, List.of(), "0")),
        ": x^2 - x + 1 > 0",
        ": x^2 - 2x + 1 > 0",
        ": (x^2 - 2)^2 - 1/1000000 > 0",
        ": x^2 + y^2 + 1 > 0",
        ": 2 + (-1)^n > 0");
  }

  private static Poly variable(Situation at, String name) {
    return at.variable(name).numerator();
  }

  /** The form is accepted, and gives the left side a sign. */
  private void shows(
      Class<?> kind,
      Function<Situation, Positive> form,
      Sign sign,
      String accepted,
      String... refused) {
    rule(
        kind,
        at -> {
          new SignEvidence.Written(form.apply(at)).addTo(at.context());
          requireKnown(at, sign);
        },
        accepted,
        refused);
  }

  private static Positive byOrder(Situation at, Positive whereXIsLeast, Positive elsewhere) {
    return new Positive.Least(
        List.of(variable(at, "x"), variable(at, "y")), List.of(whereXIsLeast, elsewhere));
  }

  private void severalReals() {
    shows(
        Positive.Multiple.class,
        at ->
            new Positive.Sum(
                List.of(
                    number(1), new Positive.Multiple(at.right().numerator(), variable(at, "x")))),
        Sign.POSITIVE,
        "for x^2 = y^2: 1 + x * (x^2 - y^2) > x^2 - y^2",
        "for x^2 >= y^2: 1 + x * (x^2 - y^2) > x^2 - y^2",
        ": 1 + x * (x^2 - y^2) > x^2 - y^2");
    strict(
        Positive.Termwise.class,
        at -> new Positive.Termwise(at.poly()),
        "for x > 0, y >= 0: x^2 + x * y > 0",
        "for x >= 0, y > 0: x^2 + x * y > 0",
        "for x > 0: x^2 + x * y > 0",
        "for x > 0, y > 0: x^2 - x * y > 0",
        "for x > 0, y > 0: x - 1 > 0");

    Function<Situation, Positive> up =
        at -> new Positive.Known(variable(at, "y").subtract(variable(at, "x")));
    Function<Situation, Positive> down =
        at -> new Positive.Known(variable(at, "x").subtract(variable(at, "y")));
    Function<Positive, Positive> squared = form -> new Positive.Product(List.of(form, form));
    rule(
        Positive.Least.class,
        at ->
            assertFalse(
                byOrder(at, squared.apply(up.apply(at)), squared.apply(down.apply(at)))
                    .isStrict(at.context())),
        ": x = y");
    List<Function<Situation, Positive>> wrong =
        List.of(
            at -> byOrder(at, up.apply(at), down.apply(at)),
            at -> byOrder(at, up.apply(at), up.apply(at)),
            at -> byOrder(at, down.apply(at), down.apply(at)),
            at -> new Positive.Least(List.of(), List.of()),
            at ->
                new Positive.Least(
                    List.of(variable(at, "x"), variable(at, "y")), List.of(up.apply(at))),
            at ->
                byOrder(
                    at,
                    new Positive.Quotient(up.apply(at), up.apply(at)),
                    new Positive.Quotient(down.apply(at), down.apply(at))));
    wrong.forEach(
        form ->
            refuses(Positive.Least.class, at -> form.apply(at).isStrict(at.context()), ": x = y"));
  }

  private void orthants() {
    Poly u = Poly.of(Orthant.variable(0));
    Poly less = u.subtract(Poly.ONE);
    BiFunction<Situation, Orthant, Positive> atX =
        (at, lemma) ->
            new Positive.Substituted(lemma, List.of(new Positive.Known(variable(at, "x"))));
    shows(
        Positive.Substituted.class,
        at ->
            atX.apply(
                at,
                new Orthant(
                    u.pow(3).add(u), List.of(true), new Positive.Termwise(u.pow(3).add(u)))),
        Sign.POSITIVE,
        "for x > 0: x^3 + x > 0",
        "for x >= 0: x^3 + x > 0",
        "for x != 0: x^3 + x > 0",
        "for x > 0: x^3 - x > 0");
    List<Function<Situation, Orthant>> wrong =
        List.of(
            at -> new Orthant(less, List.of(true), new Positive.Known(u)),
            at -> new Orthant(less, List.of(true), new Positive.Known(less)),
            at -> new Orthant(u, List.of(true, true), new Positive.Known(u)),
            at -> new Orthant(at.poly(), List.of(true), known(at)),
            at ->
                new Orthant(
                    u,
                    List.of(false),
                    new Positive.Quotient(new Positive.Square(u), new Positive.Known(u))));
    wrong.forEach(
        lemma ->
            refuses(
                Positive.Substituted.class,
                at -> atX.apply(at, lemma.apply(at)).isStrict(at.context()),
                "for x > 0, y > 0: y > 0"));
  }

  private static void requireKnown(Situation at, Sign sign) {
    Stuck.unless(Signs.known(at.context(), at.poly()).within(sign), "the sign is known");
  }

  private void signs() {
    rule(
        SignEvidence.AtLeastZero.class,
        at -> new SignEvidence.AtLeastZero(at.form(), FIRST_AND_LAST).addTo(at.context()),
        "for n >= 1: n >= 0",
        "for n >= -1: n >= 0");
    refuses(
        SignEvidence.AtLeastZero.class,
        at ->
            new SignEvidence.AtLeastZero(Affine.of(new Unknown("x", 0, true)), FIRST_AND_LAST)
                .addTo(at.context()),
        "for n >= 0: x >= 0");
    for (int depth : List.of(-1, 5)) {
      Positive outside = new Positive.Wall(Affine.of(new Unknown("j", depth, true)), false);
      refuses(Positive.Wall.class, at -> outside.isStrict(at.context()), "for n >= 0: n >= 0");
    }
    rule(
        SignEvidence.NeverZero.class,
        at -> new SignEvidence.NeverZero(at.form(), cuts(0, 1, 1, 1)).addTo(at.context()),
        ": 2n + 1 != 0",
        ": 2n + 2 != 0");
    rule(
        SignEvidence.Written.class,
        at -> {
          new SignEvidence.Written(
                  new Positive.Sum(
                      List.of(number(1), new Positive.Square(at.variable("x").numerator()))))
              .addTo(at.context());
          requireKnown(at, Sign.POSITIVE);
        },
        ": x^2 + 1 > 0",
        ": x^2 - 1 > 0",
        ": -x^2 - 1 > 0");
    refuses(
        SignEvidence.Written.class,
        at ->
            new SignEvidence.Written(new Positive.Quotient(number(1), known(at)))
                .addTo(at.context()),
        "for x > 0: x > 0");
    rule(
        SignEvidence.ByRoots.class,
        at -> {
          new SignEvidence.ByRoots(roots(at, List.of(0), "-9", "0", "7/4", "9"))
              .addTo(at.context());
          requireKnown(at, Sign.POSITIVE);
        },
        "for x >= 2: x^2 - 2 > 0",
        "for x >= 2: x^2 - 5 > 0",
        "for x >= 2: x^2 - 4 > 0",
        "for x <= 2: x^2 - 2 > 0",
        "for x >= 2: x^2 - 100 > 0",
        "for x >= 2: x * (x + 1) > 0",
        "for x >= 3/2: x^2 - 3 > 0");
    rule(
        SignRule.BySigns.class,
        at -> new SignRule.BySigns(List.of()).show(at.context(), relation(at, Sign.POSITIVE)),
        "for x > 0, y < 0: 0 > x / y",
        "for x >= 0, y < 0: 0 > x / y",
        "for x > 0, y != 0: 0 > x / y",
        "for x > 0, y > 0: 0 > x / y");
    rule(
        SignRule.ByEquations.class,
        at -> {
          List<SignRule.Equation> solved =
              List.of(new SignRule.Equation(0, at.variable("y").numerator().asGenerator()));
          new SignRule.ByEquations(solved).show(at.context(), relation(at, Sign.ZERO));
        },
        "for y^2 = x^2 + 1: y^3 = y * (x^2 + 1)",
        "for y^2 >= x^2 + 1: y^3 = y * (x^2 + 1)",
        "for y^2 = x^2 + 1: y^3 = x^2 + 1",
        "for x * y^2 + x^3 + n = 0: x * y^2 = -x^3 - n");
    rule(
        PivotRule.NonZero.class,
        at -> new PivotRule.NonZero(0, Sign.POSITIVE).apply(at.context(), List.of(at.left())),
        "for x > 1: x > 0",
        "for x >= 0: x > 0");
    refuses(
        PivotRule.NonZero.class,
        at -> new PivotRule.NonZero(0, Sign.NON_NEGATIVE).apply(at.context(), List.of(at.left())),
        "for x >= 0: x > 0");
    rule(
        PivotRule.AllZero.class,
        at -> new PivotRule.AllZero().apply(at.context(), List.of(at.left(), at.right())),
        "for x = 0: x = 0",
        ": 0 = x");
  }

  private static Question.Relation relation(Situation at, Sign sign) {
    return new Question.Relation(at.left(), at.right(), at.left().subtract(at.right()), sign, null);
  }
}
