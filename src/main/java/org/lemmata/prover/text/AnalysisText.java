package org.lemmata.prover.text;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.analysis.Differentiation;
import org.lemmata.kernel.analysis.Elementary;
import org.lemmata.kernel.analysis.Hull;
import org.lemmata.kernel.analysis.Locus;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.rule.AnalysisRule;
import org.lemmata.kernel.rule.LimitRule;
import org.lemmata.kernel.rule.Rule;
import org.lemmata.kernel.rule.SlopeRule;
import org.lemmata.kernel.term.Term;
import org.lemmata.prover.finder.Derivation;
import org.lemmata.verdict.Step;

/** A sentence for each step of analysis, which names the facts that it rests on. */
final class AnalysisText {
  private AnalysisText() {}

  static @Nullable Step of(Derivation.Applied applied) {
    if (applied.question() instanceof Question.Analytic question) {
      return applied.answer() == null
          ? null
          : value(
              applied.rule(),
              Wording.quote(question.binder()) + " is " + Wording.quote(applied.answer()));
    }
    Term term =
        applied.question() instanceof Question.Relation relation
            ? relation.gap()
            : applied.question().terms().get(0);
    String subject = Wording.quote(term);
    Rule rule = applied.rule();
    if (rule instanceof AnalysisRule.ByLaws laws) {
      String facts =
          Stream.concat(
                  Stream.of(term),
                  applied.region().facts().stream().map(fact -> Term.of(fact.poly())))
              .flatMap(each -> Elementary.callsIn(each).stream())
              .map(call -> laws(Objects.requireNonNull(Elementary.of(call)), laws.rewrite()))
              .filter(text -> !text.isEmpty())
              .distinct()
              .collect(Collectors.joining("; "));
      return facts.isEmpty() ? null : Topic.LAWS.step("For " + subject + ", use " + facts + ".");
    } else if (rule instanceof AnalysisRule.Enclosed) {
      return Topic.ENCLOSURE.step(
          "Taylor series with bounded tails show " + signed(term, Hull.of(term).sign()) + ".");
    } else if (rule instanceof AnalysisRule.Eventually) {
      return Topic.LIMIT.step(
          "Near the point, " + subject + " has the sign of the first term of its expansion.");
    } else if (rule instanceof AnalysisRule.Apart apart) {
      return Topic.SIGN.step(
          "Take off "
              + signed(apart.part(), apart.ofPart())
              + ", which leaves "
              + signed(term.subtract(apart.part()), apart.ofRest())
              + ".");
    } else if (rule instanceof AnalysisRule.Scaled scaled) {
      return Topic.SIGN.step(
          "Multiply " + subject + " by " + signed(scaled.factor(), Sign.POSITIVE) + ".");
    } else if (rule instanceof AnalysisRule.Solved solved) {
      return Topic.IDENTITY.step(
          "Put " + Wording.quote(solved.value()) + " for `" + solved.variable().name() + "`.");
    } else if (rule instanceof AnalysisRule.Exponentiated) {
      return Topic.LAWS.step(
          "As `exp` increases strictly, compare the exponential of " + subject + " with 1.");
    } else if (rule instanceof AnalysisRule.Logarithms logarithms) {
      return Topic.LAWS.step(
          "As `log` increases strictly, compare the logarithms of "
              + Wording.quote(logarithms.minuend())
              + " and "
              + Wording.quote(logarithms.minuend().subtract(term))
              + ".");
    } else if (rule instanceof AnalysisRule.SmallAngle) {
      return Topic.LAWS.step(
          subject + " lies between `-pi` and `pi`, so it has the sign of its sine.");
    } else if (rule instanceof AnalysisRule.HalfTurn) {
      return Topic.LAWS.step(
          subject + " keeps its sign, as its angle stays between two neighbouring zeros.");
    } else if (rule instanceof SlopeRule.FromAnchor slope) {
      String moves =
          slope.slope() == Sign.ZERO
              ? " stays as it is"
              : slope.slope().has(1) ? " does not fall" : " does not rise";
      return Topic.DERIVATIVE.step(
          "By the mean value theorem, "
              + subject
              + moves
              + " as `"
              + slope.variable().name()
              + "` moves away from "
              + place(slope.anchor())
              + ", where it tends to a value `"
              + slope.atAnchor().relation()
              + " 0`. Its derivative is "
              + Wording.quote(Differentiation.of(term, slope.variable()))
              + "."
              + (slope.moves() ? " It is analytic and not constant, so it moves strictly." : ""));
    } else if (rule instanceof SlopeRule.FromChord chord) {
      return Topic.DERIVATIVE.step(
          "By its second derivative, "
              + subject
              + " is "
              + (chord.bulge().has(1) ? "concave" : "convex")
              + " in `"
              + chord.variable().name()
              + "`, and it is `"
              + chord.atEnds().relation()
              + " 0` at "
              + Wording.quote(chord.lower())
              + " and at "
              + Wording.quote(chord.upper())
              + ".");
    }
    return null;
  }

