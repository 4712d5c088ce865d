package org.lemmata.manuscript.prose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.manuscript.formula.Layout;
import org.lemmata.manuscript.formula.Phrase;
import org.lemmata.manuscript.formula.Piece;
import org.lemmata.paper.JoinedText;
import org.lemmata.paper.Manuscript;
import org.lemmata.paper.TexCursor;

/** Cuts a manuscript into sentences, and notes the passage that each stands in. */
public final class ProseReader {
  private static final Pattern DISPLAY =
      Pattern.compile(
          "(equation|x{0,2}alignat|align|flalign|gather|multline|(IEEE)?eqnarray|displaymath|dmath|empheq)\\*?");
  private static final Pattern WITH_ARGUMENT =
      Pattern.compile("(x*alignat|IEEEeqnarray|empheq)\\*?");
  private static final Pattern LABEL = Pattern.compile("\\\\label\\s*(?:\\[[^]]*])?\\{([^{}]*)}");
  private static final Pattern LABEL_KEY = Pattern.compile("\\blabel\\s*+=\\s*+\\{?([^,{}]++)");
  private static final Pattern REFERENCE = Pattern.compile("ref\\{([^{}]*)}");
  private static final Pattern SHORTENED =
      Pattern.compile("[b-z]|eqs?|cf|resp|thm|prop|sec|fig|vs|al|ch|no|pp");
  private static final List<String> HEADINGS =
      List.of("\\part", "\\chapter", "\\section", "\\subsection", "\\subsubsection");

  /** A longer sentence is cut, so that the work for each formula stays bounded. */
  private static final int MOST_PIECES = 400;

  /** An environment or a section that is open, and its passage. */
  private record Open(String name, Passage passage) {}

  private final Manuscript manuscript;
  private final JoinedText joined;
  private final String text;
  private final TexCursor in;
  private final List<Sentence> sentences = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Passage> theoremsByLabel = new HashMap<>();
  private List<Piece> pieces = new ArrayList<>();
  private List<Display> displays = new ArrayList<>();
  private Passage paragraph;
  private @Nullable Passage lastTheorem;
  private int start;
  private boolean afterDisplay;

  private ProseReader(Manuscript manuscript) {
    this.manuscript = manuscript;
    this.joined = manuscript.text();
    this.text = joined.text();
    this.in = new TexCursor(text);
    this.paragraph = new Passage(Passage.Kind.DOCUMENT, null, null);
    open.push(new Open("", paragraph));
  }

  public static List<Sentence> sentences(Manuscript manuscript) {
    ProseReader reader = new ProseReader(manuscript);
    if (reader.text.contains("\\begin{document}")) {
      reader.in.skipPast("\\begin{document}");
    }
    reader.endParagraph();
    while (reader.in.hasMore()) {
      reader.step();
    }
    reader.endSentence();
    return reader.sentences;
  }

  private void step() {
    int at = in.position();
    String word = in.takeWhile(c -> Character.isLetter(c) || c == '\'');
    if (!word.isEmpty()) {
      // Many authors end a sentence with a display and no full stop.
      if ((afterDisplay && Character.isUpperCase(word.charAt(0))) || pieces.size() > MOST_PIECES) {
        endSentence();
      }
      afterDisplay = false;
      pieces.add(new Piece.Said(word.toLowerCase(Locale.ROOT)));
      return;
    }
    String token = in.next();
    switch (token) {
      case "$" -> formula(at, in.take("$") ? "$$" : "$");
      case "\\(" -> formula(at, "\\)");
      case "\\[" -> formula(at, "\\]");
      case "\\begin" -> begin(in.argument(), at);
      case "\\end" -> end(in.argument().replace("*", ""));
      case "\\item" -> item();
      case "\\par", "\\paragraph" -> endParagraph();
      case "\\label" -> label(in.argument());
      case "\\ref",
          "\\eqref",
          "\\cref",
          "\\Cref",
          "\\autoref",
          "\\cite",
          "\\citep",
          "\\citet",
          "\\index",
          "\\includegraphics" -> {
        in.option();
        in.argument();
      }
      case ",", ";", ":" -> pieces.add(new Piece.Said(token));
      case ".", "?", "!" -> {
        boolean shortened =
            !pieces.isEmpty()
                && pieces.get(pieces.size() - 1) instanceof Piece.Said said
                && SHORTENED.matcher(said.word()).matches();
        if (!shortened
            && !(in.hasMore() && Character.isLetterOrDigit(text.charAt(in.position())))) {
          endSentence();
        }
      }
      case "\n" -> {
        if (isBlankLine(in.position())) {
          endParagraph();
        }
      }
      default -> {
        if (HEADINGS.contains(token)) {
          heading(token);
        } else if (token.equals("\\\"")) {
          accented();
        }
      }
    }
  }

  /** An umlaut does not cut its word in two. */
  private void accented() {
    String rest =
        in.argument() + in.takeWhile(c -> c == '}' || Character.isLetter(c)).replace("}", "");
    if (!pieces.isEmpty() && pieces.get(pieces.size() - 1) instanceof Piece.Said said) {
      pieces.set(pieces.size() - 1, new Piece.Said(said.word() + rest.toLowerCase(Locale.ROOT)));
    }
  }

