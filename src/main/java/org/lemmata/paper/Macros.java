package org.lemmata.paper;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands and environments that a manuscript defines for itself. */
final class Macros {
  private static final Set<String> STRUCTURE =
      Set.of(
          "\\begin",
          "\\end",
          "\\label",
          "\\input",
          "\\include",
          "\\[",
          "\\]",
          "\\notag",
          "\\nonumber");

  /** A display's environment, opened or closed by its bare command. */
  static final Pattern BARE_DISPLAY =
      Pattern.compile(
          "\\\\(end)?(equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)");

  /** A package may restyle these, and they keep their meaning. */
  private static final Pattern STANDARD =
      Pattern.compile(
          "(\\\\|begin |end )(end)?((sub)*section|chapter|part|item|title|maketitle|document|proof|abstract"
              + "|equation|align|gather|multline|eqnarray|displaymath|enumerate|itemize|cases|[pbv]?matrix"
              + "|newtheorem|theorem|lemma|caption|footnote|cite|ref|eqref|frac|over|sqrt|pmod|bmod)\\*?");

  private static final Pattern COMMAND = Pattern.compile("\\\\(?:[A-Za-z]+|.)");
  private static final int MOST_REACHED = 200;

  /**
   * The meanings of each name, by the offset of the joined text from which they hold. An
   * environment's two halves are under {@code begin NAME} and {@code end NAME}.
   */
  private final Map<String, NavigableMap<Integer, Macro>> byName = new HashMap<>();

  /** What pins of format 1 were first taken over: plain macros from outside packages. */
  private final Map<String, String> plain = new HashMap<>();

  private final Map<String, String> meanings = new HashMap<>();
  private final Map<String, Boolean> structural = new HashMap<>();
  private int position;
  private boolean inPackage;