  private static String signed(Term term, Sign sign) {
    return "`" + TermText.of(term) + " " + sign.relation() + " 0`";
  }

  private static String place(Locus place) {
    return place.isFinite()
        ? Wording.quote(place.value())
        : place.infinity() > 0 ? "`inf`" : "`-inf`";
  }

  private static String laws(Elementary function, boolean rewrite) {
    return switch (function) {
      case PI -> "`3.1415 <= pi <= 3.1416`";
      case ROOT ->
          "that a `q`-th root is not negative and has its radicand as `q`-th power"
              + (rewrite ? ", and the laws of powers" : "");
      case EXP -> "`exp > 0`" + (rewrite ? " and `exp(a + b) = exp(a) * exp(b)`" : "");
      case LOG -> rewrite ? "`log(a * b) = log|a| + log|b|`" : "";
      case SIN, COS ->
          "`sin^2 + cos^2 = 1`"
              + (rewrite ? ", the addition laws and the values at multiples of `pi/12`" : "");
      case ARCTAN -> "that `arctan` is odd, inverts `tan` and lies between `-pi/2` and `pi/2`";
      case GAMMA ->
          "that `gamma` is never 0 and is positive above 0"
              + (rewrite
                  ? ", `gamma(x + 1) = x * gamma(x)`, `gamma(1) = 1` and `gamma(1/2) = sqrt(pi)`"
                  : "");
    };
  }

  private static Step value(Rule rule, String result) {
    String expansion = "Taylor's theorem (for a factorial, Stirling's formula)";
    if (rule instanceof LimitRule.Integrated integrated) {
      return Topic.INTEGRAL.step(
          result
              + ", by the fundamental theorem of calculus"
              + integrated.antiderivatives().stream()
                  .map(Wording::quote)
                  .collect(
                      Collectors.collectingAndThen(
                          Collectors.joining(", then "),
                          all -> all.isEmpty() ? "." : " with the antiderivative " + all + ".")));
    } else if (rule instanceof LimitRule.Differentiated) {
      return Topic.DERIVATIVE.step(
          result + ", by the rules of differentiation: the body is analytic there.");
    } else if (rule instanceof LimitRule.Joined) {
      return Topic.DERIVATIVE.step(
          result + ", by the mean value theorem: the derivatives on both sides tend to it.");
    } else if (rule instanceof LimitRule.Telescoping telescoping) {
      return Topic.LIMIT.step(
          result
              + ": it telescopes with "
              + Wording.quote(telescoping.antidifference())
              + ", whose limit comes from "
              + expansion
              + ".");
    }
    return Topic.LIMIT.step(
        result
            + (rule instanceof LimitRule.PartialSums
                ? ", by the closed form of its partial values and "
                : ", by ")
            + expansion
            + ".");
  }
}
