package org.lemmata.prover.kernel;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.region.Region;
import org.lemmata.prover.region.Sign;
import org.lemmata.prover.term.Poly;
import org.lemmata.prover.term.Term;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;

/** The search. The kernel checks whatever it proposes, so a mistake here can only cost a proof. */
public interface Advisor {
  /** Evaluates part of a lemma at values for its variables; null if that is no number. */
  interface Reader {
    @Nullable Term read(Expr expr, Map<Symbol, Term> values);
  }

  /** A call that has been made, with null for an argument that is no number. */
  record Site(Definition definition, List<@Nullable Term> arguments) {}

  /** Whether a variable in {-1, 1} should be one term whose square is 1, and not two cases. */
  boolean keepsSignsSymbolic();

  /** Certificates that a polynomial, or its negative, is positive or at least not negative. */
  List<Certificate> certificates(Region region, Poly poly);

  /** May request that a folded call in a term or a fact be unfolded towards its neighbours. */
  void unfoldRelated(Region region, Term term);

  /** May request a split that helps to show that a term has a sign. */
  void splitFurther(Region region, Term term, Sign sign);

  /** May request a linear split in place of one on the sign of a polynomial. */
  void splitInstead(Region region, Poly poly);

  /** Values for a lemma's variables under which calls in {@code pattern} may be the given ones. */
  List<Map<Symbol, Term>> match(
      Region region,
      Claim lemma,
      Expr pattern,
      List<Site> sites,
      Map<Symbol, Term> point,
      Reader reader);

  /**
   * Values at which a lemma may bear on a claim at a point; for the claim itself, earlier points.
   */
  List<Map<Symbol, Term>> instances(
      Region region, Claim lemma, Term goal, Sign sign, Map<Symbol, Term> point, Reader reader);
}
