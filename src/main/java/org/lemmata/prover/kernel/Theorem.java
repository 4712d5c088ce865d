package org.lemmata.prover.kernel;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.lemmata.number.NumberTheory;
import org.lemmata.prover.region.Account;
import org.lemmata.prover.region.Case;
import org.lemmata.prover.region.Cases;
import org.lemmata.prover.region.Impossible;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Told;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;

/** A claim that is defined and true at every allowed point. Only {@link #attempt} makes one. */
public final class Theorem implements Conclusion {
  private final Told proof;
  private final List<Claim> lemmas;
  private final boolean usesInduction;
  private final boolean vacuous;

  private Theorem(Told proof, List<Claim> lemmas, boolean usesInduction, boolean vacuous) {
    this.proof = proof;
    this.lemmas = lemmas;
    this.usesInduction = usesInduction;
    this.vacuous = vacuous;
  }

  /** Covers all values of the variables by cases, and shows the statement in each allowed one. */
  public static Conclusion attempt(Claim claim, Plan plan, Advisor advisor) {
    Kernel kernel = new Kernel(advisor, claim, plan);
    Region root = Region.root();
    boolean[] allowed = {false};
    try {
      List<Case<Told>> cases =
          kernel.cases.forAll(
              root,
              variablesOf(
                  claim,
                  symbol ->
                      !plan.measure().containsKey(symbol)
                          && advisor.keepsSignsSymbolic()
                          && Syntax.isSign(claim, symbol)),
              (region, values) -> {
                Map<Symbol, Term> point = pointOf(claim, region, values);
                Scope scope = Scope.of(point);
                kernel.lemmas.standAt(point);
                point.forEach((symbol, value) -> excludeComposites(region, symbol, value));
                if (!kernel.statements.allHold(region, claim.hypotheses(), scope)) {
                  throw new Impossible();
                }
                allowed[0] = true;
                kernel.lemmas.beginInduction(region);
                return kernel.goals.prove(region, claim.statement(), scope);
              });
      return new Theorem(
          Account.ofCases(root, cases, ""),
          kernel.lemmas.used(),
          kernel.lemmas.usedInduction(),
          !allowed[0]);
    } catch (Stuck stuck) {
      Region where = kernel.cases.regionOf(stuck);
      return new Conclusion.Open(stuck, where == null ? root : where, kernel.lemmas.wasUnbounded());
    }
  }

  static List<Cases.Variable> variablesOf(Claim claim, Predicate<Symbol> isSign) {
    return claim.variables().stream()
        .map(
            symbol ->
                new Cases.Variable(
                    symbol.name(), symbol.role() != Symbol.Role.REAL, isSign.test(symbol)))
        .toList();
  }

  static Map<Symbol, Term> pointOf(Claim claim, Region region, List<Term> values) {
    Map<Symbol, Term> point = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      point.put(claim.variables().get(i), region.normal(values.get(i)));
    }
    return point;
  }

  /** A prime is at least 2, and is the common factor itself where its residue class has one. */
  private static void excludeComposites(Region region, Symbol symbol, Term value) {
    if (symbol.role() == Symbol.Role.PRIME) {
      Affine form = Objects.requireNonNull(Affine.from(value));
      long common = Affine.gcd(form.stride(), form.constant());
      if (!region.decide(form.plus(-2))
          || (common > 1
              && !(NumberTheory.isPrime(BigInteger.valueOf(common))
                  && region.decideEqual(form, Affine.of(common))))) {
        throw new Impossible();
      }
    }
  }

  public Told proof() {
    return proof;
  }

  public List<Claim> lemmas() {
    return lemmas;
  }

  public boolean usesInduction() {
    return usesInduction;
  }

  /** Whether the hypotheses were shown to fail everywhere. */
  public boolean isVacuous() {
    return vacuous;
  }
}
