package org.lemmata.check;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;

/** Keeps outcomes in memory in front of another store, for the lemmas of many edited claims. */
final class MemoryStore implements Store {
  /** A script is compared by identity, so a changed file starts afresh. */
  record Key(Script script, String claim, @Nullable Long upTo, boolean instancesOnly) {
    static Key of(Script script, Claim claim, Options options) {
      return new Key(script, claim.name(), options.upTo(), options.instancesOnly());
    }
  }

  private final Map<Key, Outcome> memory;
  private final Store behind;

  MemoryStore(Map<Key, Outcome> memory, Store behind) {
    this.memory = memory;
    this.behind = behind;
  }

  @Override
  public Optional<Outcome> find(Script script, Claim claim, Options options) {
    Key key = Key.of(script, claim, options);
    Optional<Outcome> found =
        Optional.ofNullable(memory.get(key)).or(() -> behind.find(script, claim, options));
    found.ifPresent(outcome -> memory.put(key, outcome));
    return found;
  }

  @Override
  public void save(Script script, Claim claim, Options options, Outcome outcome) {
    memory.put(Key.of(script, claim, options), outcome);
    behind.save(script, claim, options, outcome);
  }
}
