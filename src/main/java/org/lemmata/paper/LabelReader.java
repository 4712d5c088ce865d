package org.lemmata.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.lemmata.text.Diagnostic;
import org.lemmata.text.Span;

/** Finds the title, the sections and the labels in a manuscript's joined text. */
final class LabelReader {
  private static final int MOST_NESTING = 50;
  private static final int MOST_LABELS = 20_000;
  static final Set<String> DECLARES_THEOREM =
      words("\\newtheorem \\spnewtheorem \\declaretheorem \\newmdtheoremenv \\newtcbtheorem");
  private static final Pattern LABEL_KEY =
      Pattern.compile("(?:^|,)\\s*+label\\s*+=\\s*+(?:\\{([^{}]*+)}|([^,]*+))");
  private static final Pattern NESTED_PROOF =
      Pattern.compile("(?s)\\\\begin\\{proof}.*\\\\end\\{proof}");
  private static final String DISPLAY = "displaymath";
  private static final Set<String> WITH_ROWS =
      words("align alignat flalign xalignat gather eqnarray IEEEeqnarray empheq");
  private static final Set<String> WHOLE =
      words("equation multline displaymath subequations dmath dgroup numcases subnumcases");
  private static final Set<String> FLOATS = words("figure table algorithm listing longtable proof");
  private static final Set<String> LISTS = words("enumerate itemize description");

  /** Document classes define these without a {@code \newtheorem} in sight. */
  private static final Set<String> THEOREMS =
      words(
          "theorem lemma proposition corollary remark claim definition conjecture example fact"
              + " observation assumption thm lem prop cor rem defn Theorem Lemma Proposition Corollary"
              + " Remark Definition restatable");

  private record Pending(String name, int offset, String section, boolean inList) {}

  private record Open(String name, int start, List<Pending> labels) {}

  final List<String> sections = new ArrayList<>();
  final Map<Span, String> headings = new LinkedHashMap<>();

  /** The formulas of theorems that hold their proofs, as earlier pins covered them. */
  final Map<String, String> withProofs = new HashMap<>();

  String title = "";
  private final SortedMap<Integer, Label> labels = new TreeMap<>();
  final Set<String> theorems = new HashSet<>(THEOREMS);
  private final Deque<Open> open = new ArrayDeque<>();
  private final Flattener joined;
  private final String text;
  private final TexCursor in;
  private int count;
  private boolean inInline;

