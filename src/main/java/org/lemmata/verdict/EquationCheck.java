package org.lemmata.verdict;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One equation of a claim at its first integer instances: in Symja, and at sample primes. The JSON
 * names its fields after the components.
 */
public record EquationCheck(String equation, Comparison symja, Comparison primes) {
  /**
   * How the two sides compared.
   *
   * @param agreed at how many points they were equal
   * @param values what each variable took at those points
   * @param failsAt the point at which they differed or were undefined, which ended the comparison
   * @param note why there is no point, or what the agreement is confined to
   */
  public record Comparison(
      int agreed,
      Map<String, List<String>> values,
      @Nullable Map<String, String> failsAt,
      @Nullable String note) {}
}
