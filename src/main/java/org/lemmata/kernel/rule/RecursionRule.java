package org.lemmata.kernel.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Cover;
import org.lemmata.kernel.context.Impossible;
import org.lemmata.kernel.context.Integers;
import org.lemmata.kernel.context.Measure;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.evidence.Instance;
import org.lemmata.kernel.meaning.Calls;
import org.lemmata.kernel.meaning.Matrix;
import org.lemmata.kernel.meaning.Meaning;
import org.lemmata.kernel.meaning.Scope;
import org.lemmata.kernel.meaning.Statements;
import org.lemmata.kernel.meaning.Syntax;
import org.lemmata.kernel.meaning.Value;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** Gives a recursive call its value, and shows that it has one. */
public sealed interface RecursionRule extends Rule {
  Value apply(Context context, Question.Recursion call);

  /** A call is defined if its body is, and equals it. */
  record ReadBody() implements RecursionRule {
    @Override
    public Value apply(Context context, Question.Recursion call) {
      return Calls.unfold(context, call.definition(), call.arguments());
    }
  }

  /** By induction on a measure: the body is defined if the calls with a lower measure are. */
  record Terminates(List<Boolean> integers, List<Integer> weights, long least)
      implements RecursionRule {
    @Override
    public Value apply(Context context, Question.Recursion call) {
      Measure measure = new Measure(call.definition(), integers, weights, least);
      Context root = context.proof().root();
      root.descending(measure).answer(induction(measure));
      root.remember(List.of(Measure.class, call.definition()), () -> measure);
      Stuck.unless(
          covers(context, measure, call.terms()),
          "the arguments are above the floor of the measure");
      Calls.enter(context, call.definition(), call.arguments());
      return Calls.folded(context, call.definition(), call.arguments());
    }

    private static boolean covers(Context context, Measure measure, List<Term> arguments) {
      Affine slack = measure.slack(arguments);
      return measure.least() == Measure.FAR_BELOW || Integers.decide(context, slack);
    }

    /** That the body is defined wherever the arguments are covered and in the domain. */
    public static Cover<Term> induction(Measure measure) {
      Definition definition = measure.definition();
      List<Expr> domain = Trees.hypotheses(definition.givens());
      Stuck.unless(
          domain.stream().noneMatch(given -> Syntax.reaches(given, definition)),
          "a domain does not call its own definition");
      List<Cover.Variable> parameters = new ArrayList<>();
      for (Symbol parameter : definition.parameters()) {
        parameters.add(
            new Cover.Variable(
                parameter.name(), measure.integers().get(parameters.size()), false, null));
      }
      return new Cover<>(
          Cover.Purpose.RECURSION,
          List.of(measure),
          parameters,
          (part, values) -> {
            Scope scope = Scope.of(definition.parameters(), Value.ofNumbers(values));
            if (!covers(part, measure, values) || !Statements.allHold(part, domain, scope)) {
              throw new Impossible();
            }
            return Meaning.scalar(part, definition.body(), scope);
          });
    }
  }

  /** A lemma that is true evaluates the call, which is therefore defined. */
  record Evaluated(Instance instance, int place) implements RecursionRule {
    @Override
    public Value apply(Context context, Question.Recursion call) {
      instance.admitAt(context, Syntax.certainCalls(instance.lemma().statement()).get(place), call);
      return Calls.folded(context, call.definition(), call.arguments());
    }
  }

  /** A lemma sets the call equal to something. */
  record ClosedForm(Instance instance, int place) implements RecursionRule {
    @Override
    public Value apply(Context context, Question.Recursion call) {
      Syntax.Equation equation = Syntax.equations(instance.lemma().statement()).get(place);
      Value equal =
          Meaning.of(
              context, equation.other(), instance.admitAt(context, equation.subject(), call));
      // An equation matches entries by position: it says nothing of indices, nor whether a 1x1
      // matrix is a number.
      if (equal instanceof Matrix matrix
          && !Stream.concat(matrix.rows().levels().stream(), matrix.columns().levels().stream())
              .allMatch(level -> Integers.decideEqual(context, level, Affine.ONE))) {
        Affine first = Syntax.indexesFromOne(call.definition()) ? Affine.ONE : null;
        return matrix.indexed(first, first);
      }
      Term number = Meaning.scalar(context, equal);
      return Syntax.givesNumbers(call.definition())
          ? new Value.Scalar(number)
          : new Value.Loose(number);
    }
  }
}