  /** Reads the definition that this command starts, and tells whether it starts one. */
  boolean define(String command, TexCursor in, int position, boolean inPackage) {
    this.position = position;
    this.inPackage = inPackage;
    switch (command) {
      case "\\newcommand", "\\renewcommand", "\\providecommand", "\\DeclareRobustCommand" -> {
        String name = name(in);
        put(name, new Macro(counted(in), in.argument()), true);
      }
      case "\\DeclareMathOperator" -> {
        String name = name(in);
        String word = in.argument();
        put(name, new Macro(List.of(), "\\operatorname{" + word + "}"), word, true);
      }
      case "\\newenvironment", "\\renewenvironment" -> {
        String name = name(in);
        environment(name, counted(in), in.argument(), in.argument());
      }
      case "\\NewEnviron", "\\RenewEnviron" -> {
        String name = name(in);
        List<Macro.Parameter> parameters = counted(in);
        parameters.add(Macro.bodyOf(name));
        environment(name, parameters, in.argument().replace("\\BODY", "#" + parameters.size()), "");
      }
      case "\\NewDocumentEnvironment",
          "\\RenewDocumentEnvironment",
          "\\DeclareDocumentEnvironment",
          "\\ProvideDocumentEnvironment" -> {
        String name = name(in);
        Optional<List<Macro.Parameter>> parameters = Macro.specified(in.argument(), name);
        String opening = in.argument();
        String closing = in.argument();
        parameters.ifPresent(known -> environment(name, known, opening, closing));
      }
      case "\\NewDocumentCommand",
          "\\RenewDocumentCommand",
          "\\DeclareDocumentCommand",
          "\\ProvideDocumentCommand" -> {
        String name = name(in);
        String letters = in.argument();
        String body = in.argument();
        boolean isPlain = command.matches(".(Ren|N)ew.*") && letters.matches("[m ]*");
        Macro.specified(letters, "").ifPresent(known -> put(name, new Macro(known, body), isPlain));
      }
      case "\\DeclarePairedDelimiter" -> {
        String name = name(in);
        String body = "\\left" + in.argument() + " #3\\right" + in.argument();
        put(name, new Macro(Macro.specified("som", "").orElseThrow(), body), false);
      }
      case "\\def", "\\gdef", "\\edef", "\\xdef" -> {
        String name = in.argument();
        boolean isBuilt = name.equals("\\csname");
        if (isBuilt) {
          name = "\\" + in.takeWhile(c -> c != '\\' && c != '{').strip();
          in.take("\\endcsname");
        }
        String pattern = in.takeWhile(c -> c != '{').strip();
        String body = in.argument();
        if (!pattern.startsWith("@") && pattern.length() < 100) {
          boolean isPlain = !isBuilt && pattern.matches("(#[1-9]){0,9}");
          put(name, new Macro(Macro.patterned(pattern), body), isPlain);
        }
      }
      case "\\let" -> {
        String name = in.argument();
        String rest = in.takeWhile(c -> c == '@' || c == '=' || c == ' ' || TexCursor.isLetter(c));
        String meaning = in.argument();
        Macro copied = at(meaning, position);
        // A saved \label serves a new \label, which is not expanded, or is one itself.
        if (!rest.contains("@")) {
          Macro macro = copied != null ? copied : new Macro(List.of(), meaning);
          put(name, macro, meaning, !STRUCTURE.contains(meaning));
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static String name(TexCursor in) {
    in.take("*");
    String name = in.argument().strip();
    return name.startsWith("\\") && in.take("@")
        ? name + "@" + in.takeWhile(c -> c == '@' || TexCursor.isLetter(c))
        : name;
  }

  private static List<Macro.Parameter> counted(TexCursor in) {
    int count =
        in.option()
            .map(String::strip)
            .filter(n -> n.matches("[0-9]"))
            .map(Integer::parseInt)
            .orElse(0);
    return Macro.counted(count, in.option().orElse(null));
  }

  private void environment(
      String name, List<Macro.Parameter> parameters, String opening, String closing) {
    boolean whole = parameters.contains(Macro.bodyOf(name));
    put("begin " + name, new Macro(parameters, whole ? opening + " " + closing : opening), false);
    put("end " + name, new Macro(List.of(), whole ? "" : closing), false);
  }

  private void put(String name, Macro macro, boolean isPlain) {
    put(name, macro, macro.meaning(), isPlain);
  }

  private void put(String name, Macro macro, String meaning, boolean isPlain) {
    // A redefined \label still labels, and a package's inner workings are past this reader.
    if (STRUCTURE.contains(name)
        || (inPackage && (macro.body().contains("@") || STANDARD.matcher(name).matches()))) {
      return;
    }
    byName.computeIfAbsent(name, unused -> new TreeMap<>()).put(position, macro);
    meanings.put(name, meaning);
    if (isPlain && !inPackage) {
      plain.put(name, meaning);
    }
    structural.clear();
  }

  /** What the name means at that offset of the joined text. */
  @Nullable Macro at(String name, int offset) {
    NavigableMap<Integer, Macro> all = byName.get(name);
    Map.Entry<Integer, Macro> found = all == null ? null : all.floorEntry(offset);
    return found == null ? null : found.getValue();
  }

  /** The macro, if it opens or closes an environment, sets a label or reads a file. */
  @Nullable Macro structural(String name) {
    Macro macro = at(name, Integer.MAX_VALUE);
    return macro != null && structural.computeIfAbsent(name, unused -> hidesStructure(macro))
        ? macro
        : null;
  }

  private boolean hidesStructure(Macro macro) {
    return Stream.concat(
            Stream.of(macro.body()),
            reached(macro.body(), meanings, MOST_REACHED).values().stream())
        .anyMatch(
            body ->
                body.contains("$$")
                    || commands(body)
                        .anyMatch(
                            used ->
                                STRUCTURE.contains(used) || BARE_DISPLAY.matcher(used).matches()));
  }

  /** Whether it is defined through itself, as a restyled {@code \sqrt} is. */
  boolean isCircular(String name) {
    return reached(meanings.getOrDefault(name, ""), meanings, MOST_REACHED).containsKey(name);
  }

  private static Stream<String> commands(String tex) {
    return COMMAND.matcher(tex).results().map(found -> found.group());
  }

  /** What the macros of a formula stand for, directly or not, by name. */
  SortedMap<String, String> reachedFrom(String formula, boolean onlyPlain) {
    return reached(formula, onlyPlain ? plain : meanings, Integer.MAX_VALUE);
  }

  private static SortedMap<String, String> reached(
      String tex, Map<String, String> among, int most) {
    SortedMap<String, String> reached = new TreeMap<>();
    Deque<String> pending = new ArrayDeque<>(commands(tex).toList());
    while (!pending.isEmpty() && reached.size() < most) {
      String name = pending.remove();
      String meaning = among.get(name);
      if (meaning != null && reached.put(name, meaning) == null) {
        commands(meaning).forEach(pending::add);
      }
    }
    return reached;
  }
}
