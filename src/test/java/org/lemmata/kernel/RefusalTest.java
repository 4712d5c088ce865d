package org.lemmata.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.MatrixQuestion;
import org.lemmata.kernel.context.Measure;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.evidence.Admission;
import org.lemmata.kernel.evidence.Positive;
import org.lemmata.kernel.evidence.Refutation;
import org.lemmata.kernel.evidence.RootSeparation;
import org.lemmata.kernel.evidence.SignEvidence;
import org.lemmata.kernel.matrix.Inertia;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.meaning.Value;
import org.lemmata.kernel.rule.AtPrimePower;
import org.lemmata.kernel.rule.BoundsRule;
import org.lemmata.kernel.rule.CaseRule;
import org.lemmata.kernel.rule.DeterminantRule;
import org.lemmata.kernel.rule.EqualityRule;
import org.lemmata.kernel.rule.InertiaRule;
import org.lemmata.kernel.rule.IntegerRule;
import org.lemmata.kernel.rule.InvertibilityRule;
import org.lemmata.kernel.rule.PartRule;
import org.lemmata.kernel.rule.PivotRule;
import org.lemmata.kernel.rule.RankRule;
import org.lemmata.kernel.rule.RecursionRule;
import org.lemmata.kernel.rule.Rule;
import org.lemmata.kernel.rule.SignRule;
import org.lemmata.kernel.rule.SymmetryRule;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Powers;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;
import org.lemmata.tree.Expr;

/**
 * Each rule accepts a step where its conditions hold, and refuses the same step where one fails.
 */
class RefusalTest {
  private static final Refutation FIRST_AND_LAST = cuts(0, 1, 1, 1);

  private final List<DynamicTest> tests = new ArrayList<>();
  private final Set<Class<?>> covered = new HashSet<>();

  private static Refutation cuts(int first, long times, int second, long secondTimes) {
    return new Refutation.Cuts(List.of(new Refutation.Cut(first, times, second, secondTimes)));
  }

  /** The steps go through for the first claim, and are refused for each of the others. */
  private void rule(Class<?> kind, Consumer<Situation> steps, String accepted, String... refused) {
    covered.add(kind);
    tests.add(
        dynamicTest(
            kind.getSimpleName() + " accepts " + accepted,
            () -> {
              int left = Situation.casesAfter(accepted, steps);
              assertEquals(
                  CaseRule.class.isAssignableFrom(kind) && kind != CaseRule.Split.class, left == 0);
            }));
    Stream.of(refused).forEach(claim -> refuses(kind, steps, claim));
  }

  private void refuses(Class<?> kind, Consumer<Situation> steps, String claim) {
    tests.add(
        dynamicTest(
            kind.getSimpleName() + " refuses " + claim,
            () -> assertThrows(Stuck.class, () -> Situation.casesAfter(claim, steps))));
  }

  @TestFactory
  List<DynamicTest> everyRuleRefusesWhatItMust() {
    linear();
    positive();
    signs();
    cases();
    integers();
    recursions();
    matrices();
    determinantsAndRanks();
    inertias();
    tests.add(
        dynamicTest(
            "no rule is left out",
            () -> {
              // These assert nothing, or make sense only in a whole certificate.
              covered.addAll(
                  List.of(Rule.Pass.class, Rule.ByResidues.class, CaseRule.Unfold.class));
              assertEquals(
                  List.of(),
                  Stream.of(Rule.class, SignEvidence.class, Positive.class, Refutation.class)
                      .flatMap(RefusalTest::kinds)
                      .filter(kind -> !covered.contains(kind))
                      .toList());
            }));
    return tests;
  }

