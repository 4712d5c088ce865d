package org.lemmata.kernel;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lemmata.differential.Scripts;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Impossible;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.entries.Supposing;
import org.lemmata.kernel.evidence.Instance;
import org.lemmata.kernel.evidence.LemmaMention;
import org.lemmata.kernel.meaning.Goals;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.meaning.Value;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.prover.finder.Finder;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Script;
import org.lemmata.tree.Trees;

/**
 * One case of a claim's hypotheses, in which a test hands a step to the kernel itself. The search
 * answers only the questions that the step raises, and no evaluation comes first.
 */
record Situation(Context context, Scope scope, Script script) {
  static final String NOTATION =
      """
      int m, n
      real x, y
      prime p
      def Min(n) := matrix(i = 1..n, j = 1..n, min(i, j))
      def Upper(n, a) := matrix(i = 1..n, j = 1..n, cases(i = j: a, i < j: 1, else: 0))
      def Shift(n) := matrix(i = 1..n, j = 1..n, cases(i = j + 1: 1, else: 0))
      def Flip(n) := matrix(i = 1..n, j = 1..n, cases(i + j = n + 1: 1, else: 0))
      def Band(n, a, b, c) := matrix(i = 1..n, j = 1..n, cases(i = j: a, abs(i-j) = 1: b, abs(i-j) = 2: c, else: 0))
      def Wide(n) := matrix(i = 1..n, j = 1..n+1, 1)
      def unit(n, l) := vector(i = 1..n, cases(i = l: 1, else: 0))
      def count(n) := cases(n = 0: 0, else: count(n - 1) + 1)
      def halved(n) := cases(n = 0: 1, else: halved(n - 1) / 2)
      def stalls(n) := cases(n = 0: 0, else: stalls(n))
      assume counted for n >= 0: count(n) = n
      assume at_least_two: p >= 2
      assume definite for n >= 1: posdef(Min(n))
      assume semidefinite for n >= 1: psd(Min(n))
      assume regular for n >= 1: det(Min(n)) = 1
      assume signature for n >= 1: inertia(Min(n)) = [n, 0, 0]
      assume injective for n >= 1: kernel(Min(n)) = span()
      assume alike for n >= 1: congruent(Min(n), identity(n))
      """;

  /** The cases that are left of {@code claim c TEXT} after some steps. */
  static int casesAfter(String text, Consumer<Situation> steps) {
    Script script = Scripts.of(NOTATION + "claim c " + text + "\n");
    Claim claim = script.claims().get(script.claims().size() - 1);
    Set<Context> reached = new HashSet<>();
    Cover.Body<Boolean> body =
        (context, values) -> {
          Supposing.Rest rest =
              (part, scope) -> {
                steps.accept(new Situation(part, scope, script));
                reached.add(part);
                return true;
              };
          if (!new Supposing(claim.name())
              .suppose(context, claim.hypotheses(), Goals.scope(context), rest)) {
            throw new Impossible();
          }
          return true;
        };
    Cover<Boolean> cover =
        new Cover<>(Cover.Purpose.CLAIM, List.of(), Goals.variables(claim, List.of()), body);
    int cases = new Finder(claim, Map.of(), List.of(), lemma -> false).cases(cover).size();
    // The cases under a premise belong to a cover of their own.
    return Math.min(cases, reached.size());
  }

  private Expr operand(int place) {
    Expr statement = context.proof().claim().statement();
    return statement instanceof Expr.Chain chain ? chain.operands().get(place) : statement;
  }

  Term left() {
    return Meaning.scalar(context, operand(0), scope);
  }

  Term right() {
    return Meaning.scalar(context, operand(1), scope);
  }

  Poly poly() {
    return left().numerator();
  }

  Affine form() {
    return Affine.from(left());
  }

  Matrix side(int place) {
    return Meaning.matrix(context, operand(place), scope);
  }

  /** The arguments of the call that the statement begins with. */
  List<Value> arguments() {
    return Meaning.all(context, Trees.children(operand(0)), scope);
  }

  Matrix matrix() {
    return (Matrix) arguments().get(0);
  }

  Question.Recursion call() {
    return new Question.Recursion(((Expr.Call) operand(0)).definition(), arguments());
  }

  Term variable(String name) {
    return context.normal(
        context.bindings().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow()
            .value());
  }

  Instance instance(String lemma, Term... values) {
    return new Instance(
        script.claims().stream()
            .filter(each -> each.name().equals(lemma))
            .findFirst()
            .orElseThrow(),
        List.of(values));
  }

  LemmaMention mention(String lemma) {
    return new LemmaMention(instance(lemma, variable("n")), 0);
  }

  /** A wrong value is a failure of the test, and no refusal. */
  void expect(Term found, Term stated) {
    if (!context.normal(found.subtract(stated)).isZero()) {
      throw new AssertionError("the rule gives " + found + " for " + stated);
    }
  }
}
