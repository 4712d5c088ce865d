package org.lemmata.report.documents;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lemmata.print.Formula;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Given;

/** The givens of {@code suppose} blocks, numbered so that a report states each once. */
final class StandingGivens {
  /** Givens that the same claims of the report have, and the first of these claims. */
  record Block(String label, List<Given> givens, Claim first) {}

  private final Map<Span, Block> blocks = new HashMap<>();

  /** The claims are in the order of the report. */
  StandingGivens(List<Claim> claims) {
    Map<Span, Integer> users = new HashMap<>();
    claims.forEach(
        claim -> claim.supposed().forEach(given -> users.merge(given.span(), 1, Integer::sum)));
    int count = 0;
    for (Claim claim : claims) {
      // Blocks nest, so givens with one first claim and as many claims have the same claims.
      Map<Integer, List<Given>> fresh = new LinkedHashMap<>();
      for (Given given : claim.supposed()) {
        if (!blocks.containsKey(given.span()) && !Formula.saysNothing(given)) {
          fresh
              .computeIfAbsent(users.getOrDefault(given.span(), 0), unused -> new ArrayList<>())
              .add(given);
        }
      }
      for (List<Given> givens : fresh.values()) {
        Block block = new Block("S" + ++count, givens, claim);
        givens.forEach(given -> blocks.put(given.span(), block));
      }
    }
  }

  /** Those that hold for the claim, outermost first. */
  List<Block> around(Claim claim) {
    return claim.supposed().stream()
        .flatMap(given -> Stream.ofNullable(blocks.get(given.span())))
        .distinct()
        .toList();
  }

  /** Those to state just before the claim. */
  List<Block> before(Claim claim) {
    return around(claim).stream()
        .filter(block -> block.first().span().equals(claim.span()))
        .toList();
  }
}