  private boolean isBlankLine(int from) {
    int at = from;
    while (at < text.length() && " \t\r".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at < text.length() && text.charAt(at) == '\n';
  }

  private void endSentence() {
    if (!pieces.isEmpty() || !displays.isEmpty()) {
      Passage passage = new Passage(Passage.Kind.SENTENCE, paragraph, null);
      sentences.add(new Sentence(pieces, displays, passage, start, in.position()));
      pieces = new ArrayList<>();
      displays = new ArrayList<>();
    }
    start = in.position() - 1;
    afterDisplay = false;
  }

  /** A blank line before or after a display often leaves the sentence unfinished. */
  private void endParagraph() {
    int next = in.position();
    while (next < text.length()
        && next < in.position() + 100
        && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    boolean goesOn =
        next < text.length()
            && (Character.isLowerCase(text.charAt(next))
                || Stream.of("\\[", "$$", "\\begin{eq", "\\begin{align")
                    .anyMatch(
                        text.substring(next, Math.min(text.length(), next + 12))::startsWith));
    if (!goesOn || pieces.isEmpty()) {
      enter();
    }
  }

  private void enter() {
    endSentence();
    paragraph = new Passage(Passage.Kind.PARAGRAPH, open.element().passage(), null);
  }

  private void push(String name, Passage.Kind kind, @Nullable Passage proves) {
    endSentence();
    Passage parent = kind == Passage.Kind.ITEM ? paragraph : open.element().passage();
    open.push(new Open(name, new Passage(kind, parent, proves)));
    enter();
  }

  private void heading(String command) {
    in.take("*");
    in.option();
    in.argument();
    while (open.size() > 1
        && HEADINGS.indexOf(open.element().name()) >= HEADINGS.indexOf(command)) {
      open.pop();
    }
    push(command, Passage.Kind.SECTION, null);
  }

  private void item() {
    in.option();
    if (open.element().name().equals("\\item")) {
      open.pop();
    }
    if (open.element().passage().kind() == Passage.Kind.ITEM) {
      endSentence();
      paragraph = open.element().passage();
      push("\\item", Passage.Kind.ITEM, null);
    }
  }

  private void begin(String written, int at) {
    String name = written.replace("*", "");
    if (DISPLAY.matcher(written).matches() || name.equals("math")) {
      if (WITH_ARGUMENT.matcher(written).matches()) {
        in.option();
        in.argument();
      }
      formula(at, "\\end{" + written + "}");
    } else if (name.matches("tikzpicture|thebibliography|pspicture|picture")) {
      in.skipPast("\\end{" + written + "}");
    } else if (name.matches("(?i)proof.*|pf|solution")) {
      java.util.regex.Matcher named = REFERENCE.matcher(in.option().orElse(""));
      Passage proved = named.find() ? theoremsByLabel.get(named.group(1)) : lastTheorem;
      push(name, Passage.Kind.PROOF, proved);
    } else if (manuscript.isTheorem(name)) {
      java.util.regex.Matcher key = LABEL_KEY.matcher(in.option().orElse(""));
      boolean defines = name.matches("(?i).*(def|notation|convention|assumption).*");
      push(name, defines ? Passage.Kind.DEFINITION : Passage.Kind.THEOREM, null);
      if (key.find()) {
        label(key.group(1));
      }
    } else if (name.matches("enumerate|itemize|description")) {
      in.option();
      push(name, Passage.Kind.ITEM, null);
    }
  }

  private void label(String name) {
    Passage theorem = open.element().passage();
    if (theorem.kind() == Passage.Kind.THEOREM) {
      theorem.name(name);
      theoremsByLabel.put(name, theorem);
    }
  }

  private void end(String name) {
    if (!name.isEmpty() && open.stream().anyMatch(environment -> environment.name().equals(name))) {
      endSentence();
      while (!open.element().name().equals(name)) {
        open.pop();
      }
      Passage ended = open.pop().passage();
      lastTheorem = ended.kind() == Passage.Kind.THEOREM ? ended : lastTheorem;
      enter();
    }
  }

  private void formula(int at, String closing) {
    int from = in.position();
    int to = closed(closing);
    boolean inline = closing.equals("$") || closing.equals("\\)") || closing.equals("\\end{math}");
    if (pieces.size() > MOST_PIECES) {
      endSentence();
    }
    start = Math.min(start, at);
    List<Piece> inside =
        to < 0
            ? opaque("it never ends", from)
            : joined
                .expanded(from, to)
                .map(Layout::pieces)
                .orElseGet(() -> opaque("it is too long, with its macros written out", from));
    if (!inline || paragraph.isStated()) {
      NavigableMap<Integer, String> labels = new TreeMap<>();
      LABEL
          .matcher(text)
          .region(from, Math.max(from, to))
          .results()
          .forEach(
              label -> labels.put(label.start(), label.group(1).strip().replaceAll("\\s+", " ")));
      displays.add(new Display(at, in.position(), labels, inline));
    }
    pieces.addAll(inside);
    afterDisplay = !inline;
    if (!inside.isEmpty() && inside.get(inside.size() - 1).equals(new Piece.Said("."))) {
      endSentence();
    }
  }

  private static List<Piece> opaque(String reason, int at) {
    return List.of(new Piece.Written(new Phrase.Opaque(reason), at - 1, List.of(), false, 0));
  }

  /** Passes the formula, and gives the offset of its end; or -1 if the paragraph ends first. */
  private int closed(String closing) {
    boolean environment = closing.startsWith("\\end");
    int depth = 0;
    while (in.hasMore()) {
      int at = in.position();
      if ((depth <= 0 || !closing.equals("$")) && in.take(closing)) {
        return at;
      }
      String token = in.next();
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
      if (environment
          ? HEADINGS.contains(token)
          : closing.equals("$") && token.equals("\n") && isBlankLine(in.position())) {
        break;
      }
    }
    return -1;
  }
}