  LabelReader(Flattener joined) throws Unreadable {
    this.joined = joined;
    this.text = joined.joined.text();
    theorems.addAll(joined.theoremsOfPackages);
    this.in = new TexCursor(text);
    while (in.hasMore()) {
      step();
    }
    while (!open.isEmpty()) {
      closeUnended(text.length());
    }
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  List<Label> labels() {
    return List.copyOf(labels.values());
  }

  private void step() throws Unreadable {
    int start = in.position();
    String token = in.next();
    switch (token) {
      case "\\begin" -> {
        String name = in.argument();
        begin(name);
        keyedLabel(name.replace("*", ""), start);
      }
      case "$" -> dollars(start);
      case "\\end" -> end(in.argument(), start);
      case "\\[" -> begin(DISPLAY);
      case "\\]" -> end(DISPLAY, start);
      case "\\label" -> {
        in.option();
        label(in.argument(), start);
      }
      case "\\title" -> title = plain(starredArgument(), start);
      case "\\section", "\\chapter" -> section(start);
      default -> {
        if (DECLARES_THEOREM.contains(token)) {
          theorems.add(starredArgument().strip());
        }
      }
    }
  }

  /** Two open or close a display, unless they end one inline formula and start the next. */
  private void dollars(int start) throws Unreadable {
    boolean inDisplay = !open.isEmpty() && open.element().name().equals(DISPLAY);
    if (inInline || !in.take("$")) {
      inInline = !inInline;
    } else if (inDisplay) {
      end(DISPLAY, start);
    } else {
      begin(DISPLAY);
    }
  }

  /** In a list, that key gives the look of the items. */
  private void keyedLabel(String environment, int start) throws Unreadable {
    TexCursor ahead =
        new TexCursor(text.substring(in.position(), Math.min(text.length(), in.position() + 500)));
    java.util.regex.Matcher key = LABEL_KEY.matcher(ahead.option().orElse(""));
    if (key.find() && !LISTS.contains(environment)) {
      String name = key.group(1) != null ? key.group(1) : key.group(2);
      if (!name.isBlank() && !name.contains("\\")) {
        label(name, start);
      }
    }
  }

  private String plain(String heading, int offset) {
    return PlainText.of(
        joined
            .joined
            .expanded(Traced.at(heading, offset), offset)
            .map(Traced::text)
            .orElse(heading));
  }

  private String starredArgument() {
    in.take("*");
    in.option();
    return in.argument();
  }

  private void section(int start) throws Unreadable {
    String heading = starredArgument();
    sections.add(plain(heading, start));
    headings.put(joined.joined.span(start, start + 1), sections.get(sections.size() - 1));
    TexCursor inner = new TexCursor(heading);
    while (inner.hasMore()) {
      if (inner.next().equals("\\label")) {
        label(inner.argument(), start + inner.position());
      }
    }
  }

  private void begin(String name) throws Unreadable {
    if (open.size() >= MOST_NESTING) {
      String message = "environments are nested past the limit of " + MOST_NESTING;
      throw new Unreadable(joined.place(in.position() - 1), message, null);
    }
    open.push(new Open(name.replace("*", ""), in.position(), new ArrayList<>()));
  }

  private void end(String written, int at) {
    String name = written.replace("*", "");
    if (open.stream().anyMatch(environment -> environment.name().equals(name))) {
      while (!open.element().name().equals(name)) {
        closeUnended(at);
      }
      close(open.pop(), at);
    }
  }

  private void closeUnended(int at) {
    Open environment = open.pop();
    if (!environment.labels().isEmpty()) {
      String message = "this `" + environment.name() + "` never ends";
      joined.warnings.add(new Diagnostic(joined.place(environment.start() - 1), message, null));
    }
    close(environment, at);
  }

  /** A label belongs to the innermost display, theorem or float round it. */
  private void label(String written, int offset) throws Unreadable {
    if (++count > MOST_LABELS) {
      String message = "the manuscript is past the limit of " + MOST_LABELS + " labels";
      throw new Unreadable(joined.place(offset), message, null);
    }
    String name = written.strip().replaceAll("\\s+", " ");
    String section = sections.isEmpty() ? "" : sections.get(sections.size() - 1);
    boolean inList = false;
    for (Open environment : open) {
      if (kind(environment.name()) != Label.Kind.OTHER || FLOATS.contains(environment.name())) {
        environment.labels().add(new Pending(name, offset, section, inList));
        return;
      }
      inList |= LISTS.contains(environment.name());
    }
    // An environment that is not known may be a display from a package that is not at hand.
    Open inner = open.peek();
    if (inner != null
        && !inList
        && !inner.name().matches("document|appendi(x|ces)|abstract|frame")) {
      inner.labels().add(new Pending(name, offset, section, false));
      return;
    }
    labels.put(offset, new Label(name, Label.Kind.OTHER, "", "", section, joined.place(offset)));
  }

  private Label.Kind kind(String environment) {
    if (WITH_ROWS.contains(environment) || WHOLE.contains(environment)) {
      return Label.Kind.EQUATION;
    }
    return theorems.contains(environment) ? Label.Kind.THEOREM : Label.Kind.OTHER;
  }

  private void close(Open environment, int end) {
    if (environment.labels().isEmpty()) {
      return;
    }
    String name = environment.name();
    String body = text.substring(environment.start(), end);
    Rows rows = WITH_ROWS.contains(name) ? new Rows(body) : null;
    for (Pending label : environment.labels()) {
      String formula =
          rows == null ? body : rows.formulaAt(Math.max(0, label.offset() - environment.start()));
      if (kind(name) == Label.Kind.THEOREM && formula.contains("\\end{proof}")) {
        withProofs.put(label.name(), formula);
        formula = NESTED_PROOF.matcher(formula).replaceFirst("");
      }
      Label.Kind kind = label.inList() ? Label.Kind.OTHER : kind(name);
      labels.put(
          label.offset(),
          new Label(
              label.name(), kind, name, formula, label.section(), joined.place(label.offset())));
    }
  }
}
