package org.lemmata.kernel.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Atom;
import org.lemmata.kernel.term.Monomial;
import org.lemmata.kernel.term.Poly;
import org.lemmata.kernel.term.Term;
import org.lemmata.kernel.term.Unknown;
import org.lemmata.number.Rational;
import org.lemmata.tree.Builtin;

/** Polynomials in integers as linear forms, with a new integer variable for each monomial. */
public final class Linearisation {
  private static final int FRESH = 1 << 21;

  private final Map<Monomial, Affine> variables = new HashMap<>();
  private final List<Affine> forms = new ArrayList<>();

  /** The constraints so far. Among them is that no gcd, lcm or square is negative. */
  public List<Affine> forms() {
    return forms;
  }

  /** Adds that a polynomial is at least 0, or is more. */
  public void add(Poly poly, boolean strict) {
    Affine form = of(poly.scale(Rational.ONE.divide(poly.content().abs())));
    forms.add(strict ? form.plus(-1) : form);
  }

  /** For a polynomial with integer coefficients. */
  public Affine of(Poly poly) {
    Affine form = Affine.ZERO;
    for (int i = 0; i < poly.size(); i++) {
      form =
          form.addMultiple(
              variables.computeIfAbsent(poly.monomial(i), this::fresh),
              poly.coefficient(i).numerator().longValueExact());
    }
    return form;
  }

  private Affine fresh(Monomial monomial) {
    Affine own = Affine.from(Term.of(Poly.of(monomial, Rational.ONE)));
    if (own != null) {
      return own;
    }
    Affine variable = Affine.of(new Unknown("m", FRESH + variables.size(), true));
    if (monomial.generators().stream()
        .allMatch(
            each ->
                monomial.degree(each) % 2 == 0
                    || (each instanceof Atom atom
                        && (atom.is(Builtin.GCD) || atom.is(Builtin.LCM))))) {
      forms.add(variable);
    }
    return variable;
  }
}
