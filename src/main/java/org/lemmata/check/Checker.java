package org.lemmata.check;

import java.util.List;
import java.util.function.Consumer;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;

/** Checks claims. Several threads may share one. */
public final class Checker {
  /**
   * Checks the selected claims of the scripts, which should include their imports.
   *
   * @param asEachFinishes called on the caller's thread, in order of finishing
   * @return the results in reading order
   * @throws InternalFault after every claim has its result, if any met a fault
   * @throws CancellationException after {@link #cancel} or an interrupt of the caller
   */
  public List<Result> check(
      List<Script> scripts, Options options, Store store, Consumer<Result> asEachFinishes) {
    throw new UnsupportedOperationException();
  }

  /**
   * Checks a variant of one of the script's claims on a small budget. The variant keeps the name of
   * the original. It is never stored; its lemmas may be, and this checker remembers them.
   */
  public Outcome checkEdited(Claim edited, Script script, Options options, Store store) {
    throw new UnsupportedOperationException();
  }

  /** Stops every check of this checker, now and later. */
  public void cancel() {}
}
