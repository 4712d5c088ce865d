package org.lemmata.prover.kernel;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Symbol;

/**
 * One way to try a claim.
 *
 * @param measure for an induction, the integer combination of variables that falls; else empty
 * @param established whether a lemma may be relied on
 */
public record Plan(
    Map<Symbol, Integer> measure, List<Claim> lemmas, Predicate<Claim> established) {}
