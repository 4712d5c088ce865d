package org.lemmata.manuscript.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.manuscript.prose.Display;
import org.lemmata.paper.JoinedText;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;

/** What the author's {@code % lemmata:} comments say. */
public final class Comments {
  /**
   * What holds at one display.
   *
   * @param hypotheses the comment that gives all of them, if there is one
   * @param supposed the givens of the blocks that are open
   * @param kinds the declared variables, each with {@code int}, {@code real} and so on
   */
  public record Guidance(
      boolean skips,
      @Nullable Entry hypotheses,
      List<Entry> supposed,
      @Nullable Entry hints,
      Map<String, String> kinds) {
    public boolean statesHypotheses() {
      return hypotheses != null || !supposed.isEmpty();
    }

    List<Entry> givens() {
      return Stream.concat(supposed.stream(), Stream.ofNullable(hypotheses))
          .filter(entry -> !entry.text().isBlank())
          .toList();
    }
  }

  /** One comment, with the lines that it runs on over. */
  public record Entry(String word, String text, int offset, Span span) {}

  private static final Pattern START =
      Pattern.compile(
          "(?s)\\s*(for|skip|by|using|int|real|prime|complex|def|import|suppose|end)(?![\\p{L}\\p{N}_])(.*)");
  private static final Pattern NAMES = Pattern.compile("\\s*[\\p{L}_][\\p{L}\\p{N}_]*+\\s*");

  private final List<Entry> entries = new ArrayList<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Entry> supposed = new ArrayList<>();
  private Map<String, String> kinds = Map.of();
  private int next;

  public Comments(List<JoinedText.Aside> asides) {
    Span previous = Span.NONE;
    for (JoinedText.Aside aside : asides) {
      String text = aside.text().replaceAll("^((?:[^\"#]|\"[^\"]*+\")*+)#.*", "$1");
      java.util.regex.Matcher start = START.matcher(text);
      boolean adjoins =
          !entries.isEmpty()
              && previous.source().equals(aside.span().source())
              && previous.line() + 1 == aside.span().line();
      Entry last = adjoins ? entries.get(entries.size() - 1) : null;
      // The domain of a definition may start a line of its own.
      if (last != null
          && (!start.matches()
              || (last.word().equals("def") && !last.text().contains(":="))
              || start.group(1).equals("using"))) {
        entries.set(
            entries.size() - 1,
            new Entry(last.word(), last.text() + " " + text.strip(), last.offset(), last.span()));
      } else if (start.matches()) {
        entries.add(
            new Entry(start.group(1), start.group(2).strip(), aside.offset(), aside.span()));
      } else {
        errors.add(
            new Diagnostic(
                aside.span(),
                "this comment is not understood",
                "it starts with for, skip, by, using, int, real, prime, complex, def, import, suppose or end"));
      }
      previous = aside.span();
    }
  }

  public List<Diagnostic> errors() {
    return errors;
  }

  /** The definitions and imports, in order. */
  public List<Entry> items() {
    return entries.stream().filter(entry -> entry.word().matches("def|import")).toList();
  }

  /**
   * Asked for each display in turn. A formula in running text leaves {@code for} and {@code skip}
   * to the next display, unless it is in a theorem that has none.
   */
  public Guidance upTo(Display display, boolean takesOwn) {
    boolean skips = false;
    Entry hypotheses = null;
    Entry hints = null;

    for (; next < entries.size() && entries.get(next).offset() < display.end(); next++) {
      Entry entry = entries.get(next);
      if (!takesOwn && entry.word().matches("for|skip|by|using")) {

        break;
      }
      switch (entry.word()) {
        case "skip" -> skips = true;
        case "for" -> hypotheses = entry;
        case "by", "using" -> hints = entry;
        case "suppose" -> supposed.add(entry);
        case "end" -> end(entry);
        case "def", "import" -> {}
        default -> declare(entry);
      }
    }

    return new Guidance(skips, hypotheses, List.copyOf(supposed), hints, kinds);
  }

  private void end(Entry entry) {
    if (supposed.isEmpty()) {
      errors.add(new Diagnostic(entry.span(), "this `end` closes no `suppose`", null));
    } else {
      supposed.remove(supposed.size() - 1);
    }
  }

  private void declare(Entry entry) {
    kinds = new HashMap<>(kinds);
    for (String name : entry.text().split(",", -1)) {
      if (NAMES.matcher(name).matches()) {
        kinds.put(name.strip(), entry.word());
      } else {
        errors.add(
            new Diagnostic(
                entry.span(), "`" + entry.word() + "` takes names between commas", null));
      }
    }
  }
}
