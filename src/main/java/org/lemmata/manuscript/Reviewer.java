package org.lemmata.manuscript;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.cache.CacheFolder;
import org.lemmata.check.InternalFault;
import org.lemmata.check.Options;
import org.lemmata.eval.value.Limits;
import org.lemmata.manuscript.context.ContextReader;
import org.lemmata.manuscript.judge.ReadingChecker;
import org.lemmata.manuscript.judge.ReadingChooser;
import org.lemmata.manuscript.judge.Ruling;
import org.lemmata.manuscript.meaning.NamedFunctions;
import org.lemmata.manuscript.prose.ProseReader;
import org.lemmata.manuscript.prose.Sentence;
import org.lemmata.manuscript.reading.Comments;
import org.lemmata.manuscript.reading.Readings;
import org.lemmata.manuscript.reading.Scripting;
import org.lemmata.paper.Manuscript;
import org.lemmata.syntax.Parser;
import org.lemmata.text.Decoder;
import org.lemmata.text.Diagnostic;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Ref;
import org.lemmata.verdict.Result;

/** Checks one version of a manuscript after another, and does again only what an edit reaches. */
public final class Reviewer {
  /** Hears how a review goes, on the thread that asked for it. */
  public interface Listener {
    Listener NONE = new Listener() {};

    /** A claim has its final verdict. */
    default void settled(Result result) {}

    default void progress(String stage, int done, int all) {}

    /** Every link has a first verdict. The prover may still strengthen those that hold. */
    default void provisional(Review review) {}
  }

  /**
   * Without {@code --timeout}, the claims share this much time on each core, within the bounds
   * below.
   */
  private static final Duration SHARED_TIME = Duration.ofSeconds(45);

  private static final Duration LEAST_TIME = Duration.ofSeconds(1);
  private static final Duration MOST_TIME = Duration.ofSeconds(10);

  private final List<Path> scripts;
  private final ReadingChecker checker;
  private boolean lastWasWhole = true;

  /**
   * One for all versions of a manuscript.
   *
   * @param scripts those whose definitions are in sight
   */
  public Reviewer(List<Path> scripts, Options options, @Nullable CacheFolder cache) {
    this.scripts = List.copyOf(scripts);
    this.checker = new ReadingChecker(options, cache);
  }

  /** It goes by the name, but a script may have any name. */
  public static boolean isManuscript(Path path) {
    if (!path.toString().matches("(?is).*\\.(tex|ltx)") || Files.isDirectory(path)) {
      return false;
    }
    try {
      return !Files.isRegularFile(path) || !isScript(Decoder.read(path, 1));
    } catch (IOException unreadableOrLong) {
      return true;
    }
  }

  private static boolean isScript(String text) {
    String first =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    return Parser.reservedWords().contains(first.split(" ", 2)[0])
        && !text.contains("\\begin")
        && !text.contains("\\[")
        && !text.contains("$$");
  }

  /**
   * Reads the manuscript and checks its claims.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public Review review(Manuscript manuscript, Listener listener) {
    return review(manuscript, listener, true, entry -> true);
  }

  /** Chooses the readings, and leaves each with the verdict of a brief check. */
  public Review read(Manuscript manuscript, Listener listener) {
    return review(manuscript, listener, false, entry -> true);
  }

  /** The same, but only for the formulas with these labels. */
  Review readLabelled(Manuscript manuscript, Set<String> labels) {
    return review(
        manuscript,
        new Listener() {},
        false,
        entry -> entry.refs.stream().map(Ref::label).anyMatch(labels::contains));
  }

