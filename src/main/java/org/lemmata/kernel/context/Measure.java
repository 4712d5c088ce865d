package org.lemmata.kernel.context;

import java.util.List;
import org.lemmata.kernel.term.Affine;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.kernel.term.Term;
import org.lemmata.tree.Definition;

/**
 * A combination of a definition's arguments that is to fall with each recursive call, wherever it
 * is at least {@code least}.
 *
 * @param integers which of the arguments are integers; the others are any real numbers
 */
public record Measure(
    Definition definition, List<Boolean> integers, List<Integer> weights, long least) {
  /** As {@code least}, it covers all arguments: below it, no call may be made at all. */
  public static final long FAR_BELOW = -(1L << 30);

  /** The measure less its floor, for arguments of the right kinds. */
  public Affine slack(List<Term> arguments) {
    Stuck.unless(arguments.size() == integers.size(), "a measure has a weight for each argument");
    Affine total = Affine.of(Math.negateExact(least));
    for (int i = 0; i < arguments.size(); i++) {
      if (integers.get(i)) {
        Affine argument = Affine.from(arguments.get(i));
        if (argument == null) {
          throw Stuck.unsupported("a recursion that changes the kind of an argument");
        }
        total = total.addMultiple(argument, weights.get(i));
      }
    }
    return total;
  }
}
