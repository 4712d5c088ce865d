package org.lemmata.prover.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.number.NumberTheory;
import org.lemmata.number.Rational;
import org.lemmata.prover.region.Impossible;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Request;
import org.lemmata.prover.region.Rule;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.region.Told;
import org.lemmata.prover.term.Affine;
import org.lemmata.prover.term.Stuck;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/**
 * Uses established lemmas, and the claim itself at points with a smaller measure. Every use goes
 * through {@link #admit}, which checks the kinds of the values and the lemma's hypotheses.
 */
final class Lemmas {
  /** An induction needs some lower bound on its measure, and any will do. */
  private static final long FAR_BELOW = 1L << 40;

  private final Kernel kernel;
  private final Claim claim;
  private final Plan plan;
  private final Set<Claim> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Object> inUse = new ArrayList<>();
  private Map<Symbol, Term> point = Map.of();
  private boolean inductive;
  private boolean unbounded;
  private int bringingFacts;

  Lemmas(Kernel kernel, Claim claim, Plan plan) {
    this.kernel = kernel;
    this.claim = claim;
    this.plan = plan;
  }

  /** What to make of an instance of a lemma; null if it is of no use. */
  interface Use<T> {
    @Nullable T at(Scope instance);
  }

  Kernel kernelWithoutLemmas() {
    return new Kernel(kernel.advisor, claim, new Plan(Map.of(), List.of(), lemma -> false));
  }

  boolean isBringingFacts() {
    return bringingFacts > 0;
  }

  Claim claim() {
    return claim;
  }

  Scope scope() {
    return Scope.of(point);
  }

  List<Claim> used() {
    return plan.lemmas().stream().filter(used::contains).toList();
  }

  boolean usedInduction() {
    return used.contains(claim);
  }

  /** Starts on a point of the claim. Its hypotheses are read without the induction hypothesis. */
  void standAt(Map<Symbol, Term> values) {
    point = values;
    inductive = false;
  }

  /** Whether the hypotheses left the measure without a lower bound somewhere. */
  boolean wasUnbounded() {
    return unbounded;
  }

  /**
   * Points of negative measure are proved without the induction hypothesis, unless they are bounded
   * below. So a false claim would have a counterexample of least measure.
   */
  void beginInduction(Region region) {
    if (!plan.measure().isEmpty()) {
      Affine measure = measure(region, point);
      boolean bounded = region.entails(measure.plus(FAR_BELOW));
      unbounded |= !bounded;
      inductive = bounded || region.decide(measure);
    }
  }

  private Affine measure(Region region, Map<Symbol, Term> values) {
    Affine total = Affine.ZERO;
    for (Map.Entry<Symbol, Integer> part : plan.measure().entrySet()) {
      if (part.getKey().role() == Symbol.Role.REAL) {
        throw Stuck.unsupported("induction on a real variable");
      }
      total =
          total.addMultiple(
              kernel.numbers.affine(region, Objects.requireNonNull(values.get(part.getKey()))),
              part.getValue());
    }
    return total;
  }

  List<Term> primes(Region region) {
    return point.entrySet().stream()
        .filter(value -> value.getKey().role() == Symbol.Role.PRIME)
        .map(value -> region.normal(value.getValue()))
        .toList();
  }

  boolean isPrime(Region region, Term term) {
    Rational value = region.normal(term).asConstant();
    return value == null
        ? primes(region).contains(region.normal(term))
        : value.isInteger() && NumberTheory.isPrime(value.numerator());
  }

  List<Claim> available() {
    return inductive
        ? Stream.concat(Stream.of(claim), plan.lemmas().stream()).toList()
        : plan.lemmas();
  }

  @SuppressWarnings("ReferenceEquality") // Two claims may read alike.
  private boolean isOwn(Claim lemma) {
    return lemma == claim;
  }

  /** Whether a lemma holds at some values throughout the region. */
  private boolean admit(Region region, Claim lemma, Map<Symbol, Term> values) {
    for (Symbol variable : lemma.variables()) {
      Term value = values.get(variable);
      if (value == null || (variable.role() == Symbol.Role.PRIME && !isPrime(region, value))) {
        return false;
      } else if (variable.role() == Symbol.Role.INT) {
        kernel.numbers.integer(region, value);
      }
    }
    boolean mayUse =
        isOwn(lemma)
            ? inductive
                && region.entails(measure(region, point).subtract(measure(region, values)).plus(-1))
            : plan.established().test(lemma);
    return mayUse && kernel.statements.allHold(region, lemma.hypotheses(), Scope.of(values));
  }

  /** The first use that comes of an instance. {@code purpose} is never pursued inside itself. */
  private <T> @Nullable T first(
      Region region,
      Claim lemma,
      Object purpose,
      Supplier<List<Map<Symbol, Term>>> instances,
      Use<T> use) {
    Object guard = List.of(lemma.name(), purpose);
    if (inUse.contains(guard)) {
      return null;
    }
    inUse.add(guard);
    try {
      for (Map<Symbol, Term> values : instances.get()) {
        T result =
            Kernel.tried(() -> admit(region, lemma, values) ? use.at(Scope.of(values)) : null);
        if (result != null) {
          used.add(lemma);
          note(region, lemma, Scope.of(values));
          return result;
        }
      }
      return null;
    } finally {
      inUse.remove(guard);
    }
  }

