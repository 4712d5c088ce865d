package org.lemmata.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one of the manuscript's commands takes, and what it stands for. */
record Macro(List<Parameter> parameters, String body) {
  /** What xparse gives for an argument that is absent, and for a star that is there. */
  private static final String ABSENT = "-NoValue-";

  private static final String PRESENT = "\\BooleanTrue";
  private static final Pattern NUMBERED = Pattern.compile("##|#[1-9]");
  private static final Pattern CHOICE = Pattern.compile("\\\\If(Boolean|NoValue|Value)(TF|T|F)");

  enum Form {
    BRACED,
    /** In square brackets; the text is the default. */
    OPTIONAL,
    /** Runs up to the text. */
    DELIMITED,
    /** The text, if it is there. */
    FLAG,
    /** The text, which is no argument. */
    LITERAL
  }

  record Parameter(Form form, String text) {}

  /** As {@code \newcommand} gives them. */
  static List<Parameter> counted(int count, @Nullable String fallback) {
    List<Parameter> all = new ArrayList<>();
    if (fallback != null) {
      all.add(new Parameter(Form.OPTIONAL, fallback));
    }
    while (all.size() < count) {
      all.add(new Parameter(Form.BRACED, ""));
    }
    return all;
  }

  /** As {@code \def} gives them, such as {@code (#1,#2)}. */
  static List<Parameter> patterned(String pattern) {
    String[] between = pattern.split("#[1-9]", -1);
    List<Parameter> all = new ArrayList<>();
    for (int i = 0; i < between.length; i++) {
      String text = between[i].strip();
      if (i > 0) {
        all.add(new Parameter(text.isEmpty() ? Form.BRACED : Form.DELIMITED, text));
      } else if (!text.isEmpty()) {
        all.add(new Parameter(Form.LITERAL, text));
      }
    }
    return all;
  }

  /** As xparse gives them, unless one is of a kind that is not known here. */
  static Optional<List<Parameter>> specified(String letters, String environment) {
    List<Parameter> all = new ArrayList<>();
    TexCursor in = new TexCursor(letters.strip());
    while (in.hasMore()) {
      switch (in.argument()) {
        case "m" -> all.add(new Parameter(Form.BRACED, ""));
        case "o" -> all.add(new Parameter(Form.OPTIONAL, ABSENT));
        case "O" -> all.add(new Parameter(Form.OPTIONAL, in.argument()));
        case "s" -> all.add(new Parameter(Form.FLAG, "*"));
        case "t" -> all.add(new Parameter(Form.FLAG, in.argument()));
        case "u" -> all.add(new Parameter(Form.DELIMITED, in.argument()));
        case "b" -> all.add(bodyOf(environment));
        case "r" -> all.addAll(patterned(in.argument() + "#1" + in.argument()));
        case "+", "!" -> {}
        default -> {
          return Optional.empty();
        }
      }
    }
    return Optional.of(all);
  }

  static Parameter bodyOf(String environment) {
    return new Parameter(Form.DELIMITED, "\\end{" + environment + "}");
  }

  /** Whether it reads its environment to the end. */
  boolean takesBodyOf(String environment) {
    return parameters.contains(bodyOf(environment));
  }

  /** The default of an optional first argument, and the body. */
  String meaning() {
    boolean optional = !parameters.isEmpty() && parameters.get(0).form() == Form.OPTIONAL;
    return (optional ? parameters.get(0).text() : "") + body;
  }

  /** Reads the arguments that come next. The cursor runs over {@code tex}. */
  List<Traced> arguments(TexCursor in, Traced tex) {
    List<Traced> all = new ArrayList<>();
    for (Parameter parameter : parameters) {
      String text = parameter.text();
      boolean braced = in.sees('{');
      int start = in.position();
      switch (parameter.form()) {
        case LITERAL -> in.take(text);
        case FLAG -> all.add(Traced.at(in.take(text) ? PRESENT : "", tex.origin(start)));
        case BRACED -> {
          in.argument();
          all.add(braced ? inner(tex, start, in) : tex.part(start, in.position()));
        }
        case OPTIONAL ->
            all.add(
                in.option().isPresent()
                    ? inner(tex, start, in)
                    : Traced.at(text, tex.origin(start)));
        case DELIMITED -> all.add(tex.part(start, in.skipOutsideBraces(text)));
      }
    }
    return all;
  }

  private static Traced inner(Traced tex, int start, TexCursor in) {
    return tex.part(start + 1, Math.max(start + 1, in.position() - 1));
  }

  /**
   * The body with the arguments put in, cut off once it is longer than allowed. Its own text stands
   * at {@code first}, and after its last argument at {@code last}.
   */
  Traced with(List<Traced> arguments, int first, int last, int longest) {
    Traced.Builder out = new Traced.Builder();
    String chosen = chosen(body, arguments, 0);
    java.util.regex.Matcher found = NUMBERED.matcher(chosen);
    int done = 0;
    while (found.find() && out.length() <= longest) {
      int index = found.group().charAt(1) - '1';
      out.add(chosen.substring(done, found.start()), first);
      out.add(
          index >= 0 && index < arguments.size() ? arguments.get(index) : Traced.at("#", first));
      done = found.end();
    }
    out.add(chosen.substring(done), done == 0 ? first : last);
    return out.build();
  }

  /** Takes the branches of xparse's tests of an argument. */
  private static String chosen(String tex, List<Traced> arguments, int depth) {
    if (!tex.contains("\\If") || depth > 8) {
      return tex;
    }
    StringBuilder out = new StringBuilder();
    TexCursor in = new TexCursor(tex);
    while (in.hasMore()) {
      String token = in.next();
      java.util.regex.Matcher test = CHOICE.matcher(token);
      if (!test.matches()) {
        out.append(token);
        continue;
      }
      String asked = in.argument().strip();
      int index = asked.matches("#[1-9]") ? asked.charAt(1) - '1' : arguments.size();
      String value = index < arguments.size() ? arguments.get(index).text() : "";
      boolean yes =
          test.group(1).equals("Boolean")
              ? value.equals(PRESENT)
              : value.equals(ABSENT) == test.group(1).equals("NoValue");
      String ifYes = test.group(2).contains("T") ? in.argument() : "";
      String ifNo = test.group(2).contains("F") ? in.argument() : "";
      out.append(chosen(yes ? ifYes : ifNo, arguments, depth + 1));
    }
    return out.toString();
  }
}
