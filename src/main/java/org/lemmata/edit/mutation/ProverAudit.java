package org.lemmata.edit.mutation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.lemmata.check.Checker;
import org.lemmata.check.Options;
import org.lemmata.check.Store;
import org.lemmata.edit.change.Edit;
import org.lemmata.edit.change.EditSpeller;
import org.lemmata.edit.trial.Deadline;
import org.lemmata.print.Printer;
import org.lemmata.prover.Attempt;
import org.lemmata.prover.Prover;
import org.lemmata.text.Span;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** Gives the prover mutants that evaluation has refuted, which a check would never show it. */
final class ProverAudit {
  private final Options options;
  private final Store store;

  private final Map<Span, Boolean> proved = new ConcurrentHashMap<>();

  ProverAudit(Options options, Store store) {
    this.options = options;
    this.store = store;
  }

  /** Tells of each wrong proof or crash, and says how many attempts came to an end. */
  int hold(Result result, List<Edit> refuted, EditSpeller speller, Consumer<String> fault) {
    int done = 0;
    for (Edit edit : refuted) {
      Claim mutant = edit.applyTo(result.claim());
      String quoted = "`" + Printer.statement(mutant) + "`";
      try {
        Optional<Attempt> attempt =
            Deadline.run(options.timeout(), () -> attempt(mutant, result.script()));
        done += attempt.isPresent() ? 1 : 0;
        if (attempt.filter(found -> !(found instanceof Attempt.Stopped)).isPresent()) {
          fault.accept("the prover accepts a mutant that evaluation refutes: " + quoted);
        }
      } catch (CancellationException cancelled) {
        throw cancelled;
      } catch (RuntimeException crash) {
        // The prover need not cope with a tree that no script can hold.
        if (speller.spell(edit).isPresent()) {
          fault.accept("the prover fails with " + crash + " on the mutant " + quoted);
        }
      }
    }
    return done;
  }

  private Attempt attempt(Claim mutant, Script script) {
    return Prover.attempt(
        mutant, Prover.lemmasFor(mutant, script), lemma -> isProved(lemma, script));
  }

  /** Not from an assumption, since a false one would excuse any proof. */
  private boolean isProved(Claim lemma, Script script) {
    Boolean known = proved.get(lemma.nameSpan());
    if (known == null) {
      Outcome outcome =
          new Checker()
              .check(
                  script.withImports(), options.withOnly(Set.of(lemma.name())), store, done -> {})
              .get(0)
              .outcome();
      known = outcome.verdict() == VerdictKind.PROVED && outcome.assumes().isEmpty();
      proved.put(lemma.nameSpan(), known);
    }
    return known;
  }
}
