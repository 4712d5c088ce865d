package org.lemmata.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a built-in is called, and how papers write it.
 *
 * @param arguments their names, as in "n, k"
 * @param types one for each argument; the last serves for any further ones
 * @param total whether it is defined at all arguments of these types
 * @param tex as in a {@code def}; without it, the name and then the arguments
 * @param explained whether a report says what the notation means
 */
public record Signature(
    String arguments,
    List<Type> types,
    int fewest,
    int most,
    Type result,
    boolean total,
    @Nullable String tex,
    boolean explained) {

  /** The first half of a signature. */
  record Takes(String arguments, List<Type> types, int fewest, int most) {
    Takes lastOptional() {
      return new Takes(arguments, types, fewest - 1, most);
    }

    Signature gives(Type result) {
      return new Signature(arguments, types, fewest, most, result, true, null, false);
    }

    /** For a built-in whose domain is narrower than its types. Its description says how. */
    Signature mayGive(Type result) {
      return new Signature(arguments, types, fewest, most, result, false, null, false);
    }
  }

  static Takes takes(String arguments, Type... types) {
    return new Takes(arguments, List.of(types), types.length, types.length);
  }

  static Takes takesAtLeast(int fewest, String arguments, Type type) {
    return new Takes(arguments, List.of(type), fewest, Integer.MAX_VALUE);
  }

  /** With a notation that every reader knows. */
  Signature written(String notation) {
    return new Signature(arguments, types, fewest, most, result, total, notation, false);
  }

  /** With a notation that a reader could not take for granted. */
  Signature explainedAs(String notation) {
    return new Signature(arguments, types, fewest, most, result, total, notation, true);
  }

  public Type argument(int position) {
    return types.get(Math.min(position, types.size() - 1));
  }
}