  private static Stream<Class<?>> kinds(Class<?> type) {
    return type.isRecord()
        ? Stream.of(type)
        : Stream.of(type.getPermittedSubclasses()).flatMap(RefusalTest::kinds);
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
        RefusalTest::known,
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

  private void closes(
      Class<?> kind, Function<Situation, CaseRule> rule, String accepted, String... refused) {
    rule(
        kind,
        at -> {
          throw rule.apply(at).request(at.context(), List.of(at.left()));
        },
        accepted,
        refused);
  }

  private void cases() {
    Function<Situation, Poly> power =
        at -> Powers.of(at.variable("x"), at.variable("n")).numerator();
    rule(
        CaseRule.Split.class,
        at ->
            new CaseRule.Split(new Condition.Fact(power.apply(at), Sign.ZERO))
                .request(at.context(), List.of()),
        "for x > 0: x = n",
        "for x >= 0: x = n");
    Poly undefined = Atom.of(Builtin.FACTORIAL, List.of(Term.of(-1))).numerator();
    refuses(
        CaseRule.Split.class,
        at ->
            new CaseRule.Split(new Condition.Fact(undefined, Sign.ZERO))
                .request(at.context(), List.of()),
        ": x = n");
    closes(
        CaseRule.NoSign.class,
        at ->
            new CaseRule.NoSign(
                List.of(
                    new SignEvidence.Written(
                        new Positive.Sum(
                            List.of(
                                new Positive.Square(at.variable("x").numerator()),
                                new Positive.Known(at.right().numerator())))))),
        "for y > 0, gcd(n, m) > 0, x^2 + gcd(n, m) <= 0: x = gcd(n, m)",
        "for x^2 + y <= 0, y >= 0: x = y");
    closes(
        CaseRule.AgainstLemma.class,
        at -> new CaseRule.AgainstLemma(at.instance("counted", at.left()), 0),
        "for n >= 0, count(n) != n: n = 0",
        "for n >= 0: n = 0",
        "for n >= 0, count(n) != n: n / 2 = 0",
        "for n >= 0, count(n) != n: -n - 1 = 0",
        ": x = 0");
    refuses(
        CaseRule.AgainstLemma.class,
        at -> at.instance("at_least_two", at.left()).admit(at.context(), List.of()),
        "for n <= 1: n = 0");
    refuses(
        CaseRule.AgainstLemma.class,
        at -> at.instance("c", at.left()).admit(at.context(), List.of()),
        ": n - 1 = 0");
    refuses(
        CaseRule.AgainstLemma.class,
        at -> new Admission(at.context(), List.of()).require(at.left().inverse()),
        ": x = 0");
    closes(
        CaseRule.AgainstFloor.class,
        at -> new CaseRule.AgainstFloor(at.poly().asGenerator()),
        "for floor(x) > x: floor(x) = 0",
        "for floor(x) >= x: floor(x) = 0",
        "for gcd(n, m) > n: gcd(n, m) = 0");
    closes(
        CaseRule.AgainstTerms.class,
        at -> new CaseRule.AgainstTerms(at.poly().asGenerator(), Sign.POSITIVE),
        "for n >= 1, sum(j = 1..n, 1/j) <= 0: sum(j = 1..n, 1/j) = 0",
        "for n >= 1, sum(j = 1..n, 1/(2j - 5)) <= 0: sum(j = 1..n, 1/(2j - 5)) = 0");
    refuses(
        CaseRule.AgainstTerms.class,
        at ->
            new CaseRule.AgainstTerms(at.poly().asGenerator(), Sign.NON_ZERO)
                .request(at.context(), List.of(at.left())),
        "for n >= 1, sum(j = 1..n, 1/(2j - 5)) = 0: sum(j = 1..n, 1/(2j - 5)) = 0");
  }

  private void integers() {
    rule(
        IntegerRule.ProductOfPowers.class,
        at -> new IntegerRule.ProductOfPowers().apply(at.context(), at.left()),
        "for n >= m: p^n / p^m = 0",
        "for n >= m - 1: p^n / p^m = 0",
        "for n >= m, x > 0: x^n / x^m = 0",
        "for n >= m: p^n / p^m / 2 = 0");
    rule(
        IntegerRule.Model.class,
        at ->
            Stuck.unless(
                new IntegerRule.Model(List.of(0L)).apply(at.context(), at.left()).isInteger(),
                "it is whole"),
        "for n >= 0: (3^n - 1) / 2 = 0",
        "for n >= -1: (3^n - 1) / 2 = 0",
        "for n >= 0: (3^n - 1) / 4 = 0",
        "for n >= 0: 3^n / 2 = 0",
        "for n >= 0, x > 0: x^n = 0",
        "for n >= 0: count(n) = 0",
        ": x = 0");
    rule(
        AtPrimePower.class,
        at ->
            at.expect(
                new AtPrimePower(0)
                    .apply(
                        at.context(),
                        new Question.PrimePower(Builtin.RAMANUJAN, Value.numbers(at.arguments()))),
                at.right()),
        "for n >= 0: ramanujan(p^(n+1), p^n) = -p^n",
        "for n >= -1: ramanujan(p^(n+1), p^n) = -p^n",
        "for n >= 0: ramanujan(2p^(n+1), p^n) = -p^n",
        "for n >= 0, m >= 2: ramanujan(m^(n+1), m^n) = -p^n");
  }

  private void recursions() {
    rule(
        RecursionRule.ReadBody.class,
        at -> new RecursionRule.ReadBody().apply(at.context(), at.call()),
        "for n >= 1: count(n) = n",
        "for n <= -1: count(n) = n",
        "for n >= 1: stalls(n) = 0");
    rule(
        RecursionRule.Terminates.class,
        at ->
            new RecursionRule.Terminates(List.of(true), List.of(1), 0)
                .apply(at.context(), at.call()),
        "for n >= 0: count(n) = n",
        "for n >= -1: count(n) = n",
        "for n >= 0: stalls(n) = 0",
        "for x >= 0: count(x) = x");
    refuses(
        RecursionRule.Terminates.class,
        at ->
            new RecursionRule.Terminates(List.of(true), List.of(1), Measure.FAR_BELOW)
                .apply(at.context(), at.call()),
        ": count(n) = n");
    refuses(
        RecursionRule.Terminates.class,
        at ->
            new RecursionRule.Terminates(List.of(true), List.of(-1), 0)
                .apply(at.context(), at.call()),
        "for n <= -1: count(n) = n");
    rule(
        RecursionRule.Evaluated.class,
        at ->
            new RecursionRule.Evaluated(at.instance("counted", at.variable("n")), 0)
                .apply(at.context(), at.call()),
        "for n >= 0: count(n) = n",
        "for n >= -1: count(n) = n",
        "for n >= 0: count(n - 1) = n",
        "for n >= 0: stalls(n) = 0");
    rule(
        RecursionRule.ClosedForm.class,
        at ->
            at.expect(
                ((Value.Scalar)
                        new RecursionRule.ClosedForm(at.instance("counted", at.variable("n")), 0)
                            .apply(at.context(), at.call()))
                    .term(),
                at.right()),
        "for n >= 0: count(n) = n",
        "for n >= -1: count(n) = n",
        "for n >= 0: count(n + 1) = n",
        "for n >= 0: stalls(n) = n");
  }

  private void matrices() {
    rule(
        EqualityRule.SameEntries.class,
        at -> new EqualityRule.SameEntries().apply(at.context(), at.side(0), at.side(1)),
        "for n >= 1: Band(n, 1, 0, 0) = identity(n)",
        "for n >= 1: Band(n, 1, 0, 1) = identity(n)");
    rule(
        EqualityRule.OtherCorner.class,
        at -> new EqualityRule.OtherCorner(true, false).apply(at.context(), at.side(0), at.side(1)),
        "for n >= 2: Min(n) != identity(n)",
        "for n >= 1: Min(n) != identity(n)",
        "for n >= 0: 2Min(n) != identity(n)");
    rule(
        SymmetryRule.Mirrored.class,
        at -> new SymmetryRule.Mirrored().show(at.context(), at.matrix()),
        "for n >= 1: symmetric(Min(n))",
        "for n >= 1: symmetric(Shift(n))");
    rule(
        SymmetryRule.SymmetricParts.class,
        at -> new SymmetryRule.SymmetricParts().show(at.context(), at.matrix()),
        "for n >= 1: symmetric(Shift(n) * Min(n) * Shift(n)' + kron(Min(n), [[2]]))",
        "for n >= 1: symmetric(Shift(n) * Min(n) * Upper(n, 1)')",
        "for n >= 1: symmetric(Min(n) * Flip(n))",
        "for n >= 1: symmetric(Min(n) + Shift(n))",
        "for n >= 1: symmetric(Shift(n))",
        "for n >= 1: symmetric(dirsum(h = 1..n, [[1, h], [1, 1]]))");
    rule(
        Rule.MultiplyOut.class,
        at -> {
          Expr other = ((Expr.Chain) at.context().proof().claim().statement()).operands().get(1);
          new Rule.MultiplyOut()
              .show(at.context(), new MatrixQuestion.Inverse(at.side(0), other, at.scope()));
        },
        "for n >= 1: Flip(n) = Flip(n)",
        "for n >= 1: Shift(n) = Shift(n)'",
        "for n >= 1: unit(n + 1, 1)' = unit(n + 1, 1)");
    rule(
        Rule.Transform.class,
        at ->
            new Rule.Transform(true)
                .show(at.context(), at.matrix(), (Matrix) at.arguments().get(1)),
        "for n >= 1: congruent(Min(n), identity(n)) by congruence identity(n) - Shift(n)",
        "for n >= 1: congruent(Min(n), 0 * identity(n)) by congruence 0 * identity(n)",
        "for n >= 1: congruent(Shift(n), Shift(n)) by congruence identity(n)",
        "for n >= 1: congruent(Min(n), Min(n))",
        "for n >= 1: congruent(Min(n), 0 * identity(n)) by congruence 0 * identity(n), identity(n)");
    invertible(new InvertibilityRule.FullDiagonal(true), "Upper(n, 2)", "Upper(n, 0)", "Min(n)");
    invertible(new InvertibilityRule.Orthogonal(), "Flip(n)", "Shift(n)");
    invertible(
        new InvertibilityRule.InvertibleFactors(),
        "Flip(n) * Upper(n, 1)",
        "Flip(n) * Shift(n)",
        "Wide(n) * Wide(n)'",
        "Min(n)");
  }

  private void invertible(InvertibilityRule rule, String accepted, String... refused) {
    rule(
        rule.getClass(),
        at -> rule.show(at.context(), at.matrix()),
        claim("rank(%s) = n", accepted),
        claims("rank(%s) = n", refused));
  }

  /** A hint may follow the matrix. */
  private static String claim(String statement, String matrix) {
    String[] parts = matrix.split("(?= by )", 2);
    return "for n >= 1: " + statement.replace("%s", parts[0]) + (parts.length > 1 ? parts[1] : "");
  }

  private static String[] claims(String statement, String... matrices) {
    return Stream.of(matrices).map(matrix -> claim(statement, matrix)).toArray(String[]::new);
  }

  private void determinant(
      Class<?> kind,
      Function<Situation, DeterminantRule> rule,
      String value,
      String accepted,
      String... refused) {
    String statement = "det(%s) = " + value;
    rule(
        kind,
        at -> at.expect(rule.apply(at).apply(at.context(), at.matrix()), at.right()),
        claim(statement, accepted),
        claims(statement, refused));
  }

  private void rank(RankRule rule, String value, String accepted, String... refused) {
    String statement = "rank(%s) = " + value;
    rule(
        rule.getClass(),
        at -> at.expect(rule.apply(at.context(), at.matrix()), at.right()),
        claim(statement, accepted),
        claims(statement, refused));
  }

  private static final String PATH = "Band(n, 2, -1, 0) by elimination(h = 1..n, [h], (h+1) / h)";
  private static final String[] WRONG_ELIMINATIONS = {
    "Band(n, 2, -1, 0) by elimination(h = 1..n, [h], 2)",
    "Band(n, 2, -1, 0) by elimination(h = 1..n-1, [h], (h+1) / h)",
    "Band(n, 2, -1, 1) by elimination(h = 1..n, [h], (h+1) / h)",
    "Band(n, 2, 0, 0) by elimination(h = 1..n, [1], 2)",
    "Upper(n, 1)' by elimination(h = 1..n, [h], 1)",
    "Band(n, 0, 0, 0) + Shift(n) + Shift(n)' by elimination(h = 1..n, [h], 0)"
  };

  private void determinantsAndRanks() {
    determinant(
        DeterminantRule.Triangular.class,
        at -> new DeterminantRule.Triangular(true, false),
        "2^n",
        "Upper(n, 2)",
        "Band(n, 2, 0, 1)");
    determinant(
        DeterminantRule.Triangular.class,
        at -> new DeterminantRule.Triangular(true, true),
        "(-1)^(n * (n-1) / 2)",
        "Flip(n)",
        "Min(n)");
    determinant(
        DeterminantRule.Multiplicative.class,
        at -> new DeterminantRule.Multiplicative(),
        "6^n",
        "Upper(n, 2) * Upper(n, 3)",
        "Upper(n, 2) + Upper(n, 3)",
        "Wide(n) * Wide(n)'",
        "kron(Upper(n, 6), [[1]])");
    determinant(
        DeterminantRule.KroneckerDeterminant.class,
        at -> new DeterminantRule.KroneckerDeterminant(),
        "12^n",
        "kron(Upper(n, 2), [[1, 0], [0, 3]])",
        "kron(Wide(n), Wide(n)')",
        "Upper(n, 12)");
    determinant(
        DeterminantRule.StatedDeterminant.class,
        at -> new DeterminantRule.StatedDeterminant(at.mention("regular")),
        "1",
        "Min(n)",
        "2Min(n)",
        "Min(n + 1)");
    determinant(
        DeterminantRule.TransformedDeterminant.class,
        at -> new DeterminantRule.TransformedDeterminant(),
        "1",
        "Min(n) by congruence 2identity(n) - 2Shift(n)",
        "Min(n) by congruence Shift(n)");
    determinant(
        DeterminantRule.PivotDeterminants.class,
        at -> new DeterminantRule.PivotDeterminants(),
        "factorial(n + 1) / factorial(n)",
        PATH,
        WRONG_ELIMINATIONS);
    rank(new RankRule.KroneckerRank(), "n", "kron(Flip(n), [[1, 1], [1, 1]])", "Flip(n)");
    rank(
        new RankRule.NonZeroEnd(false),
        "1",
        "unit(n, 1)",
        "unit(n, 2)",
        "Min(n + 1)",
        "unit(n - 1, 1)");
    rank(new RankRule.PositiveLength(), "1", "unit(n + 2, 2)", "unit(n, 2)", "Min(n + 1)");
    rank(new RankRule.ByNullity(), "n - 1", "diag(i = 1..n, i - 1)", "Shift(n)");
    rank(new RankRule.FullRank(), "n", "Upper(n, 1)", "Shift(n)", "Wide(n)");
  }

  private void inertia(
      Class<?> kind,
      Function<Situation, InertiaRule> rule,
      String counts,
      String accepted,
      String... refused) {
    String statement = "inertia(%s) = " + counts;
    Consumer<Situation> steps =
        at -> {
          Inertia found = rule.apply(at).apply(at.context(), at.matrix());
          at.expect(found.negative(), at.side(1).at(at.context(), 1, 0));
          at.expect(found.nullity(), at.side(1).at(at.context(), 2, 0));
        };
    rule(kind, steps, claim(statement, accepted), claims(statement, refused));
  }

  private void inertia(InertiaRule rule, String counts, String accepted, String... refused) {
    inertia(rule.getClass(), at -> rule, counts, accepted, refused);
  }

  private void inertias() {
    String definite = "[n, 0, 0]";
    inertia(
        new InertiaRule.DiagonalSigns(),
        "[0, n - 1, 1]",
        "diag(i = 1..n, 1 - i)",
        "Band(n, -1, 0, 1)");
    inertia(
        new InertiaRule.BlockSigns(),
        "[n, n, 0]",
        "dirsum(h = 1..n, [[0, h], [h, 0]])",
        "dirsum(h = 1..n, [[0, h], [1, 0]])",
        "Flip(2n)");
    inertia(
        new InertiaRule.Multiple(false),
        "[0, n, 0]",
        "(-n) * identity(n)",
        "(1 - n) * identity(n)",
        "n * identity(n)");
    inertia(
        new InertiaRule.KroneckerSigns(),
        "[n, n, 0]",
        "kron(identity(n), [[0, 1], [1, 0]])",
        "kron(Shift(n), [[0, 1], [0, 0]])");
    inertia(
        new InertiaRule.Gram(true),
        definite,
        "Upper(n, 1) * Upper(n, 1)'",
        "Shift(n) * Shift(n)'",
        "Flip(n) * identity(n)",
        "Wide(n)' * Wide(n)");
    inertia(
        new InertiaRule.SemidefiniteSum(),
        definite,
        "identity(n) + Shift(n) * Shift(n)'",
        "identity(n) + diag(i = 1..n, -2)",
        "Shift(n) * Shift(n)' + Shift(n) * Shift(n)'");
    String[] others = {"-Min(n)", "Min(n + 1)"};
    inertia(
        InertiaRule.StatedDefinite.class,
        at -> new InertiaRule.StatedDefinite(at.mention("definite")),
        definite,
        "Min(n)",
        others);
    inertia(
        InertiaRule.StatedInertia.class,
        at -> new InertiaRule.StatedInertia(at.mention("signature")),
        definite,
        "Min(n)",
        others);
    inertia(
        InertiaRule.StatedSemidefinite.class,
        at ->
            new InertiaRule.StatedSemidefinite(at.mention("semidefinite"), at.mention("injective")),
        definite,
        "Min(n)",
        others);
    inertia(
        InertiaRule.StatedAlike.class,
        at -> new InertiaRule.StatedAlike(at.mention("alike"), false),
        definite,
        "Min(n)",
        others);
    inertia(
        new InertiaRule.TransformedSigns(),
        definite,
        "Min(n) by congruence identity(n) - Shift(n)",
        "Min(n) by congruence 0 * identity(n)",
        "Min(n)");
    inertia(new InertiaRule.PivotSigns(), definite, PATH, WRONG_ELIMINATIONS);
  }
}
