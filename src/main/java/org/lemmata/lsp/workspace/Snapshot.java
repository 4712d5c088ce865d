package org.lemmata.lsp.workspace;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.cache.Rechecker;
import org.lemmata.edit.change.Variant;
import org.lemmata.edit.repair.Repairer;
import org.lemmata.edit.repair.Repairs;
import org.lemmata.manuscript.Review;
import org.lemmata.script.Program;
import org.lemmata.text.Source;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;
import org.lemmata.verdict.Result;

/** The open documents at one moment, the program that they make, and its results so far. */
public final class Snapshot {
  private final List<Document> documents;
  private final Program program;
  private final IdentityHashMap<Claim, Result> results = new IdentityHashMap<>();

  private final IdentityHashMap<Claim, List<Variant>> offers = new IdentityHashMap<>();
  private final Map<Path, Review> reviews = new LinkedHashMap<>();
  private volatile Rechecker.@Nullable Round round;

  Snapshot(List<Document> documents, Program program) {
    this.documents = List.copyOf(documents);
    this.program = program;
  }

  public List<Document> documents() {
    return documents;
  }

  public Program program() {
    return program;
  }

  /** Takes the round that is about to give the results. */
  public void checkedBy(Rechecker.Round started) {
    round = started;
    started.known().forEach(this::add);
  }

  /** Sought once, which takes time. Only one thread may ask. */
  public List<Variant> repairs(Result refuted) {
    Rechecker.Round known = Objects.requireNonNull(round);
    return offers.computeIfAbsent(
        refuted.claim(),
        claim ->
            new Repairer(known.options(), known.store())
                .repair(refuted)
                .map(Repairs::offers)
                .orElse(List.of()));
  }

  /** Takes the place of an earlier review of the same manuscript. */
  public synchronized void add(Review review) {
    reviews.put(review.manuscript().file(), review);
    review.results().forEach(this::add);
  }

  public synchronized List<Review> reviews() {
    return List.copyOf(reviews.values());
  }

  /** The claims that were read in a file of a manuscript. */
  public Optional<Script> reading(String uri) {
    return reviews().stream()
        .flatMap(review -> review.scripts().stream())
        .filter(script -> uri(script.source()).equals(uri))
        .findFirst();
  }

  public synchronized void add(Result result) {
    results.put(result.claim(), result);
  }

  public synchronized Optional<Result> result(Claim claim) {
    return Optional.ofNullable(results.get(claim));
  }

  public Optional<Document> document(Source source) {
    Path path = path(source);
    return documents.stream().filter(document -> document.path().equals(path)).findFirst();
  }

  public Optional<Script> script(String uri) {
    return program.scripts().stream()
        .filter(script -> uri(script.source()).equals(uri))
        .findFirst();
  }

  /** The editor's own spelling, where it has the file open. */
  public String uri(Source source) {
    return document(source).map(Document::uri).orElseGet(() -> path(source).toUri().toString());
  }

  private static Path path(Source source) {
    return source.path().orElseGet(() -> Path.of(source.name()));
  }
}
