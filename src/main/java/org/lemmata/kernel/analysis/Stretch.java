package org.lemmata.kernel.analysis;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.context.Condition;
import org.lemmata.kernel.context.Context;
import org.lemmata.kernel.context.Question;
import org.lemmata.kernel.context.Request;
import org.lemmata.kernel.context.Sign;
import org.lemmata.kernel.context.Signs;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Generator;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;

/**
 * A new variable that runs over a set which is empty at no point of a context. So if the context
 * inside has no point, neither has the one outside.
 */
public record Stretch(Unknown variable, Context inside) {
  /** Any start will do for the limit of a sequence; a late one spares its first cases. */
  public static final Affine LATE = Affine.of(64);

  /**
   * The variable is as near to a place as need be: above it for the side 1, below it for -1, and
   * for 0 on either side or at it. A proof uses finitely many signs, and all hold near enough.
   */
  public record Germ(Unknown variable, Locus place, int side) {
    /** The germ of the innermost variable of a term. The others are fixed while that one moves. */
    public static @Nullable Germ of(Context context, Term term) {
      return term.unknowns().stream()
          .min(Unknown.INNERMOST_FIRST)
          .map(innermost -> (Germ) context.recall(List.of(Germ.class, innermost)))
          .orElse(null);
    }

    /** The sign that a term has near enough. */
    public Sign sign(Context context, Term term) {
      if (side != 0) {
        return new Asymptotics(context, this).sign(term);
      }
      Term value = Domains.analyticAt(context, term, variable, place.value());
      if (Signs.decide(context, value, Sign.ZERO)) {
        throw Stuck.undefined("`%s` keeps one sign near the point", term);
      }
      return Signs.decide(context, value, Sign.POSITIVE) ? Sign.POSITIVE : Sign.NEGATIVE;
    }
  }

  /** The reals strictly between two places, which are shown to be in order. */
  public static Stretch between(Context context, String name, Locus lower, Locus upper) {
    Signs.prove(context, upper.minus(lower), Sign.POSITIVE);
    return reals(
        context, new Unknown(name, context.depth(), false), lower, upper, List.of(lower, upper));
  }

  private static Stretch reals(
      Context context, Unknown variable, Locus lower, Locus upper, Object about) {
    Locus moving = Locus.at(Term.of(variable));
    Laws bounds =
        new Laws(context)
            .with(moving.minus(lower), Sign.POSITIVE)
            .with(upper.minus(moving), Sign.POSITIVE);
    return new Stretch(
        variable,
        context.answer(new Question.Supposing(context, about, variable, bounds.conditions())));
  }

  /** The integers from one on. */
  public static Stretch from(Context context, String name, Affine first, boolean farOut) {
    Unknown variable = new Unknown(name, context.depth(), true);
    Condition bound = new Condition.Linear(Affine.of(variable).subtract(first));
    Stretch all =
        new Stretch(
            variable,
            context.answer(
                new Question.Supposing(context, List.of(first, farOut), variable, List.of(bound))));
    return farOut ? all.marked(new Germ(variable, Locus.TOP, -1)) : all;
  }

  /** The reals near a place. There is always a bound, so that the context is the germ's own. */
  public static Stretch near(Context context, String name, Locus place, int side) {
    Germ germ = new Germ(new Unknown(name, context.depth(), false), place, side);
    Locus bound = Locus.at(place.value().add(Term.of(side == 0 ? -1 : place.infinity())));
    boolean above = place.isFinite() ? side >= 0 : side < 0;
    return reals(
            context, germ.variable(), above ? bound : Locus.BOTTOM, above ? Locus.TOP : bound, germ)
        .marked(germ);
  }

  private Stretch marked(Germ germ) {
    inside.remember(List.of(Germ.class, variable), () -> germ);
    return this;
  }

  public Term point() {
    return Term.of(variable);
  }

  /** A reading that has to go one way throughout. Only a split of the outer variables gets out. */
  public <T> T read(Function<Context, T> reading) {
    try {
      return reading.apply(inside);
    } catch (Request request) {
      throw isOuter(request, variable.depth()) ? request : uneven(variable.name());
    }
  }

  /** Whether a request makes sense with only the variables before some depth. */
  public static boolean isOuter(Request request, int depth) {
    Set<? extends Generator> about = Set.of();
    if (request instanceof Request.Residues residues) {
      about = Set.of(residues.variable);
    } else if (request instanceof Request.Split split) {
      about =
          split.condition instanceof Condition.Fact fact
              ? fact.poly().generators()
              : ((Condition.Linear) split.condition).form().term().generators();
    }
    return about.stream()
        .allMatch(each -> each instanceof Unknown unknown && unknown.depth() < depth);
  }

  public static Stuck uneven(String name) {
    return Stuck.unsupported("a formula that changes as `%s` moves", name);
  }

  /** The limit at one end of a term that is defined on the stretch: from above for the side 1. */
  public Term limit(Context outside, Term term, Locus end, int side) {
    return new Asymptotics(outside, new Germ(variable, end, side)).limit(term);
  }
}
