package org.lemmata.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.eval.value.RuntimeValue;
import org.lemmata.verdict.Accuracy;

/** The results of calls. Memory is bounded by forgetting what has not been used for longest. */
final class Memo {
  private static final long GENERATION_WEIGHT = 1 << 20;

  /** A definition or built-in with its arguments. */
  static final class Call {
    private final Object function;
    private final List<RuntimeValue> arguments;
    private final int hash;

    Call(Object function, List<RuntimeValue> arguments) {
      this.function = function;
      this.arguments = arguments;
      int mixed = function.hashCode();
      for (int i = 0; i < arguments.size(); i++) {
        mixed = mixed * 0x9E3779B1 + arguments.get(i).hashCode();
      }
      this.hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Call that
          && hash == that.hash
          && function.equals(that.function)
          && arguments.size() == that.arguments.size()
          && hasArguments(that.arguments);
    }

    /** Without the iterators of {@code List.equals}, since every call comes here. */
    private boolean hasArguments(List<RuntimeValue> others) {
      for (int i = 0; i < arguments.size(); i++) {
        if (!arguments.get(i).equals(others.get(i))) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** A result, and the questions to the place and the approximations on which it depends. */
  record Entry(RuntimeValue value, Runnable questions, @Nullable Accuracy accuracy) {}

  private Map<Call, Entry> recent = new HashMap<>();
  private Map<Call, Entry> older = new HashMap<>();
  private long recentWeight;

  @Nullable Entry find(Call call) {
    Entry entry = recent.get(call);
    if (entry == null) {
      entry = older.get(call);
      if (entry != null) {
        add(call, entry);
      }
    }
    return entry;
  }

  void add(Call call, Entry entry) {
    if (recentWeight > GENERATION_WEIGHT) {
      older = recent;
      recent = new HashMap<>();
      recentWeight = 0;
    }
    recent.put(call, entry);
    // A large value must not push out everything else, nor a large argument that many calls share.
    long weight = 16 + entry.value().weight();
    for (int i = 0; i < call.arguments.size(); i++) {
      weight += call.arguments.get(i).weight();
    }
    recentWeight += Math.min(weight, GENERATION_WEIGHT / 2);
  }
}
