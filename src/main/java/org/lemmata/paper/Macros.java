package org.lemmata.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands and environments that a manuscript defines for itself. */
final class Macros {
  /** {@code fallback} is the default of an optional first argument. */
  record Macro(int parameters, @Nullable String fallback, String body, boolean structural) {}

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
  private static final Pattern PARAMETER = Pattern.compile("##|#[1-9]");
  private static final Pattern COMMAND = Pattern.compile("\\\\(?:[A-Za-z]+|.)");

  /** An environment's two halves are under {@code begin NAME} and {@code end NAME}. */
  private final Map<String, Macro> byName = new HashMap<>();

  /** Reads the definition that this command starts, and tells whether it starts one. */
  boolean define(String command, TexCursor in) {
    switch (command) {
      case "\\newcommand",
          "\\renewcommand",
          "\\providecommand",
          "\\DeclareRobustCommand",
          "\\DeclareMathOperator",
          "\\newenvironment",
          "\\renewenvironment" -> {
        in.take("*");
        String name = in.argument().strip();
        in.takeWhile(c -> c == '@' || TexCursor.isLetter(c));
        int count =
            in.option()
                .map(String::strip)
                .filter(n -> n.matches("[0-9]"))
                .map(Integer::parseInt)
                .orElse(0);
        String fallback = in.option().orElse(null);
        if (command.endsWith("environment")) {
          put("begin " + name, count, fallback, in.argument());
          put("end " + name, 0, null, in.argument());
        } else {
          put(name, count, fallback, in.argument());
        }
      }
      case "\\def", "\\gdef", "\\edef", "\\xdef" -> {
        String name = in.argument();
        String pattern = in.takeWhile(c -> c != '{').strip();
        String body = in.argument();
        if (pattern.matches("(#[1-9]){0,9}")) {
          put(name, pattern.length() / 2, null, body);
        }
      }
      case "\\NewDocumentCommand", "\\RenewDocumentCommand" -> {
        String name = in.argument().strip();
        String pattern = in.argument().replace(" ", "");
        String body = in.argument();
        if (pattern.matches("m{0,9}")) {
          put(name, pattern.length(), null, body);
        }
      }
      case "\\let" -> {
        String name = in.argument();
        in.takeWhile(c -> c == '@' || c == '=' || c == ' ' || TexCursor.isLetter(c));
        String meaning = in.argument();
        if (!STRUCTURE.contains(meaning)) {
          put(name, 0, null, meaning);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void put(String name, int parameters, @Nullable String fallback, String body) {
    // A redefined \label still labels.
    if (!STRUCTURE.contains(name)) {
      boolean structural =
          commands(body).anyMatch(used -> STRUCTURE.contains(used) || structural(used) != null);
      byName.put(name, new Macro(parameters, fallback, body, structural));
    }
  }

  private static Stream<String> commands(String tex) {
    return COMMAND.matcher(tex).results().map(found -> found.group());
  }

  /** The macro, if it opens or closes an environment, sets a label or reads a file. */
  @Nullable Macro structural(String name) {
    Macro macro = byName.get(name);
    return macro != null && macro.structural() ? macro : null;
  }

  /** The body with the arguments that come next put in, cut off once it is longer than allowed. */
  static String expand(Macro macro, TexCursor in, int longest) {
    List<String> arguments = new ArrayList<>();
    if (macro.fallback() != null) {
      arguments.add(in.option().orElse(macro.fallback()));
    }
    while (arguments.size() < macro.parameters()) {
      arguments.add(in.argument());
    }
    StringBuilder expanded = new StringBuilder();
    Matcher found = PARAMETER.matcher(macro.body());
    while (found.find() && expanded.length() <= longest) {
      int index = found.group().charAt(1) - '1';
      String value = index >= 0 && index < arguments.size() ? arguments.get(index) : "#";
      found.appendReplacement(expanded, Matcher.quoteReplacement(value));
    }
    return found.appendTail(expanded).toString();
  }

  /** What the macros of a formula stand for, directly or not, by name. */
  SortedMap<String, String> reachedFrom(String formula) {
    SortedMap<String, String> reached = new TreeMap<>();
    Deque<String> pending = new ArrayDeque<>(commands(formula).toList());
    while (!pending.isEmpty()) {
      String name = pending.remove();
      Macro macro = byName.get(name);
      if (macro != null && !reached.containsKey(name)) {
        String meaning = Objects.toString(macro.fallback(), "") + macro.body();
        reached.put(name, meaning);
        commands(meaning).forEach(pending::add);
      }
    }
    return reached;
  }
}
