package org.lemmata.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.kernel.Certificate;
import org.lemmata.script.resolve.Library;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.VerdictKind;

/**
 * A store that also knows the library's theorems as assumed, so that no run spends time on them.
 */
record LibraryStore(Store others) implements Store {
  private static final Outcome ASSUMED =
      new Outcome(
          VerdictKind.ASSUMED,
          Map.of(),
          Map.of(),
          0,
          List.of(),
          null,
          null,
          null,
          List.of(),
          List.of(),
          false);

  @Override
  public Optional<Outcome> find(Script script, Claim claim, Options options) {
    return Library.states(claim) ? Optional.of(ASSUMED) : others.find(script, claim, options);
  }

  @Override
  public void save(Script script, Claim claim, Options options, Outcome outcome) {
    others.save(script, claim, options, outcome);
  }

  @Override
  public void certified(Claim claim, Certificate certificate) {
    others.certified(claim, certificate);
  }
}
