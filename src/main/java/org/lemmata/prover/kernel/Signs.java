package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.algebra.RealRoots;
import org.lemmata.prover.region.Condition;
import org.lemmata.prover.region.Impossible;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Request;
import org.lemmata.prover.region.Rule;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.region.Told;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Budget;
import org.lemmata.prover.term.Generator;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Power;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.prover.term.Unknown;

/** The sign of a term is the product of the signs of its factors. */
public final class Signs {
  private final Kernel kernel;

  Signs(Kernel kernel) {
    this.kernel = kernel;
  }

  private record Key(Poly factor) {}

  private record Part(Poly factor, int power, Sign sign) {
    boolean isOpen(boolean zeroOnly) {
      return (zeroOnly || power % 2 == 0) ? !settlesZero(sign) : !isSingle(sign);
    }
  }

  static Sign ofAffine(Region region, Affine form) {
    Sign sign = region.entails(form) ? Sign.NONE : Sign.NEGATIVE;
    sign = region.entails(form.times(-1)) ? sign : sign.or(Sign.POSITIVE);
    boolean vanishes =
        sign == Sign.NONE
            || (!region.entails(form.plus(-1))
                && !region.entails(form.opposite())
                && region.allows(List.of(form, form.times(-1))));
    return vanishes ? sign.or(Sign.ZERO) : sign;
  }

  /** What the facts of a region say of this very polynomial. A power is never zero. */
  static Sign recorded(Region region, Poly poly) {
    Poly primitive = poly.primitive();
    boolean isPower = primitive.size() == 1;
    for (Generator generator : primitive.generators()) {
      isPower &= generator instanceof Power;
    }
    Sign known = isPower ? Sign.NON_ZERO : Sign.ANY;
    for (Condition.Fact fact : region.facts()) {
      known = fact.poly().equals(primitive) ? known.and(fact.sign()) : known;
    }
    return known.times(Sign.of(poly.content().signum()));
  }

  /** The exact signs of a polynomial in one generator, under what is known of that one alone. */
  public static Sign byRoots(Region region, Poly poly) {
    if (poly.generators().size() != 1) {
      return Sign.ANY;
    }
    Generator variable = poly.generators().iterator().next();
    List<Condition.Fact> facts = new ArrayList<>(List.of(new Condition.Fact(poly, Sign.ANY)));
    Stream.concat(
            region.facts().stream(),
            region.lattice().constraints().stream()
                .map(form -> new Condition.Fact(form.term().numerator(), Sign.NON_NEGATIVE)))
        .filter(fact -> fact.poly().generators().equals(poly.generators()))
        .forEach(facts::add);
    return region.remember(
        facts,
        () -> {
          long degree = facts.stream().mapToInt(fact -> fact.poly().degree(variable)).sum();
          Budget.spend(100 + degree * degree * degree / 8);
          return RealRoots.signPatterns(
                  facts.stream()
                      .map(
                          fact ->
                              fact.poly().coefficients(variable).stream()
                                  .map(Poly::constantPart)
                                  .toList())
                      .toList())
              .stream()
              .filter(
                  signs ->
                      IntStream.range(0, signs.size())
                          .allMatch(i -> facts.get(i).sign().has(signs.get(i))))
              .map(signs -> Sign.of(signs.get(0)))
              .reduce(Sign.NONE, Sign::or);
        });
  }

  private static boolean isSingle(Sign sign) {
    return sign.within(Sign.NEGATIVE) || sign.within(Sign.ZERO) || sign.within(Sign.POSITIVE);
  }

  private static boolean settlesZero(Sign sign) {
    return sign.within(Sign.ZERO) || sign.within(Sign.NON_ZERO);
  }

  private static boolean isZeroOnly(Sign question) {
    return question == Sign.ZERO || question == Sign.NON_ZERO;
  }

  /** The signs that a primitive polynomial may have. */
  private Sign ofFactor(Region region, Poly factor, boolean zeroOnly, boolean search) {
    Affine form = Affine.from(Term.of(factor));
    if (form != null) {
      return ofAffine(region, form).and(recorded(region, factor));
    }
    Sign known =
        recorded(region, factor)
            .and(region.recall(new Key(factor)) instanceof Sign above ? above : Sign.ANY);
    if ((!search && !factor.alternates()) || (zeroOnly ? settlesZero(known) : isSingle(known))) {
      return known;
    }
    splitByParity(factor);
    return region.rememberHere(
        new Key(factor),
        () -> {
          Sign sign =
              factor.generators().stream().allMatch(Unknown.class::isInstance)
                  ? known.and(byRoots(region, factor))
                  : known;
          return isSingle(sign) ? sign : sign.and(certified(region, factor));
        });
  }

  /** Requests the residues that make each power of -1 a number. */
  static void splitByParity(Poly poly) {
    for (Generator generator : poly.generators()) {
      if (generator.alternates()) {
        throw new Request.Residues(generator.unknowns().iterator().next(), 2);
      }
    }
  }

