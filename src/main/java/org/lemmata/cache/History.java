package org.lemmata.cache;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.check.Options;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Outcome;
import org.lemmata.verdict.Proof;
import org.lemmata.verdict.Result;
import org.lemmata.verdict.VerdictKind;

/** Remembers the last verdict of each claim of each file, to say what an edit did. */
final class History {
  /**
   * One claim as it last ran.
   *
   * @param parts a digest of each definition and claim that could affect it
   * @param relied the parts that its statement, its hints or its proof name, directly or not
   */
  private record Snapshot(
      VerdictKind verdict,
      boolean timedOut,
      String meaning,
      String options,
      String build,
      Map<String, String> parts,
      Set<String> relied) {}

  private record Snapshots(Map<String, Snapshot> claims) {}

  /** Enough to tell an edit. No verdict rests on these short digests. */
  private static final int DIGITS = 12;

  private final CacheFolder folder;
  private final Meanings meanings;

  History(CacheFolder folder, Meanings meanings) {
    this.folder = folder;
    this.meanings = meanings;
  }

  /** Records a run, and returns the verdicts that differ from the last one's, in reading order. */
  List<Change> record(List<Result> results, Options options) {
    IdentityHashMap<Claim, Outcome> outcomes = new IdentityHashMap<>();
    Map<Script, List<Result>> byScript = new LinkedHashMap<>();
    for (Result result : results) {
      outcomes.put(result.claim(), result.outcome());
      byScript.computeIfAbsent(result.script(), script -> new ArrayList<>()).add(result);
    }
    BiPredicate<Claim, Claim> relies = (user, lemma) -> relies(user, lemma, outcomes.get(user));
    List<Change> changes = new ArrayList<>();
    byScript.forEach(
        (script, own) ->
            changes.addAll(recordFile(script, own, Meanings.ofOptions(options), relies)));
    return changes;
  }

  private static boolean relies(Claim user, Claim lemma, @Nullable Outcome outcome) {
    Proof proof = outcome == null ? null : outcome.proof();
    return (proof != null && proof.lemmas().contains(lemma.name())) || Meanings.names(user, lemma);
  }

  private List<Change> recordFile(
      Script script, List<Result> results, String options, BiPredicate<Claim, Claim> relies) {
    String path = script.source().path().map(Path::toString).orElse(script.source().name());
    String key = Digests.of(List.of("history 2", path));
    String stamp = stamp(script, results, options);
    Optional<String> stored = folder.read(key).filter(text -> text.length() > stamp.length());
    if (stored.isPresent() && stored.get().startsWith(stamp)) {
      return List.of();
    }
    Map<String, Snapshot> before =
        stored
            .flatMap(text -> Codec.read(text.substring(stamp.length()), Snapshots.class))
            .map(Snapshots::claims)
            .orElse(Map.of());
    Map<String, Snapshot> after = new TreeMap<>(before);
    after.keySet().retainAll(script.claims().stream().map(Claim::name).collect(Collectors.toSet()));
    List<Change> changes = new ArrayList<>();
    for (Result result : results) {
      Snapshot then = before.get(result.claim().name());
      if (then == null || !stillDescribes(then, result, options)) {
        Snapshot now = snapshot(result, options, relies);
        after.put(result.claim().name(), now);
        if (then != null && then.verdict() != now.verdict()) {
          changes.add(new Change(result, then.verdict(), causes(then, now)));
        }
      }
    }
    folder.write(key, stamp + Codec.write(new Snapshots(after)));
    return changes;
  }

  /** Equal for two runs that would record the same, so that the second need not parse the entry. */
  private String stamp(Script script, List<Result> results, String options) {
    List<String> parts = new ArrayList<>(List.of(options, EngineBuild.ID));
    script.claims().forEach(claim -> parts.add(claim.name()));
    for (Result result : results) {
      parts.add(result.outcome().verdict() + " " + result.outcome().timedOut());
      parts.add(meanings.withOffered(script, result.claim()));
    }
    return Digests.of(parts);
  }

  private boolean stillDescribes(Snapshot snapshot, Result result, String options) {
    return snapshot.verdict() == result.outcome().verdict()
        && snapshot.timedOut() == result.outcome().timedOut()
        && snapshot.meaning().equals(meanings.withOffered(result.script(), result.claim()))
        && snapshot.options().equals(options)
        && snapshot.build().equals(EngineBuild.ID);
  }

  private Snapshot snapshot(Result result, String options, BiPredicate<Claim, Claim> relies) {
    Map<String, String> parts =
        meanings.parts(result.script(), result.claim(), (user, lemma) -> true);
    parts.replaceAll((name, digest) -> digest.substring(0, DIGITS));
    return new Snapshot(
        result.outcome().verdict(),
        result.outcome().timedOut(),
        meanings.withOffered(result.script(), result.claim()),
        options,
        EngineBuild.ID,
        parts,
        meanings.parts(result.script(), result.claim(), relies).keySet());
  }

  private static List<String> causes(Snapshot then, Snapshot now) {
    List<String> edited = editedParts(then, now);
    List<String> causes = new ArrayList<>(edited);
    if (!then.options().equals(now.options())) {
      causes.add("options");
    }
    if (then.timedOut() != now.timedOut()) {
      causes.add("time limit");
    }
    if (edited.isEmpty() && !then.build().equals(now.build())) {
      causes.add("version of Lemmata");
    }
    return causes;
  }

  /**
   * The narrowest account that is not empty: an edit also makes parts come into or out of reach.
   */
  private static List<String> editedParts(Snapshot then, Snapshot now) {
    SortedSet<String> differing = new TreeSet<>(then.parts().keySet());
    differing.addAll(now.parts().keySet());
    differing.removeIf(name -> Objects.equals(then.parts().get(name), now.parts().get(name)));
    Predicate<String> relied = name -> then.relied().contains(name) || now.relied().contains(name);
    Predicate<String> reworded =
        name -> then.parts().containsKey(name) && now.parts().containsKey(name);
    return Stream.of(relied.and(reworded), relied, reworded)
        .map(test -> differing.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.copyOf(differing));
  }
}