  private synchronized Review review(
      Manuscript manuscript, Listener listener, boolean inFull, Predicate<LinkTable.Entry> wanted) {
    if (!manuscript.errors().isEmpty()) {
      return Review.failed(manuscript, manuscript.errors());
    }
    Comments comments = new Comments(manuscript.text().asides());
    Scripting scripting = new Scripting(manuscript.file(), scripts, comments.items());
    List<Sentence> sentences = ProseReader.sentences(manuscript);
    if (!scripting.errors().isEmpty() || sentences.isEmpty()) {
      return Review.failed(manuscript, scripting.errors());
    }
    Map<Definition, Integer> given = scripting.definitions();
    ContextReader context = new ContextReader(sentences, NamedFunctions::isKnown, given);
    Readings readings =
        new Readings(
            context.glossary(),
            given.keySet().stream().map(Definition::spelling).collect(Collectors.toSet()));
    LinkTable table = new LinkTable(manuscript, sentences, context, comments, readings);
    if (!comments.errors().isEmpty()) {
      return Review.failed(manuscript, comments.errors());
    }
    checker.next(scripting, lastWasWhole);
    lastWasWhole = false;
    ReadingChooser chooser = new ReadingChooser(readings, scripting, checker);
    Set<String> only = checker.options().only();
    List<LinkTable.Entry> chosen =
        table.entries.stream()
            .filter(wanted)
            .filter(entry -> only.isEmpty() || only.contains(entry.name))
            .toList();
    Round round = new Round(listener);
    round.run(
        "reading",
        chosen,
        entry -> chooser.first(entry.link, entry.guidance),
        ruling -> !ReadingChooser.isOpen(ruling));
    List<LinkTable.Entry> open =
        chosen.stream()
            .filter(entry -> entry.ruling != null && ReadingChooser.isOpen(entry.ruling))
            .toList();
    if (inFull && round.errors.isEmpty()) {
      listener.provisional(table.review(scripting.imports(), List.of(), List.of()));
      Duration limit = timeFor(open.size());
      round.run(
          "proving",
          open,
          entry ->
              chooser.last(
                  entry.link,
                  entry.guidance,
                  (Ruling.Kept) Objects.requireNonNull(entry.ruling),
                  limit),
          ruling -> true);
    }
    lastWasWhole = true;
    return table.review(scripting.imports(), List.copyOf(round.errors), List.copyOf(round.faults));
  }

  private Duration timeFor(int claims) {
    Duration asked = checker.options().timeout();
    Duration share =
        SHARED_TIME
            .multipliedBy(Runtime.getRuntime().availableProcessors())
            .dividedBy(Math.max(1, claims));
    return !asked.equals(Options.DEFAULT_TIMEOUT)
        ? asked
        : Collections.min(List.of(MOST_TIME, Collections.max(List.of(LEAST_TIME, share))));
  }

  /** Rules on links, one on each core. */
  private static final class Round {
    private final Listener listener;
    private final Set<Diagnostic> errors = Collections.synchronizedSet(new LinkedHashSet<>());
    private final List<String> faults = Collections.synchronizedList(new ArrayList<>());

    Round(Listener listener) {
      this.listener = listener;
    }

    void run(
        String stage,
        List<LinkTable.Entry> entries,
        Function<LinkTable.Entry, Ruling> work,
        Predicate<Ruling> isFinal) {
      ExecutorService workers =
          Executors.newFixedThreadPool(
              Runtime.getRuntime().availableProcessors(),
              task -> Limits.newThread("lemmata-manuscript", task));
      CompletionService<LinkTable.Entry> ended = new ExecutorCompletionService<>(workers);
      try {
        for (LinkTable.Entry entry : entries) {
          var unused = ended.submit(() -> entry.ruling = survived(entry, work), entry);
        }
        for (int done = 0; done < entries.size(); done++) {
          listener.progress(stage, done, entries.size());
          LinkTable.Entry entry = ended.take().get();
          if (isFinal.test(Objects.requireNonNull(entry.ruling))) {
            LinkTable.result(entry).ifPresent(listener::settled);
          }
        }
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException failure) {
        throw new IllegalStateException(failure.getCause());
      } finally {
        workers.shutdownNow();
      }
    }

    /** A fault in one link leaves the others their verdicts. */
    private Ruling survived(LinkTable.Entry entry, Function<LinkTable.Entry, Ruling> work) {
      try {
        return work.apply(entry);
      } catch (Scripting.BadComment bad) {
        errors.add(bad.diagnostic);
        return new Ruling.Unread("its comment has an error");
      } catch (RuntimeException | StackOverflowError fault) {
        Throwable cause =
            fault instanceof InternalFault && fault.getCause() != null ? fault.getCause() : fault;
        faults.add(
            entry.name
                + ": "
                + cause
                + Stream.of(cause.getStackTrace())
                    .limit(1)
                    .map(frame -> " at " + frame)
                    .collect(Collectors.joining()));
        return new Ruling.Unread("Lemmata met an internal fault");
      }
    }
  }
}