  private void note(Region region, Claim lemma, Scope instance) {
    region.note(
        Told.of(
            isOwn(lemma) ? Rule.INDUCTION : Rule.LEMMA,
            () ->
                "Use "
                    + (isOwn(lemma) ? "the induction hypothesis" : "`" + lemma.name() + "`")
                    + instance.describe(lemma.variables())
                    + "."));
  }

  /** Uses a lemma at the values that make calls in {@code pattern} look like {@code sites}. */
  <T> @Nullable T matching(
      Region region,
      Claim lemma,
      Object purpose,
      Expr pattern,
      List<Advisor.Site> sites,
      Use<T> use) {
    return first(
        region,
        lemma,
        purpose,
        () -> kernel.advisor.match(region, lemma, pattern, sites, point, reader(region)),
        use);
  }

  private Advisor.Reader reader(Region region) {
    return (expr, values) ->
        Kernel.tried(() -> kernel.values.scalar(region, expr, Scope.of(values)));
  }

  private <T> @Nullable T atCall(
      Region region, Claim lemma, Expr.Call call, List<Term> arguments, Use<T> use) {
    Advisor.Site site =
        Calls.site(call.definition(), arguments.stream().<Value>map(Value.Scalar::new).toList());
    return matching(
        region,
        lemma,
        call.definition(),
        call,
        List.of(site),
        instance ->
            IntStream.range(0, arguments.size())
                    .allMatch(
                        i ->
                            kernel.values.of(region, call.arguments().get(i), instance)
                                    instanceof Value.Scalar value
                                && region.normal(value.term().subtract(arguments.get(i))).isZero())
                ? use.at(instance)
                : null);
  }

  /** The closed form that a lemma gives for a call. */
  @Nullable Value rewrite(Region region, Definition definition, List<Term> arguments) {
    for (Claim lemma : available()) {
      for (Syntax.Equation equation : Syntax.equations(lemma.statement())) {
        if (equation.subject() instanceof Expr.Call call
            && call.definition().equals(definition)
            && !Syntax.reaches(equation.other(), definition)) {
          Value value =
              atCall(
                  region,
                  lemma,
                  call,
                  arguments,
                  instance -> kernel.values.of(region, equation.other(), instance));
          if (value != null && !(value instanceof Value.Finite)) {
            return asValueOf(region, definition, value);
          }
        }
      }
    }
    return null;
  }

  /**
   * An equation matches entries by position: it says nothing of indices, nor whether a 1x1 matrix
   * is a number.
   */
  private Value asValueOf(Region region, Definition definition, Value equal) {
    if (equal instanceof Matrix matrix
        && !Stream.concat(matrix.rows().levels().stream(), matrix.columns().levels().stream())
            .allMatch(level -> region.decideEqual(level, Affine.ONE))) {
      return matrix.indexedFrom(Syntax.indexesFromOne(definition) ? Affine.ONE : null);
    }
    Term number = kernel.values.scalar(region, equal);
    return Syntax.givesNumbers(definition) ? new Value.Scalar(number) : new Value.Loose(number);
  }

  /** Whether a lemma evaluates a call, which is then defined. */
  boolean evaluates(Region region, Definition definition, List<Term> arguments) {
    return available().stream()
        .anyMatch(
            lemma ->
                Syntax.certainCalls(lemma.statement()).stream()
                    .anyMatch(
                        call ->
                            call.definition().equals(definition)
                                && atCall(region, lemma, call, arguments, instance -> instance)
                                    != null));
  }

  /** Adds instances of lemmas to the region: it is split on each, and the false side is empty. */
  void bringFacts(Region region, Term goal, Sign sign) {
    // Reading a lemma may need a second one for a divisor or a domain, but no more.
    if (bringingFacts > (sign == Sign.ZERO ? 0 : 1)) {
      return;
    }
    bringingFacts++;
    try {
      for (Claim lemma : available()) {
        first(
            region,
            lemma,
            Rule.LEMMA,
            () -> kernel.advisor.instances(region, lemma, goal, sign, point, reader(region)),
            instance -> {
              Syntax.conjuncts(lemma.statement())
                  .forEach(part -> learn(region, lemma, part, instance));
              return null;
            });
      }
    } finally {
      bringingFacts--;
    }
  }

  private void learn(Region region, Claim lemma, Expr part, Scope instance) {
    try {
      if (Objects.equals(
          Kernel.tried(() -> kernel.statements.holds(region, part, instance)), false)) {
        used.add(lemma);
        throw new Impossible();
      }
    } catch (Request.Split split) {
      note(region, lemma, instance);
      throw split;
    }
  }
}
