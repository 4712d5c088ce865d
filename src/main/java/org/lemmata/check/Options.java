package org.lemmata.check;

import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lemmata.tree.Claim;

/**
 * What a run is asked to do.
 *
 * @param upTo the largest absolute value of an unbounded integer variable; null leaves it to
 *     counted work
 * @param timeout for each claim
 * @param only the names of the claims to report; empty for all
 */
public record Options(
    @Nullable Long upTo, Duration timeout, Set<String> only, boolean instancesOnly) {
  public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);
  public static final Options DEFAULT = new Options(null, DEFAULT_TIMEOUT, Set.of(), false);

  public Options {
    only = Set.copyOf(only);
  }

  public Options withUpTo(long bound) {
    return new Options(bound, timeout, only, instancesOnly);
  }

  public Options withTimeout(Duration limit) {
    return new Options(upTo, limit, only, instancesOnly);
  }

  public Options withOnly(Set<String> names) {
    return new Options(upTo, timeout, names, instancesOnly);
  }

  public Options withInstancesOnly() {
    return new Options(upTo, timeout, only, true);
  }

  public boolean selects(Claim claim) {
    return only.isEmpty() || only.contains(claim.name());
  }
}
