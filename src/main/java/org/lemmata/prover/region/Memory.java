package org.lemmata.prover.region;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.term.Budget;

/** What one region remembers, in front of what the regions above it do. */
final class Memory {
  private final @Nullable Memory parent;
  private final Map<Key, Object> values = new HashMap<>();

  Memory(@Nullable Memory parent) {
    this.parent = parent;
  }

  /** Keys are nested lists, which would be hashed again for each region on the way up. */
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

  @Nullable Object find(Object key) {
    return lookUp(new Key(key));
  }

  private @Nullable Object lookUp(Key key) {
    Budget.spend(3);
    for (Memory memory = this; memory != null; memory = memory.parent) {
      Object known = memory.values.get(key);
      if (known != null) {
        return known;
      }
    }
    return null;
  }

  <T> T inherited(Object parts, Supplier<T> computation) {
    Key key = new Key(parts);
    return orComputed(lookUp(key), key, computation);
  }

  <T> T own(Object parts, Supplier<T> computation) {
    Key key = new Key(parts);
    return orComputed(values.get(key), key, computation);
  }

  @SuppressWarnings("unchecked") // A key is only ever used with one type of value.
  private <T> T orComputed(@Nullable Object known, Key key, Supplier<T> computation) {
    if (known != null) {
      return (T) known;
    }
    T value = computation.get();
    values.put(key, value);
    return value;
  }
}
