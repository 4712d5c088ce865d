package org.lemmata.kernel.context;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.kernel.term.Budget;

/** What one context remembers, in front of what the contexts above it do. */
final class Memory {
  private final @Nullable Memory parent;
  private final Map<Key, Object> values = new HashMap<>();

  Memory(@Nullable Memory parent) {
    this.parent = parent;
  }

  /** Keys are nested lists, which would be hashed again for each context on the way up. */
  private record Key(Object parts, int hash) {
    Key(Object parts) {
      this(parts, parts.hashCode());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && hash == that.hash && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  @Nullable Object find(Object parts, boolean inherited) {
    Budget.spend(3);
    Key key = new Key(parts);
    Object known = values.get(key);
    for (Memory above = parent; inherited && known == null && above != null; above = above.parent) {
      known = above.values.get(key);
    }
    return known;
  }

  /** Returns what takes the entry back. */
  Runnable put(Object parts, Object value) {
    Key key = new Key(parts);
    Object before = values.put(key, value);
    return () -> values.compute(key, (same, replaced) -> before);
  }
}