  Sign certified(Region region, Poly poly) {
    Sign sign = Sign.ANY;
    for (Certificate certificate : kernel.advisor.certificates(region, poly)) {
      Sign shown = Certificates.signShown(region, certificate, poly);
      if (shown != Sign.ANY && poly.size() > 1 && !(certificate instanceof Certificate.Known)) {
        region.note(Told.of(Rule.SIGN, () -> CertificateText.sentence(region, certificate)));
      }
      sign = sign.and(shown);
    }
    return sign;
  }

  private List<Part> parts(Region region, Term term, boolean zeroOnly, Predicate<Poly> searched) {
    List<Part> parts = new ArrayList<>();
    for (Map.Entry<Poly, Integer> above : term.numerator().factors().powers().entrySet()) {
      Poly factor = above.getKey();
      boolean justZero = zeroOnly || above.getValue() % 2 == 0;
      parts.add(
          new Part(
              factor, above.getValue(), ofFactor(region, factor, justZero, searched.test(factor))));
    }
    for (Map.Entry<Poly, Integer> below : term.denominator().entrySet()) {
      Poly factor = below.getKey();
      Sign sign =
          (zeroOnly || below.getValue() % 2 == 0)
              ? Sign.ANY
              : ofFactor(region, factor, false, searched.test(factor));
      parts.add(new Part(factor, below.getValue(), sign.and(Sign.NON_ZERO)));
    }
    return parts;
  }

  private static Sign product(Term term, List<Part> parts) {
    Sign product =
        parts.stream()
            .map(part -> part.sign().pow(part.power()))
            .reduce(Sign.of(term.numerator().factors().unit().signum()), Sign::times);
    if (product == Sign.NONE) {
      throw new Impossible();
    }
    return product;
  }

  /** The signs that a term may have, worked out as far as a question needs. */
  Sign possible(Region region, Term given, Sign question) {
    Term term = kernel.folds.resolve(region, given);
    return product(term, parts(region, term, isZeroOnly(question), factor -> true));
  }

  /** Whether a term has a sign throughout; where that is not seen, the region is split. */
  boolean holds(Region region, Term given, Sign sign) {
    Term term = kernel.folds.resolve(region, given);
    Affine form = Affine.from(term);
    if (form != null) {
      return (isZeroOnly(sign) && comparesPrimes(region, form))
          ? differs(region, form) == (sign == Sign.NON_ZERO)
          : decide(region, form, sign);
    }
    List<Part> parts = parts(region, term, isZeroOnly(sign), factor -> false);
    Sign possible = product(term, parts);
    if (!possible.within(sign) && possible.and(sign) != Sign.NONE) {
      // What a lemma says of a folded call is news, so a search for it would be wasted.
      parts =
          parts(
              region,
              term,
              isZeroOnly(sign),
              factor ->
                  !kernel.lemmas.isBringingFacts()
                      || factor.size() == 1
                      || factor.generators().stream().noneMatch(Generator::isFolded));
      possible = product(term, parts);
    }
    if (possible.within(sign) || possible.and(sign) == Sign.NONE) {
      return possible.within(sign);
    }
    List<Part> open = parts.stream().filter(part -> part.isOpen(isZeroOnly(sign))).toList();
    Part first = open.get(0);
    Sign condition = first.sign().has(0) ? Sign.ZERO : Sign.POSITIVE;
    if (open.size() == 1 && first.power() % 2 != 0 && !isZeroOnly(sign)) {
      condition =
          sign.times(product(term, parts.stream().filter(part -> !part.equals(first)).toList()));
    }
    Affine linear = Affine.from(Term.of(first.factor()));
    if (linear == null) {
      kernel.advisor.splitInstead(region, first.factor());
      throw new Request.Split(new Condition.Fact(first.factor(), condition), false);
    }
    decide(region, linear, condition);
    throw Stuck.unsupported("the sign of `" + term + "`");
  }

  private boolean comparesPrimes(Region region, Affine form) {
    return form.unknowns().size() > 1
        && form.unknowns().stream()
            .allMatch(unknown -> kernel.lemmas.isPrime(region, Term.of(unknown)));
  }

  /** Kept as a fact, since p < q and p > q would have the whole proof done twice. */
  private boolean differs(Region region, Affine form) {
    Poly poly = form.term().numerator().primitive();
    Sign known = ofFactor(region, poly, true, false);
    if (!settlesZero(known)) {
      throw new Request.Split(new Condition.Fact(poly, Sign.ZERO), false);
    }
    return known != Sign.ZERO;
  }

  private static boolean decide(Region region, Affine form, Sign sign) {
    return switch (sign) {
      case NON_NEGATIVE -> region.decide(form);
      case POSITIVE -> region.decide(form.plus(-1));
      case NON_POSITIVE -> region.decide(form.times(-1));
      case NEGATIVE -> region.decide(form.opposite());
      case ZERO -> region.decideEqual(form, Affine.ZERO);
      case NON_ZERO -> !region.decideEqual(form, Affine.ZERO);
      case ANY, NONE -> sign == Sign.ANY;
    };
  }
}
