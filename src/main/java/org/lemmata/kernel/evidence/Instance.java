package org.lemmata.kernel.evidence;

import java.util.List;
import java.util.stream.IntStream;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.entries.Citation;
import org.lemmata.kernel.entries.Supposing;
import org.lemmata.kernel.meaning.Goals;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Numbers;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.meaning.Statements;
import org.lemmata.kernel.meaning.Syntax;
import org.lemmata.kernel.meaning.Value;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/**
 * A lemma at values for its variables. The claim itself, at a lower measure, is the induction
 * hypothesis.
 */
public record Instance(Claim lemma, List<Term> values) {
  /** The scope in which the lemma's statement is defined and true throughout the context. */
  public Scope admit(Context context, List<Term> inUse) {
    Scope scope = Scope.of(lemma.variables(), Value.ofNumbers(values));
    Admission admission = new Admission(context, inUse);
    for (int i = 0; i < values.size(); i++) {
      admission.require(values.get(i));
      Symbol variable = lemma.variables().get(i);
      if (variable.role() == Symbol.Role.OBJECT && Syntax.isSame(lemma, context.proof().claim())) {
        // An induction keeps the claim's objects.
        scope = scope.with(variable, Supposing.inSight(context).get(variable));
      } else {
        requireKind(context, variable, values.get(i));
      }
    }
    if (Syntax.isSame(lemma, context.proof().claim())) {
      Stuck.unless(Goals.isInductive(context), "the measure of the induction is bounded below");
      Affine fall =
          Goals.measure(context, Goals.point(context)).subtract(Goals.measure(context, values));
      Integers.demand(context, fall.plus(-1));
    } else {
      context.proof().premises().add(lemma);
    }
    if (lemma.variables().stream().anyMatch(each -> each.role() == Symbol.Role.OBJECT)) {
      return Citation.meeting(context, lemma.hypotheses(), scope);
    }
    Stuck.unless(
        Statements.allHold(context, lemma.hypotheses(), scope), "the hypotheses of a lemma hold");
    return scope;
  }

  /** That a number is a value that a variable can take. */
  public static void requireKind(Context context, Symbol variable, Term value) {
    Symbol.Role role = variable.role();
    Stuck.unless(role != Symbol.Role.OBJECT, "an object is no number");
    Stuck.unless(role != Symbol.Role.PRIME || Goals.isPrime(context, value), "a prime is one");
    if (role == Symbol.Role.INT) {
      Numbers.integer(context, value);
    }
  }

  /** Like {@link #admit}, where a call in the lemma has to be the given one. */
  public Scope admitAt(Context context, Expr pattern, Question.Recursion call) {
    Scope scope = admit(context, call.terms());
    Stuck.unless(
        pattern instanceof Expr.Call made && made.definition().equals(call.definition()),
        "a lemma makes the call");
    List<Term> given =
        Value.numbers(Meaning.all(context, ((Expr.Call) pattern).arguments(), scope));
    List<Term> wanted = call.terms();
    Stuck.unless(
        given.size() == call.arguments().size()
            && wanted.size() == given.size()
            && IntStream.range(0, given.size())
                .allMatch(i -> context.normal(given.get(i).subtract(wanted.get(i))).isZero()),
        "a lemma's call has the same arguments");
    return scope;
  }
}
